package dev.termin.project.api.mapping;

import dev.termin.core.WorkingTime;
import dev.termin.planning.mapping.CalendarMapper;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.ProgressMapper;
import dev.termin.planning.mapping.SupplyMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a task, and builds it with its modes, its calendar and its plan. */
final class TaskMapper {
  private final ProjectTimes times;
  private final TimingMapper timing;
  private final ProgressMapper progress;
  private final SupplyMapper supplies;
  private final CalendarMapper calendars;
  private final Faults faults;
  private final Remarks warnings;

  TaskMapper(
      ProjectTimes times,
      TimingMapper timing,
      ProgressMapper progress,
      SupplyMapper supplies,
      CalendarMapper calendars,
      Faults faults,
      Remarks warnings) {
    this.times = times;
    this.timing = timing;
    this.progress = progress;
    this.supplies = supplies;
    this.calendars = calendars;
    this.faults = faults;
    this.warnings = warnings;
  }

  Task map(ProjectTask given, int index, String id) {
    Pointer at = MappedProject.TASKS.at(index);
    List<Mode> modes = modes(given, index, at);
    return new Task(
        id,
        index,
        modes,
        calendar(given, at),
        Setups.NO_FAMILY,
        !Boolean.FALSE.equals(given.pausable()),
        timing.limitsOf(given, at),
        timing.targetOf(given, at),
        plan(given, index, modes, at));
  }

  private List<Mode> modes(ProjectTask given, int index, Pointer at) {
    SupplyMapper.Need common = supplies.of(given, at);
    // Generated clients send an empty list for one that was never set.
    if (Lists.orEmpty(given.modes()).isEmpty()) {
      return List.of(
          new Mode(
              "",
              Mode.NO_MACHINE,
              duration(given, given.duration(), at),
              common.demands(),
              common.uses(),
              0));
    }
    if (given.duration() != null) {
      faults.add(
          at.at("modes"),
          "Stands in place of duration. Leave that out, and list the usual mode here too.");
    }
    IdTable ids = new IdTable("mode", at.at("modes"), faults);
    return Lists.map(
        given.modes(),
        at.at("modes"),
        (mode, item) -> {
          SupplyMapper.Need need = supplies.of(common, index, mode, item);
          return new Mode(
              ids.add(mode.id() == null ? IdTable.idAt(ids.size()) : mode.id()),
              Mode.NO_MACHINE,
              duration(given, mode.duration(), item),
              need.demands(),
              need.uses(),
              timing.price(mode.cost(), item.at("cost")));
        });
  }

  private long duration(ProjectTask task, @Nullable Double duration, Pointer owner) {
    if (duration == null) {
      faults.missing(owner.at("duration"));
    }
    return timing.ticks(ProjectTimes.kindOfWork(task), duration);
  }

  private WorkingTime calendar(ProjectTask given, Pointer at) {
    if (!Boolean.TRUE.equals(given.elapsed())) {
      return given.calendar() == null
          ? times.working()
          : calendars.workingTime(given.calendar(), at, times.grid());
    }
    if (given.calendar() != null) {
      faults.add(
          at.at("elapsed"),
          "Means round the clock, but the task has a calendar too. Keep one of them.");
    }
    return WorkingTime.ALWAYS;
  }

  private @Nullable Plan plan(ProjectTask given, int index, List<Mode> modes, Pointer at) {
    boolean pinned = Boolean.TRUE.equals(given.pinned());
    Double start =
        timing.clock().time(given.plannedStart(), given.plannedStartAt(), at, "plannedStart");
    int mode =
        given.plannedMode() == null
            ? IdTable.UNKNOWN
            : MappedProject.indexOf(modes, given.plannedMode());
    if (given.plannedMode() != null && mode == IdTable.UNKNOWN) {
      faults.add(at.at("plannedMode"), "Is not the id of a mode of this task.");
    }
    List<Integer> planned =
        mode == IdTable.UNKNOWN ? IntStream.range(0, modes.size()).boxed().toList() : List.of(mode);
    Long begun =
        progress.enter(
            given, index, ProjectTimes.kindOfWork(given), modes.get(planned.get(0)).duration(), at);
    if (begun != null) {
      if (planned.size() > 1) {
        warnings.add(
            at.at("plannedMode"),
            "Is missing, so the task is taken to have begun in its first mode.");
      }
      return new Plan(begun, planned, true);
    }
    if (start == null) {
      if (pinned) {
        faults.add(at.at("pinned"), "A pinned task needs a 'plannedStart'.");
      } else if (given.plannedMode() != null) {
        warnings.add(at.at("plannedMode"), "Is ignored without a plannedStart.");
      }
      return null;
    }
    return new Plan(timing.times().ticks(RequestTimes.Kind.PLANNED_START, start), planned, pinned);
  }
}
