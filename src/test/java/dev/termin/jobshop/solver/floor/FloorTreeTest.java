package dev.termin.jobshop.solver.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree alone, with no heuristic or bound to hide its faults. */
class FloorTreeTest {
  @Property(tries = 300, seed = "1")
  void agreesWithEveryStartOnFloors(@ForAll long seed) {
    JobShop shop = RandomFloors.mixed(seed, 5);
    assertThat(prove(shop)).isCloseTo(EveryStart.optimum(shop), within(1e-9));
  }

  @Property(tries = 200, seed = "2")
  void agreesWithExhaustiveSearchOnTextbookShops(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 9);
    assertThat(prove(shop)).isCloseTo(new ExhaustiveSearch(shop).optimum(), within(1e-9));
  }

  private static double prove(JobShop shop) {
    Floor floor = new Floor(shop);
    if (!floor.eachHasAWay()) {
      return Double.POSITIVE_INFINITY;
    }
    Incumbent<ShopSchedule> incumbent = new Incumbent<>();
    FloorPenalties penalties = new FloorPenalties(floor, shop.objective());
    incumbent.raiseBound(penalties.leastWorst());
    new FloorTree(penalties, incumbent, "tree").advance(Budget.ofSteps(10_000_000, 0));
    assertThat(incumbent.isClosed()).isTrue();
    return incumbent.objective();
  }
}
