package dev.termin.jobshop.solver.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.TimeGrid;
import dev.termin.cpsat.SharedCpSat;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.ShopSchedule;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FloorCpSatTest {
  @Property(tries = 100, seed = "1")
  void provesTheOptimumWithNoOtherHelp(@ForAll long seed) {
    JobShop mixed = RandomFloors.mixed(seed, 5);
    List<Machine> plain =
        mixed.machines().stream()
            .map(machine -> new Machine(machine.id(), machine.sequence()))
            .toList();
    JobShop shop =
        new JobShop(
            TimeGrid.WHOLE,
            mixed.objective(),
            plain,
            mixed.orders(),
            mixed.operations(),
            mixed.precedences());
    FloorPenalties penalties = new FloorPenalties(new Floor(shop), shop.objective());
    Incumbent<ShopSchedule> incumbent = new Incumbent<>();
    incumbent.raiseBound(penalties.leastWorst());

    new FloorCpSat(SharedCpSat.INSTANCE, penalties, incumbent)
        .advance(Budget.of(Duration.ofMinutes(1)), 1);

    assertThat(incumbent.isClosed()).isTrue();
    assertThat(incumbent.objective()).isCloseTo(EveryStart.optimum(shop), within(1e-9));
  }
}
