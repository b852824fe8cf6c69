package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.total.TotalShops.checkedTotal;
import static dev.termin.jobshop.solver.total.TotalShops.solve;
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
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorPenalties;
import dev.termin.jobshop.solver.floor.FloorWindows;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GroupTimingTest {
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
  void afterEveryMoveTheScheduleIsValidAndAsGoodAsPromised(
      @ForAll long seed, @ForAll boolean exact) {
    JobShop mixed = RandomFloors.mixed(seed, 20);
    JobShop shop = exact ? TotalShops.convex(mixed) : TotalShops.total(mixed);
    ShopSchedule first = solve(shop, ShopMethod.LOCAL_SEARCH, 50).schedule();
    if (first == null) {
      return;
    }
    TotalCosts costs = new TotalCosts(new Floor(shop));
    Layout layout = new Layout(costs.floor);
    layout.load(first);
    GroupTiming timing = new GroupTiming(costs, layout, TotalShops.limits(costs));
    Retiming retiming =
        exact
            ? new ExactRetiming(costs, layout, timing)
            : new RippleRetiming(costs, layout, timing);
    retiming.reset(AMPLE);
    TotalMoves moves = new TotalMoves(costs, layout, retiming, new SplittableRandom(seed));
    for (int move = 0; move < 60; move++) {
      double before = retiming.total();
      moves.tryOne(10);
      double total = checkedTotal(shop, layout.toSchedule());
      assertThat(total).isCloseTo(retiming.total(), within(1e-6)).isLessThan(before + 10 + 1e-6);
      if (exact && !timing.slopes.anyCurved()) {
        assertThat(total).isCloseTo(timedFromEarliest(shop, layout.toSchedule()), within(1e-9));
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
  void tidyingShiftsWhatCanOnlyGainTogether() {
    JobShop shop = pair(1, Objective.MAX_PENALTY, Cost.linear(1), Cost.linear(3));
    Floor floor = new Floor(shop);
    ShopSchedule secondLate = new ShopSchedule(new long[] {9, 10}, new int[2]);
    FloorWindows windows = new FloorWindows(new FloorPenalties(floor, shop.objective())).at(3);
    assertThat(Tidying.apply(floor, secondLate, windows, AMPLE).starts()).containsExactly(8, 9);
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

  private static double timedFromEarliest(JobShop shop, ShopSchedule schedule) {
    TotalCosts costs = new TotalCosts(new Floor(shop));
    Layout layout = new Layout(costs.floor);
    layout.load(schedule);
    assertThat(layout.startAllFrom(op -> 0)).isTrue();
    assertThat(new GroupTiming(costs, layout, TotalShops.limits(costs)).improve(AMPLE)).isTrue();
    return checkedTotal(shop, layout.toSchedule());
  }
}
