package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.planning.mapping.ProgressMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.planning.request.ReportedWork;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Plan;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks where today's plan has an operation, or where it has begun. */
final class OperationPlanMapper {
  private static final int UNKNOWN = IdTable.UNKNOWN;

  private final MachineMapper machines;
  private final ProgressMapper progress;
  private final TimingMapper timing;
  private final Faults faults;
  private final Remarks warnings;

  OperationPlanMapper(
      MachineMapper machines,
      ProgressMapper progress,
      TimingMapper timing,
      Faults faults,
      Remarks warnings) {
    this.machines = machines;
    this.progress = progress;
    this.timing = timing;
    this.faults = faults;
    this.warnings = warnings;
  }

  /**
   * The modes, of which the first changes its machine if the work has begun on one that none has.
   */
  List<Mode> withReportedMachine(ShopOperation given, List<Mode> modes, Pointer at) {
    int machine =
        ReportedWork.hasBegun(given) ? machines.positionOf(given.plannedMachine()) : UNKNOWN;
    if (machine == UNKNOWN || modes.stream().anyMatch(mode -> listedMachine(mode) == machine)) {
      return modes;
    }
    warnings.add(
        at.at("plannedMachine"),
        "Is not among the machines that can do this operation. It has begun there, so that is taken as fact.");
    int unit =
        Math.max(
            1,
            Math.min(machines.units(machine), Objects.requireNonNullElse(given.plannedUnit(), 1)));
    Mode usual = modes.get(0);
    List<Mode> changed = new ArrayList<>(modes);
    changed.set(
        0,
        new Mode(
            usual.id(),
            machines.firstUnit(machine) + unit - 1,
            usual.duration(),
            usual.demands(),
            usual.uses(),
            usual.cost()));
    return changed;
  }

  @Nullable Plan plan(
      ShopOperation given, int task, List<Mode> modes, boolean isFaulty, Pointer at) {
    Long begun =
        progress.enter(given, task, RequestTimes.Kind.DURATION, modes.get(0).duration(), at);
    boolean pinned = begun == null && Boolean.TRUE.equals(given.pinned());
    boolean hasStart =
        begun != null || given.plannedStart() != null || given.plannedStartAt() != null;
    if (!hasStart
        && !pinned
        && given.plannedMachine() == null
        && given.plannedUnit() == null
        && given.plannedAlternative() == null) {
      return null;
    }
    List<Integer> planned = plannedModes(given, modes, isFaulty, at);
    Double start =
        timing.clock().time(given.plannedStart(), given.plannedStartAt(), at, "plannedStart");
    if (start == null && begun == null) {
      checkUnplanned(given, pinned, at);
      return null;
    }
    if (pinned && start != null && start < 0) {
      faults.add(
          at.at(
              RequestClock.fieldGiven(
                  given.plannedStart(), given.plannedStartAt(), "plannedStart")),
          "Is before time 0, when planning begins. Send work that has begun with its actualStart.");
    }
    if (planned.stream().map(mode -> listedMachine(modes.get(mode))).distinct().count() > 1) {
      if (pinned) {
        faults.add(
            at.at("plannedMachine"),
            "Is required for pinned work that has a choice of machines. Say which one it stays on.");
      } else {
        warnings.add(
            at.at("plannedMachine"),
            "Is missing, so the plan is taken to use the first alternative.");
      }
      int first = listedMachine(modes.get(planned.get(0)));
      planned = keep(planned, modes, mode -> listedMachine(mode) == first);
    }
    return begun != null
        ? new Plan(begun, planned, true)
        : new Plan(
            timing.times().ticks(RequestTimes.Kind.PLANNED_START, Objects.requireNonNull(start)),
            planned,
            pinned);
  }

  private void checkUnplanned(ShopOperation given, boolean pinned, Pointer at) {
    if (pinned) {
      faults.add(
          at.at("plannedStart"),
          "Is required for pinned work. To fix only the machine, send machine and duration in place of alternatives.");
    } else {
      String field =
          given.plannedMachine() != null
              ? "plannedMachine"
              : given.plannedUnit() != null ? "plannedUnit" : "plannedAlternative";
      warnings.add(at.at(field), "Is ignored without a plannedStart.");
    }
  }

  /**
   * The modes that fit all that the plan says. A row without a machine stands for work that needs
   * none.
   */
  private List<Integer> plannedModes(
      ShopOperation given, List<Mode> modes, boolean isFaulty, Pointer at) {
    List<Integer> planned = IntStream.range(0, modes.size()).boxed().toList();
    if (given.plannedMachine() != null) {
      int machine = machines.find(given.plannedMachine(), at.at("plannedMachine"));
      planned =
          narrow(
              planned,
              modes,
              mode -> listedMachine(mode) == machine,
              machine == UNKNOWN || isFaulty,
              at.at("plannedMachine"),
              "Is not among the machines that can do this operation. Plan it on one of them, or add this one to its alternatives.");
    } else if (given.plannedAlternative() == null
        && modes.stream().anyMatch(mode -> mode.machine() == Mode.NO_MACHINE)) {
      planned = keep(planned, modes, mode -> mode.machine() == Mode.NO_MACHINE);
    }
    if (given.plannedAlternative() != null) {
      planned =
          narrow(
              planned,
              modes,
              mode -> mode.id().equals(given.plannedAlternative()),
              isFaulty,
              at.at("plannedAlternative"),
              "Is not the id of an alternative of this operation on its planned machine.");
    }
    Integer unit = given.plannedUnit();
    if (unit != null) {
      planned =
          narrow(
              planned,
              modes,
              mode ->
                  mode.machine() != Mode.NO_MACHINE
                      && mode.machine() - machines.firstUnit(listedMachine(mode)) + 1 == unit,
              isFaulty,
              at.at("plannedUnit"),
              "Must be a unit of the planned machine, from 1 to its capacity.");
    }
    return planned;
  }

  private List<Integer> narrow(
      List<Integer> planned,
      List<Mode> modes,
      Predicate<Mode> fits,
      boolean isReported,
      Pointer at,
      String fault) {
    List<Integer> left = keep(planned, modes, fits);
    if (left.isEmpty() && !isReported) {
      faults.add(at, fault);
    }
    return left.isEmpty() ? planned.subList(0, 1) : left;
  }

  private static List<Integer> keep(List<Integer> indices, List<Mode> modes, Predicate<Mode> fits) {
    return indices.stream().filter(index -> fits.test(modes.get(index))).toList();
  }

  private int listedMachine(Mode mode) {
    return mode.machine() == Mode.NO_MACHINE ? UNKNOWN : machines.listedAs(mode.machine());
  }
}
