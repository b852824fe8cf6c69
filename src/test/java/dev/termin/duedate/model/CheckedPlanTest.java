package dev.termin.duedate.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Cost;
import dev.termin.core.PrecedenceGraph;
import org.junit.jupiter.api.Test;

class CheckedPlanTest {
  private static final OrderBook FREE = OrderBook.of(2, 3);
  private static final Rates ONES = Rates.uniform(2, 1);
  private static final int[] AS_LISTED = {0, 1};
  private static final int[] REVERSED = {1, 0};
  private static final Parameters DUE_AT_4 = Parameters.ofDueDate(4);

  @Test
  void valuesAValidPlan() {
    var problem =
        new CommonDueDateProblem(FREE, new Rates(3, 1), new Rates(1, 7), 0.5, false, null);

    CheckedPlan checked =
        new CheckedPlan(problem, DueDatePlan.packed(DUE_AT_4, FREE, AS_LISTED, 0));

    assertThat(checked.violations()).isEmpty();
    assertThat(checked.objective()).isEqualTo(3 * 2 + 7 * 1 + 2 * 0.5 * 4);
  }

  @Test
  void findsWorkThatIsMissingOverlapsOrIsInterrupted() {
    var problem = common(FREE, false, null);
    assertFinds(
        "wrong amount",
        problem,
        new DueDatePlan(DUE_AT_4, AS_LISTED, new double[] {0, 2}, new double[] {2, 4}));
    assertFinds(
        "busy machine",
        problem,
        new DueDatePlan(DUE_AT_4, AS_LISTED, new double[] {0, 1}, new double[] {2, 4}));
    assertFinds(
        "interrupted",
        problem,
        new DueDatePlan(
            DUE_AT_4, new int[] {0, 1, 0}, new double[] {0, 1, 4}, new double[] {1, 4, 5}));
  }

  @Test
  void findsBrokenReleasesPrecedencesAndPromises() {
    OrderBook tied =
        new OrderBook(
            new double[] {2, 3}, new double[] {0, 1}, PrecedenceGraph.builder(2).add(0, 1).build());
    DueDatePlan reversed = DueDatePlan.packed(DUE_AT_4, FREE, REVERSED, 0);
    assertFinds("release", common(tied, false, null), reversed);
    assertFinds("predecessor", common(tied, false, null), reversed);
    assertFinds("sequence", common(FREE, true, null), reversed);
    assertFinds("was changed", common(FREE, false, 5.0), reversed);
    assertFinds("out of range", common(FREE, false, null), reversed.with(Parameters.ofDueDate(-1)));
    assertFinds(
        "is late",
        new OnTimeProblem(FREE, ONES, 0, Cost.NONE, Cost.NONE),
        reversed.with(Parameters.ofSlack(2)));
    assertFinds(
        "idle",
        new MaxDeviationProblem(FREE),
        DueDatePlan.packed(Parameters.ofLine(1, -1), FREE, AS_LISTED, 1));
  }

  private static DueDateProblem common(OrderBook orders, boolean keepSequence, Double dueDate) {
    return new CommonDueDateProblem(orders, ONES, ONES, 0, keepSequence, dueDate);
  }

  private static void assertFinds(String words, DueDateProblem problem, DueDatePlan plan) {
    assertThat(new CheckedPlan(problem, plan).violations())
        .anyMatch(found -> found.contains(words));
  }
}
