package dev.termin.scheduling.specialist.jobshop.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import dev.termin.scheduling.specialist.Shops;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
  private static final int SHOPS = 800;

  @Test
  void neverPassTheOptimumAndOftenReachIt() {
    int relaxedReaches = 0;
    int allReach = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      JobShop shop = RandomShops.mixed(seed * 104_729L, 7);
      StartPenalties penalties = Shops.penalties(shop);
      double optimum = new ExhaustiveSearch(shop).optimum();
      Budget budget = Budget.ofSteps(10_000, 0);
      Incumbent<int[]> incumbent = new Incumbent<>();
      // A poor schedule, so that the bounds are not cut off at the optimum.
      incumbent.offer(optimum + 50, "test", () -> new int[0]);
      incumbent.raiseBound(new OptimalTiming(penalties).floor());

      double relaxed = new RelaxedCostBound(penalties).compute(budget);
      new Prover(penalties, incumbent, budget).computeBounds();

      assertThat(relaxed).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(incumbent.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      relaxedReaches += relaxed == optimum ? 1 : 0;
      allReach += incumbent.lowerBound() == optimum ? 1 : 0;
    }
    assertThat(relaxedReaches).isGreaterThan(SHOPS / 4);
    assertThat(allReach).isGreaterThan(SHOPS * 9 / 10);
  }
}
