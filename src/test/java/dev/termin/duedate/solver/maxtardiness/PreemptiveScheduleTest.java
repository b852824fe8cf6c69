package dev.termin.duedate.solver.maxtardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Cost;
import dev.termin.duedate.model.CheckedPlan;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PreemptiveScheduleTest {
  @Property(seed = "1", tries = 500)
  void noPriorityListIsLessLateWhateverTheParameters(@ForAll long seed) {
    Random random = new Random(seed);
    OrderBook orders = RandomProblems.orders(random, 1 + random.nextInt(6), 1);
    DueDateRule rule =
        List.of(DueDateRule.SLK, DueDateRule.TWK, DueDateRule.TWK_POWER, DueDateRule.PPW)
            .get(random.nextInt(4));
    Parameters given =
        new Parameters(0, random.nextInt(3), random.nextDouble(), 1 + random.nextDouble());
    double[] due = new double[orders.size()];
    Arrays.setAll(due, order -> rule.due(orders, order, given));

    CheckedPlan checked = check(orders, rule, new PreemptiveSchedule(orders, rule).plan(given));

    assertThat(checked.objective())
        .isEqualTo(leastTardiness(orders, due, new int[orders.size()], new boolean[200]));
  }

  @Property(seed = "2", tries = 20)
  void decimalsGiveThePiecesOfWholeNumbers(@ForAll long seed) {
    int size = 1 + new Random(seed).nextInt(5000);
    assertSamePieces(seed, size);
    for (int small = 2; small < 40; small++) {
      assertSamePieces(seed + small, small);
    }
  }

  private static void assertSamePieces(long seed, int size) {
    DueDateRule rule = DueDateRule.TWK;
    OrderBook whole = RandomProblems.orders(new Random(seed), size, 1);
    OrderBook tenths = RandomProblems.orders(new Random(seed), size, 0.1);
    Parameters given = Parameters.ofMultiplier(1);
    DueDatePlan plan = new PreemptiveSchedule(tenths, rule).plan(given);
    check(tenths, rule, plan);
    assertThat(plan.sequence())
        .isEqualTo(new PreemptiveSchedule(whole, rule).plan(given).sequence());
  }

  private static CheckedPlan check(OrderBook orders, DueDateRule rule, DueDatePlan plan) {
    CheckedPlan checked =
        new CheckedPlan(
            new MaxTardinessProblem(orders, rule, 1, Cost.NONE, Cost.NONE, Cost.NONE, 3), plan);
    assertThat(checked.violations()).isEmpty();
    return checked;
  }

  /** Tries each order next, in the first free units of time; an end of 0 means not yet placed. */
  private static double leastTardiness(OrderBook orders, double[] due, int[] ends, boolean[] busy) {
    double least = Arrays.stream(ends).allMatch(end -> end > 0) ? 0 : Double.POSITIVE_INFINITY;
    for (int order = 0; order < ends.length; order++) {
      int[] before = orders.precedences().predecessors(order);
      if (ends[order] > 0 || Arrays.stream(before).anyMatch(i -> ends[i] == 0)) {
        continue;
      }
      int time =
          Arrays.stream(before).map(i -> ends[i]).reduce((int) orders.release(order), Math::max);
      boolean[] taken = busy.clone();
      for (int left = (int) orders.duration(order); left > 0; time++) {
        left -= taken[time] ? 0 : 1;
        taken[time] = true;
      }
      ends[order] = time;
      least =
          Math.min(least, Math.max(time - due[order], leastTardiness(orders, due, ends, taken)));
      ends[order] = 0;
    }
    return least;
  }
}
