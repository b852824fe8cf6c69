package dev.termin.jobshop.api.mapping;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.api.request.MachineDowntime;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.scheduling.model.Machine;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the machines of a request, and builds them with their working time and setups. */
final class MachineMapper {
  private final List<ShopMachine> given;
  private final TimingMapper timing;
  private final Faults faults;
  private final IdTable ids;
  private final List<String> names = new ArrayList<>();

  MachineMapper(List<ShopMachine> given, TimingMapper timing, Faults faults) {
    this.given = given;
    this.timing = timing;
    this.faults = faults;
    ids = new IdTable("machine", ShopPlaces.MACHINES, faults);
    given.forEach(machine -> names.add(ids.add(machine.id())));
  }

  /** The index of the machine that a field names, or else {@link IdTable#UNKNOWN}. */
  int find(@Nullable String id, Pointer at) {
    // Without machines, one fault at the list says more than one at every operation.
    return given.isEmpty() ? IdTable.UNKNOWN : ids.find(id, at);
  }

  List<Machine> build(
      List<List<Integer>> sequences, List<WorkingTime> calendars, SetupMapper setups) {
    List<Machine> machines = new ArrayList<>();
    for (int machine = 0; machine < given.size(); machine++) {
      machines.add(
          new Machine(
              names.get(machine),
              sequences.get(machine),
              calendars.get(machine),
              downtime(machine),
              setups.setupsOf(machine, timing)));
    }
    return machines;
  }

  private List<Span> downtime(int machine) {
    List<Span> spans = new ArrayList<>();
    for (MachineDowntime booking :
        Objects.requireNonNullElse(given.get(machine).downtime(), List.<MachineDowntime>of())) {
      spans.add(span(booking, ShopPlaces.downtimeOf(machine).at(spans.size())));
    }
    return spans;
  }

  private Span span(MachineDowntime booking, Pointer at) {
    if (booking.from() == null && booking.fromAt() == null) {
      faults.missing(at.at("from"));
    }
    if (booking.to() == null && booking.toAt() == null) {
      faults.missing(at.at("to"));
    }
    Double from = timing.clock().time(booking.from(), booking.fromAt(), at, "from");
    Double to = timing.clock().time(booking.to(), booking.toAt(), at, "to");
    if (from == null
        || to == null
        || from.equals(to)
        || timing.clock().isFaulty(booking.fromAt())
        || timing.clock().isFaulty(booking.toAt())) {
      return new Span(0, 0);
    }
    if (to < from) {
      faults.add(
          at.at(RequestClock.fieldGiven(booking.to(), booking.toAt(), "to")),
          "The downtime ends before it begins, which is at "
              + Objects.requireNonNullElse(booking.fromAt(), Decimals.text(from))
              + ".");
    }
    return timing.times().covering(from, to);
  }
}
