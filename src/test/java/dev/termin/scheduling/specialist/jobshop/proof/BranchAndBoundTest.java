package dev.termin.scheduling.specialist.jobshop.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import dev.termin.jobshop.solver.JobShopSolver;
import dev.termin.jobshop.solver.ShopSolution;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.scheduling.specialist.Shops;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree alone, with no heuristic or bound to hide its faults. */
class BranchAndBoundTest {
  @Property(tries = 1000, seed = "1")
  void agreesWithExhaustiveSearchOnMixedShops(@ForAll long seed) {
    assertAgrees(RandomShops.mixed(seed, 9));
  }

  @Property(tries = 12, seed = "2")
  void agreesWithExhaustiveSearchOnCrowdedShops(@ForAll long seed) {
    assertAgrees(RandomShops.mixed(seed, 12));
  }

  @Property(tries = 40, seed = "3")
  void neverProvesMoreThanTheLocalSearchRefutes(@ForAll long seed, @ForAll boolean makespan) {
    JobShop shop =
        RandomShops.classic(seed, 7, 6, makespan ? Objective.MAKESPAN : Objective.MAX_PENALTY);
    ShopSolution searched =
        new JobShopSolver(shop, ShopMethod.LOCAL_SEARCH, CpSat.NONE)
            .solve(Budget.ofSteps(20_000, 1));

    Incumbent<int[]> proved = prove(shop);

    assertThat(proved.objective())
        .isBetween(searched.lowerBound(), new ScheduleScore(shop, searched.schedule()).objective());
  }

  private static void assertAgrees(JobShop shop) {
    assertThat(prove(shop).objective())
        .isCloseTo(new ExhaustiveSearch(shop).optimum(), within(1e-9));
  }

  private static Incumbent<int[]> prove(JobShop shop) {
    Incumbent<int[]> incumbent = new Incumbent<>();
    Budget budget = Budget.ofSteps(1_000_000, 0);
    BranchAndBound tree = new BranchAndBound(penalties(shop), incumbent, budget);
    while (!incumbent.isClosed() && !budget.isOver()) {
      tree.advance(budget.turn(budget.timeLeft(), 3));
    }
    assertThat(incumbent.isClosed()).isTrue();
    return incumbent;
  }

  private static StartPenalties penalties(JobShop shop) {
    return Shops.penalties(shop);
  }
}
