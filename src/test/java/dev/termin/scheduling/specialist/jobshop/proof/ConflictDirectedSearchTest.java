package dev.termin.scheduling.specialist.jobshop.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Status;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import dev.termin.scheduling.specialist.Shops;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The search alone, in turns so short that it is paused in every state. */
class ConflictDirectedSearchTest {
  @Property(tries = 1000, seed = "1")
  void agreesWithExhaustiveSearch(@ForAll long seed, @ForAll boolean fromBelow) {
    JobShop shop = RandomShops.mixed(seed, 9);
    assertThat(prove(shop, fromBelow))
        .isCloseTo(new ExhaustiveSearch(shop).optimum(), within(1e-9));
  }

  /** These need enough failures for it to start again. */
  @Property(tries = 20, seed = "2")
  void agreesWithThePapersTree(
      @ForAll long seed, @ForAll boolean makespan, @ForAll boolean fromBelow) {
    JobShop shop =
        RandomShops.classic(seed, 8, 8, makespan ? Objective.MAKESPAN : Objective.MAX_PENALTY);
    Incumbent<int[]> byTree = new Incumbent<>();
    Budget budget = Budget.ofSteps(5_000_000, 0);
    new BranchAndBound(Shops.penalties(shop), byTree, budget).advance(budget);

    assertThat(byTree.status()).isEqualTo(Status.OPTIMAL);
    assertThat(prove(shop, fromBelow)).isEqualTo(byTree.lowerBound());
  }

  /**
   * From below, a probe takes every other turn, so a bound that is too high would end the search.
   */
  private static double prove(JobShop shop, boolean fromBelow) {
    StartPenalties penalties = Shops.penalties(shop);
    int[] anyOrder = penalties.graph.precedenceOrder;
    Incumbent<int[]> incumbent = new Incumbent<>();
    incumbent.raiseBound(new OptimalTiming(penalties).floor());
    ConflictDirectedSearch search = new ConflictDirectedSearch(penalties, incumbent, anyOrder);
    BoundProbe probe =
        new BoundProbe(new ConflictDirectedSearch(penalties, incumbent, anyOrder), incumbent);
    Budget budget = Budget.ofSteps(2_000_000, 0);
    while (!incumbent.isClosed() && !budget.isOver()) {
      search.advance(incumbent.valueToReach(), budget.turn(budget.timeLeft(), 3));
      if (fromBelow && !incumbent.isClosed()) {
        probe.advance(budget.turn(budget.timeLeft(), 10));
      }
    }
    assertThat(incumbent.isClosed()).isTrue();
    return incumbent.objective();
  }
}
