package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.total.TotalShops.checkedTotal;
import static dev.termin.jobshop.solver.total.TotalShops.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Status;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.ShopSolution;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.floor.Floor;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TotalSearchTest {
  @Property(tries = 400, seed = "1")
  void everyMethodClaimsNoMoreThanIsTrue(@ForAll long seed, @ForAll boolean convex) {
    JobShop shop = shop(seed, 5, convex);
    double optimum = EveryStart.optimum(shop);
    ShopSolution exact = solve(shop, ShopMethod.AUTO, 1_000_000);
    ShopSolution searched = solve(shop, ShopMethod.LOCAL_SEARCH, 2_000);
    assertThat(searched.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
    if (Double.isInfinite(optimum)) {
      assertThat(exact.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(exact.conflict()).isNotEmpty();
      return;
    }
    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(checkedTotal(shop, exact.schedule())).isCloseTo(optimum, within(1e-9));
    if (searched.schedule() != null) {
      assertThat(checkedTotal(shop, searched.schedule())).isGreaterThan(optimum - 1e-9);
    }
  }

  @Property(tries = 150, seed = "2")
  void theTreeAloneFindsTheOptimumAndThePricesStayBelowIt(
      @ForAll long seed, @ForAll boolean convex) {
    JobShop shop = shop(seed, 5, convex);
    Floor floor = new Floor(shop);
    if (!floor.eachHasAWay()) {
      return;
    }
    TotalCosts costs = new TotalCosts(floor);
    Incumbent<ShopSchedule> incumbent = new Incumbent<>();
    Budget budget = Budget.ofSteps(10_000_000, 0);
    TotalTree tree = new TotalTree(costs, TotalShops.limits(costs), incumbent, "");
    tree.begin(budget);
    tree.advance(budget, budget);
    double optimum = EveryStart.optimum(shop);
    assertThat(incumbent.isClosed()).isTrue();
    assertThat(incumbent.objective()).isCloseTo(optimum, within(1e-9));
    if (incumbent.best() != null) {
      Incumbent<ShopSchedule> priced = new Incumbent<>();
      priced.offer(optimum + 5, "", incumbent.best()::schedule);
      PriceBound.raise(costs, TotalShops.limits(costs), priced, Budget.ofSteps(100, 0));
      assertThat(priced.lowerBound()).isBetween(-1e-9, optimum + 1e-9);
    }
  }

  @Property(tries = 40, seed = "3")
  void twelveOperationsAreProvedWhereTheTimingIsExact(@ForAll long seed) {
    assertThat(solve(shop(seed, 12, true), ShopMethod.AUTO, 2_000_000).status())
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void theBoundSeesTheMachines() {
    JobShop shop = RandomShops.classic(1, 20, 2, Objective.TOTAL_PENALTY);
    ShopSolution solution = solve(shop, ShopMethod.LOCAL_SEARCH, 20_000);
    double total = checkedTotal(shop, solution.schedule());
    assertThat(solution.lowerBound()).isBetween(0.5 * total, total);
  }

  @Test
  void fixedSequencesOfAnySizeAreProvedAtOnce() {
    JobShop shop = RandomShops.classic(2, 100, 10, Objective.TOTAL_PENALTY);
    JobShop fixed = TotalShops.sequenced(shop, solve(shop, ShopMethod.LOCAL_SEARCH, 1).schedule());
    assertThat(solve(fixed, ShopMethod.AUTO, 1).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void methodsThatCannotTakeItSaySo() {
    JobShop shop = RandomShops.classic(3, 10, 10, Objective.TOTAL_PENALTY);
    for (ShopMethod method : ShopMethod.values()) {
      assertThat(TotalSearch.refusal(shop, method).isEmpty())
          .isEqualTo(method == ShopMethod.AUTO || method == ShopMethod.LOCAL_SEARCH);
    }
  }

  private static JobShop shop(long seed, int size, boolean convex) {
    JobShop mixed = RandomFloors.mixed(seed, size);
    return convex ? TotalShops.convex(mixed) : TotalShops.total(mixed);
  }
}
