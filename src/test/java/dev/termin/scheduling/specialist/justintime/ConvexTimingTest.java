package dev.termin.scheduling.specialist.justintime;

import static dev.termin.jobshop.solver.TotalShops.checkedTotal;
import static dev.termin.jobshop.solver.TotalShops.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.TotalShops;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.Justification;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TotalPenalty;
import dev.termin.scheduling.timing.flow.ConvexTiming;
import dev.termin.scheduling.timing.flow.IncrementalFlow;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConvexTimingTest {
  private static final Budget AMPLE = Budget.of(Duration.ofDays(1));

  @Property(tries = 400, seed = "1")
  void convexCostsGetTheBestOfAllStarts(@ForAll long seed) {
    JobShop shop = TotalShops.convex(RandomFloors.mixed(seed, 5));
    ShopSchedule any = solve(shop, ShopMethod.LOCAL_SEARCH, 50).schedule();
    if (any != null) {
      assertThat(timedFromEarliest(shop, any))
          .isCloseTo(EveryStart.optimum(TotalShops.sequenced(shop, any)), within(1e-9));
    }
  }

  @Property(tries = 200, seed = "2")
  void afterEveryMoveTheScheduleIsValidAndAsGoodAsPromised(@ForAll long seed) {
    JobShop shop = TotalShops.convex(RandomFloors.mixed(seed, 20));
    ShopSchedule first = solve(shop, ShopMethod.LOCAL_SEARCH, 50).schedule();
    if (first == null) {
      return;
    }
    TotalPenalty costs = new TotalPenalty(new Instance(ShopTranslation.toModel(shop)));
    SequencedSchedule schedule = new SequencedSchedule(costs.instance);
    schedule.load(ShopTranslation.toModel(first));
    ConvexTiming timing = new ConvexTiming(costs, schedule, TotalShops.limits(costs));
    IncrementalFlow retiming = new IncrementalFlow(costs, schedule, timing);
    retiming.reset(AMPLE);
    SequenceMoves moves = new SequenceMoves(costs, schedule, retiming, new SplittableRandom(seed));
    for (int move = 0; move < 60; move++) {
      double before = retiming.total();
      moves.tryOne(10);
      double total = checkedTotal(shop, ShopTranslation.fromModel(schedule.toSchedule()));
      assertThat(total).isCloseTo(retiming.total(), within(1e-6)).isLessThan(before + 10 + 1e-6);
      if (shop.operations().stream().noneMatch(ConvexTimingTest::isCurved)) {
        assertThat(total)
            .isCloseTo(
                timedFromEarliest(shop, ShopTranslation.fromModel(schedule.toSchedule())),
                within(1e-9));
      }
    }
  }

  @Test
  void powersAreTimedInBillionthsOfAUnit() {
    // Both are due at 10 and one must go first: the squares share its unit of time 2 to 1.
    JobShop shop =
        pair(
            1_000_000_000, Objective.TOTAL_PENALTY, new PowerCost(0, 1, 2), new PowerCost(0, 2, 2));
    assertThat(timedFromEarliest(shop, new ShopSchedule(new long[] {0, 1_000_000_000}, new int[2])))
        .isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void thePlacementShiftsWhatCanOnlyGainTogether() {
    JobShop shop = pair(1, Objective.MAX_PENALTY, Cost.linear(1), Cost.linear(3));
    Stage stage = Stage.ofObjective(new Instance(ShopTranslation.toModel(shop)));
    Schedule secondLate = new Schedule(new long[] {9, 10});

    assertThat(Justification.of(stage.next(Criterion.SETUP_TIME, secondLate)).starts())
        .containsExactly(8, 9);
  }

  private static boolean isCurved(Operation operation) {
    Target target = operation.target();
    return target != null
        && Stream.of(target.earliness(), target.tardiness())
            .anyMatch(cost -> cost instanceof PowerCost power && power.exponent() > 1);
  }

  private static JobShop pair(long unit, Objective objective, Cost early, Cost late) {
    Target target = new Target(10 * unit, 10 * unit, DueOn.END, early, late, 0);
    return new JobShop(
        new TimeGrid(unit, 1),
        objective,
        List.of(new Machine("M", List.of(0, 1))),
        List.of(new Order("A", 0, 0, Limits.NONE), new Order("B", 1, 1, Limits.NONE)),
        List.of(
            new Operation("1", 0, 0, unit, Limits.NONE, target),
            new Operation("1", 1, 0, unit, Limits.NONE, target)),
        List.of());
  }

  private static double timedFromEarliest(JobShop shop, ShopSchedule given) {
    TotalPenalty costs = new TotalPenalty(new Instance(ShopTranslation.toModel(shop)));
    SequencedSchedule schedule = new SequencedSchedule(costs.instance);
    schedule.load(ShopTranslation.toModel(given));
    for (int task : schedule.sequences.order) {
      long free = schedule.setUpAt(task, schedule.end[schedule.before[task]]);
      long ready =
          Math.max(costs.instance.release[task], costs.instance.readyTime(task, schedule.end));
      schedule.startAt(task, costs.instance.startFrom(schedule.modes[task], Math.max(free, ready)));
    }
    assertThat(new ConvexTiming(costs, schedule, TotalShops.limits(costs)).improve(AMPLE)).isTrue();
    return checkedTotal(shop, ShopTranslation.fromModel(schedule.toSchedule()));
  }
}
