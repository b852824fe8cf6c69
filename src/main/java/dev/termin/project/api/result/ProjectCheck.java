package dev.termin.project.api.result;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.planning.result.PlanWords;
import dev.termin.project.api.mapping.GivenSchedule;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.mapping.ProjectTimes;
import dev.termin.project.api.request.ProjectCheckRequest;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.result.Verdict;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Judges the caller's own schedule, and puts each broken rule into a sentence. */
public final class ProjectCheck {
  private final MappedProject mapped;
  private final Model model;
  private final ProjectTimes times;
  private final ProjectWords words;
  private final GivenSchedule given;
  private final Execution work;
  private final List<Verdict.Violation> violations = new ArrayList<>();

  private ProjectCheck(MappedProject mapped, GivenSchedule given) {
    this.mapped = mapped;
    this.given = given;
    model = mapped.model();
    times = mapped.times();
    words = new ProjectWords(mapped);
    long[] starts = new long[model.tasks().size()];
    int[] modes = new int[starts.length];
    for (int task = 0; task < starts.length; task++) {
      Double start = given.startOf(task);
      int mode = mapped.modeOf(task, given.modeOf(task));
      starts[task] =
          start == null || mode == IdTable.UNKNOWN
              ? Schedule.UNSCHEDULED
              : times.all().ticks(Kind.PLANNED_START, start);
      modes[task] = Math.max(0, mode);
    }
    work = new Execution(model, new Schedule(starts, modes));
  }

  /** The verdict on a body that has a problem. Throws if there are faults. */
  public static Verdict judge(ProjectCheckRequest body, Faults faults) {
    ProjectRequest request = Objects.requireNonNull(body.problem());
    RequestClock clock = RequestClock.of(request.timeline(), faults);
    GivenSchedule given = new GivenSchedule(body.schedule(), clock, faults);
    return new ProjectCheck(ProjectMapper.map(request, clock, given, faults), given).verdict();
  }

  private Verdict verdict() {
    for (int task = 0; task < model.tasks().size(); task++) {
      String mode = given.modeOf(task);
      if (work.schedule().has(task)) {
        checkEnd(task);
      } else if (given.startOf(task) == null) {
        add("MISSING", task, "has no row");
      } else {
        add(
            "MODE",
            task,
            mode == null
                ? "has a choice of modes, and the row names none"
                : "has no mode " + UserText.quoted(mode));
      }
    }
    for (Violation violation : Checker.violations(work)) {
      if (violation.lack() != null) {
        violations.add(
            new Verdict.Violation(
                violation.kind().name(),
                given.placeOf(violation.subject()).toString(),
                words.describeLack(violation)));
      } else if (violation.kind() != Violation.Kind.TIME_STEP || times.stepIsGiven()) {
        add(
            violation.kind() == Violation.Kind.WORKING_TIME ? "CALENDAR" : violation.kind().name(),
            violation.subject(),
            words.breachOfProgress(violation, work).orElseGet(() -> breach(violation)));
      }
    }
    boolean scorable = work.schedule().isComplete() && work.makespan() < WorkingTime.NEVER;
    return Verdict.of(
        scorable ? new Evaluation(work).objective() : null, violations, mapped.warnings());
  }

  /**
   * An end may lie anywhere in the break after the work, and as late as the duration's next step.
   */
  private void checkEnd(int task) {
    Double statedEnd = given.endOf(task);
    if (statedEnd == null) {
      return;
    }
    TimeGrid grid = times.grid();
    long stated = times.all().ticks(Kind.PLANNED_START, statedEnd);
    long duration = work.duration(task);
    WorkingTime time = duration == 0 ? model.tasks().get(task).calendar() : work.openTime(task);
    long done = time.workBefore(stated) - time.workBefore(work.start(task));
    long imprecision = grid.hasFineStep() ? grid.step() - 1 : 0;
    boolean agrees =
        model.progress().hasBegun(task)
            ? stated == work.end(task)
            : done >= duration - imprecision
                && done <= grid.stepsCovering(duration) * grid.step() + imprecision;
    if (!agrees) {
      add(
          "DURATION",
          task,
          "%s, so it ends at %s, not at %s"
              .formatted(starts(task), end(task), words.moment(stated)));
    }
  }

  private String breach(Violation violation) {
    int task = violation.subject();
    int other = violation.tasks().get(0);
    return switch (violation.kind()) {
      case WORKING_TIME ->
          starts(task)
              + (work.openTime(task).nextWorking(work.start(task)) != work.start(task)
                  ? ", which is outside working time"
                  : ", and does not end within the calendar's 100 years");
      case PAUSE ->
          "may not pause, but its working time stops at "
              + words.moment(work.pieces(task).get(0).end());
      case TIME_STEP ->
          starts(task)
              + ", which is not a multiple of the time step "
              + Decimals.text(times.all().step());
      case RELEASE ->
          starts(task)
              + ", but cannot start before "
              + words.moment(model.tasks().get(task).limits().release());
      case DEADLINE ->
          "ends at " + end(task) + ", but must end by " + words.moment(model.deadlineOf(task));
      case PIN ->
          work.start(task) == words.plannedStart(task)
              ? "is pinned to another mode"
              : starts(task) + ", but is pinned to " + words.moment(words.plannedStart(task));
      case PRECEDENCE ->
          PlanWords.isPlain(Objects.requireNonNull(violation.link()))
              ? "%s, before its predecessor %s ends at %s"
                  .formatted(starts(task), words.quotedId(other), end(other))
              : words.breachOfLink(violation, work);
      case MAX_LAG -> words.breachOfLink(violation, work);
      default -> throw new IllegalArgumentException("A project has no " + violation.kind());
    };
  }

  private void add(String rule, int task, String predicate) {
    violations.add(
        new Verdict.Violation(
            rule,
            given.placeOf(task).toString(),
            PlanWords.sentence(words.name(task) + " " + predicate)));
  }

  private String starts(int task) {
    return "starts at " + words.moment(work.start(task));
  }

  private String end(int task) {
    return words.moment(work.end(task));
  }
}
