package dev.termin.jobshop.solver.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeometricShopTest {
  @Property(tries = 300, seed = "1")
  void agreesWithExhaustiveSearch(@ForAll long seed) {
    JobShop mixed = RandomShops.mixed(seed, 8);
    JobShop shop =
        new JobShop(
            TimeGrid.WHOLE,
            Objective.MAKESPAN,
            mixed.machines(),
            mixed.orders(),
            mixed.operations(),
            mixed.precedences());
    Incumbent<int[]> incumbent = new Incumbent<>();

    GeometricShop.solve(
        new Penalties(shop, new ShopGraph(shop), Objective.MAKESPAN),
        incumbent,
        Budget.ofSteps(100_000_000, 0));

    assertThat(incumbent.isClosed()).isTrue();
    assertThat(incumbent.objective()).isEqualTo(new ExhaustiveSearch(shop).optimum());
  }

  @Example
  void refusesOtherObjectivesAndManyOrders() {
    assertThat(GeometricShop.refusal(RandomShops.classic(1, 3, 3, Objective.MAKESPAN))).isEmpty();
    assertThat(GeometricShop.refusal(RandomShops.classic(1, 3, 3, Objective.MAX_PENALTY)))
        .isPresent();
    assertThat(GeometricShop.refusal(RandomShops.classic(1, 13, 3, Objective.MAKESPAN)))
        .isPresent();
  }
}
