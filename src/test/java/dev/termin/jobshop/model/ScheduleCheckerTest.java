package dev.termin.jobshop.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.ScheduleChecker.Rule;
import dev.termin.jobshop.model.ScheduleChecker.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleCheckerTest {
  private static final Target TARGET =
      new Target(20, 22, DueOn.END, Cost.linear(2), Cost.linear(3), 1);

  /** A: saw, lathe. B: saw. C: lathe, fixed behind A's and 4 after B. D: no time on the saw. */
  private static final JobShop SHOP =
      new JobShop(
          new TimeGrid(1, 2),
          Objective.MAX_PENALTY,
          List.of(new Machine("saw", List.of()), new Machine("lathe", List.of(1, 3))),
          List.of(
              new Order("A", 0, 1, new Limits(2, Limits.NO_DEADLINE)),
              new Order("B", 2, 2, Limits.NONE),
              new Order("C", 3, 3, Limits.NONE),
              new Order("D", 4, 4, Limits.NONE)),
          List.of(
              new Operation("1", 0, 0, 4, Limits.NONE, null),
              new Operation("2", 0, 1, 2, Limits.NONE, null),
              new Operation("1", 1, 0, 3, Limits.NONE, null),
              new Operation("1", 2, 1, 2, new Limits(0, 30), TARGET),
              new Operation("1", 3, 0, 0, Limits.NONE, null)),
          List.of(new Precedence(2, 3, 4)));

  @Test
  void acceptsAValidScheduleAndScoresIt() {
    ShopSchedule schedule = new ShopSchedule(new long[] {2, 6, 6, 14, 4});
    ScheduleScore score = new ScheduleScore(SHOP, schedule);

    assertThat(ScheduleChecker.violations(SHOP, schedule)).isEmpty();
    assertThat(score.makespan()).isEqualTo(16);
    assertThat(score.earliness(3)).isEqualTo(4);
    assertThat(score.objective()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 15, TIME_STEP",
    "0,  0, RELEASE",
    "4, -2, RELEASE",
    "3, 30, DEADLINE",
    "1,  4, ROUTE",
    "3, 12, PRECEDENCE",
    "1, 20, MACHINE_SEQUENCE",
    "2,  4, MACHINE_OVERLAP"
  })
  void namesTheRuleThatAMoveBreaks(int operation, long start, Rule rule) {
    long[] starts = {2, 6, 6, 14, 4};
    starts[operation] = start;

    List<Violation> violations = ScheduleChecker.violations(SHOP, new ShopSchedule(starts));

    assertThat(violations).extracting(Violation::rule).containsOnly(rule);
    assertThat(violations.get(0).operations()).contains(operation);
  }
}
