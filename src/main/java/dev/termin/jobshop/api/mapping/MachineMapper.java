package dev.termin.jobshop.api.mapping;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.planning.mapping.CalendarMapper;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Setups;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the machines of a request, and builds one of the model's for each of their units. */
final class MachineMapper {
  private static final int MAX_UNITS = 1_000;
  private static final int MAX_FURTHER_UNITS = 100_000;

  private final List<ShopMachine> given;
  private final TimingMapper timing;
  private final Faults faults;
  private final IdTable ids;
  private final List<String> names = new ArrayList<>();

  /** By listed machine: the index of its first unit in the model. One more entry ends the last. */
  private final int[] firstUnit;

  MachineMapper(List<ShopMachine> given, TimingMapper timing, Faults faults) {
    this.given = given;
    this.timing = timing;
    this.faults = faults;
    ids = new IdTable("machine", ShopPlaces.MACHINES, faults);
    firstUnit = new int[given.size() + 1];
    for (ShopMachine machine : given) {
      int index = names.size();
      names.add(ids.add(machine.id()));
      firstUnit[index + 1] =
          firstUnit[index]
              + checkedUnits(machine, ShopPlaces.MACHINES.at(index), firstUnit[index] - index);
    }
  }

  /** The position of the machine that a field names, or else {@link IdTable#UNKNOWN}. */
  int find(String id, Pointer at) {
    // Without machines, one fault at the list says more than one at every operation.
    return given.isEmpty() ? IdTable.UNKNOWN : ids.find(id, at);
  }

  /** Likewise, without a fault. */
  int positionOf(@Nullable String id) {
    return ids.positionOf(id);
  }

  /** The index in the model of a listed machine's first unit. */
  int firstUnit(int listed) {
    return firstUnit[listed];
  }

  /** The position in the request of the machine that a unit belongs to. */
  int listedAs(int unit) {
    int found = Arrays.binarySearch(firstUnit, unit);
    return found >= 0 ? found : -found - 2;
  }

  /** 1 for no machine. */
  int units(int listed) {
    return listed == IdTable.UNKNOWN ? 1 : firstUnit[listed + 1] - firstUnit[listed];
  }

  List<Machine> build(List<List<Integer>> sequences, CalendarMapper calendars, SetupMapper setups) {
    List<Machine> machines = new ArrayList<>();
    for (int index = 0; index < given.size(); index++) {
      ShopMachine machine = given.get(index);
      Pointer at = ShopPlaces.MACHINES.at(index);
      WorkingTime calendar = calendars.workingTime(machine.calendar(), at, timing.times().grid());
      List<Span> downtime =
          List.copyOf(Lists.map(machine.downtime(), at.at("downtime"), timing::spanOf));
      Setups table = setups.setupsOf(index, timing);
      double rate = timing.price(machine.setupRate(), at.at("setupRate"));
      for (int unit = 1; unit <= units(index); unit++) {
        machines.add(
            new Machine(
                names.get(index),
                sequences.get(index),
                calendar,
                downtime,
                table,
                rate,
                units(index) == 1 ? 0 : unit));
      }
    }
    return machines;
  }

  private int checkedUnits(ShopMachine machine, Pointer at, int furtherSoFar) {
    if (machine.efficiency() != null) {
      faults.inRange(
          machine.efficiency(),
          WorkContent.LEAST_EFFICIENCY,
          WorkContent.MAX_EFFICIENCY,
          at.at("efficiency"));
    }
    int units = Objects.requireNonNullElse(machine.capacity(), 1);
    if (!faults.inRange(units, 1, MAX_UNITS, at.at("capacity"))) {
      return 1;
    }
    if (furtherSoFar + units - 1 > MAX_FURTHER_UNITS) {
      faults.add(
          at.at("capacity"),
          "The machines may have at most " + MAX_FURTHER_UNITS + " units besides their first.");
      return 1;
    }
    if (units > 1 && !Lists.orEmpty(machine.sequence()).isEmpty()) {
      faults.add(
          at.at("sequence"),
          "Needs a machine of one unit. List each unit as a machine of its own.");
      return 1;
    }
    return units;
  }
}
