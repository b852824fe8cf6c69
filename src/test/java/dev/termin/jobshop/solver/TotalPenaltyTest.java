package dev.termin.jobshop.solver;

import static dev.termin.jobshop.solver.TotalShops.checkedTotal;
import static dev.termin.jobshop.solver.TotalShops.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.solver.common.ShopMethod;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TotalPenaltyTest {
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
      assertThat(JobShopSolver.refusal(shop, method, CpSat.NONE).isEmpty())
          .isEqualTo(method == ShopMethod.AUTO || method == ShopMethod.LOCAL_SEARCH);
    }
  }

  private static JobShop shop(long seed, int size, boolean convex) {
    JobShop mixed = RandomFloors.mixed(seed, size);
    return convex ? TotalShops.convex(mixed) : TotalShops.total(mixed);
  }
}
