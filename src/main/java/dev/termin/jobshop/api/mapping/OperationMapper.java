package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.ShopAlternative;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Plan;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks where an operation can run, and where today's plan has it. */
final class OperationMapper {
  private static final int UNKNOWN = IdTable.UNKNOWN;

  private final MachineMapper machines;
  private final TimingMapper timing;
  private final Faults faults;
  private final Remarks warnings;

  OperationMapper(MachineMapper machines, TimingMapper timing, Faults faults, Remarks warnings) {
    this.machines = machines;
    this.timing = timing;
    this.faults = faults;
    this.warnings = warnings;
  }

  /** At least one, whatever the faults. */
  List<Mode> alternatives(ShopOperation given, Pointer at) {
    // Generated clients send an empty list for one that was never set.
    if (given.alternatives() == null
        || (given.alternatives().isEmpty() && given.machine() != null)) {
      return List.of(alternative(given.machine(), given.duration(), at));
    }
    Pointer list = at.at("alternatives");
    if (given.machine() != null || given.duration() != null) {
      faults.add(
          list,
          "Stands in place of machine and duration. Leave those out, and list the usual machine here too.");
    }
    List<ShopAlternative> choices = faults.nonEmpty(given.alternatives(), list);
    List<Mode> alternatives = new ArrayList<>();
    Set<Integer> named = new HashSet<>();
    for (ShopAlternative choice : choices) {
      Pointer item = list.at(alternatives.size());
      Mode alternative = alternative(choice.machine(), choice.duration(), item);
      if (alternative.machine() != UNKNOWN && !named.add(alternative.machine())) {
        faults.add(
            item.at("machine"), "Is already an alternative of this operation. Keep one of them.");
      }
      if (choices.size() > 1 && choice.duration() != null && choice.duration() == 0) {
        faults.add(
            item.at("duration"),
            "Must be above 0 where there is a choice. Leave out a machine that cannot do the work.");
      }
      alternatives.add(alternative);
    }
    return choices.isEmpty() ? List.of(new Mode(UNKNOWN, 0)) : alternatives;
  }

  @Nullable Plan plan(ShopOperation given, List<Mode> alternatives, Pointer at) {
    boolean pinned = Boolean.TRUE.equals(given.pinned());
    int planned = plannedAlternative(given, alternatives, at);
    Double start =
        timing.clock().time(given.plannedStart(), given.plannedStartAt(), at, "plannedStart");
    if (start == null) {
      if (given.plannedStart() == null && given.plannedStartAt() == null) {
        checkUnplanned(given, pinned, at);
      }
      return null;
    }
    if (pinned && start < 0) {
      faults.add(
          at.at(
              RequestClock.fieldGiven(
                  given.plannedStart(), given.plannedStartAt(), "plannedStart")),
          "Is before time 0, when planning begins. Send work in progress with the duration that remains, pinned at 0 or at its machine's first working moment, and leave out what is finished.");
    }
    if (given.plannedMachine() == null && alternatives.size() > 1) {
      if (pinned) {
        faults.add(
            at.at("plannedMachine"),
            "Is required for pinned work that has a choice of machines. Say which one it stays on.");
      } else {
        warnings.add(
            at.at("plannedMachine"),
            "Is missing, so the plan is taken to use the first alternative.");
      }
    }

    return new Plan(timing.times().ticks(RequestTimes.Kind.PLANNED_START, start), planned, pinned);
  }

  private void checkUnplanned(ShopOperation given, boolean pinned, Pointer at) {
    if (pinned) {
      faults.add(
          at.at("plannedStart"),
          "Is required for pinned work. To fix only the machine, send machine and duration in place of alternatives.");
    } else if (given.plannedMachine() != null) {
      warnings.add(at.at("plannedMachine"), "Is ignored without a plannedStart.");
    }
  }

  private int plannedAlternative(ShopOperation given, List<Mode> alternatives, Pointer at) {
    if (given.plannedMachine() == null) {
      return 0;
    }
    int machine = machines.find(given.plannedMachine(), at.at("plannedMachine"));
    List<Integer> able = alternatives.stream().map(Mode::machine).toList();
    if (machine != UNKNOWN && !able.contains(machine) && !able.contains(UNKNOWN)) {
      faults.add(
          at.at("plannedMachine"),
          "Is not among the machines that can do this operation. Plan it on one of them, or add this one to its alternatives.");
    }
    return Math.max(0, able.indexOf(machine));
  }

  private Mode alternative(@Nullable String id, @Nullable Double duration, Pointer at) {
    int machine = machines.find(id, at.at("machine"));
    if (duration == null) {
      faults.missing(at.at("duration"));
    }
    return new Mode(machine, timing.ticks(RequestTimes.Kind.DURATION, duration));
  }
}
