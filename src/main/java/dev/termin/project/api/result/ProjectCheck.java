package dev.termin.project.api.result;

import dev.termin.core.Sorting;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.project.api.mapping.GivenSchedule;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.mapping.ProjectTimes;
import dev.termin.project.api.mapping.ProjectTimes.Given;
import dev.termin.project.api.request.ProjectCheckRequest;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.result.Verdict;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges the caller's own schedule, and puts each broken rule into a sentence. */
public final class ProjectCheck {
  private static final int MAX_TASKS_NAMED = 5;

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
    for (int task = 0; task < starts.length; task++) {
      Double start = given.startOf(task);
      starts[task] =
          start == null ? Schedule.UNSCHEDULED : times.all().ticks(Kind.PLANNED_START, start);
    }
    work = new Execution(model, new Schedule(starts));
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
      if (work.schedule().has(task)) {
        checkEnd(task);
      } else {
        add("MISSING", task, "has no row.");
      }
    }
    Map<Integer, List<Violation>> overloads = new TreeMap<>();
    for (Violation violation : Checker.violations(work)) {
      Violation.Overload overload = violation.overload();
      if (overload != null) {
        overloads.computeIfAbsent(overload.resource(), unused -> new ArrayList<>()).add(violation);
      } else if (violation.kind() != Violation.Kind.TIME_STEP || times.stepIsGiven()) {
        describe(violation);
      }
    }
    Map<Integer, List<Integer>> users = usersByStart();
    overloads.forEach(
        (resource, ofResource) ->
            describeOverloads(ofResource, users.getOrDefault(resource, List.of())));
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
    long done = times.working().workBefore(stated) - times.working().workBefore(work.start(task));
    long duration = work.duration(task);
    long imprecision = grid.hasFineStep() ? grid.step() - 1 : 0;
    if (done < duration - imprecision
        || done > grid.stepsCovering(duration) * grid.step() + imprecision) {
      add(
          "DURATION",
          task,
          "%s, so it ends at %s, not at %s."
              .formatted(starts(task), end(task), words.time(stated)));
    }
  }

  private void describe(Violation violation) {
    int task = violation.subject();
    int other = violation.tasks().get(0);
    String sentence =
        switch (violation.kind()) {
          case WORKING_TIME ->
              starts(task)
                  + (work.openTime(task).nextWorking(work.start(task)) != work.start(task)
                      ? ", which is outside working time."
                      : ", and does not end within the calendar's 100 years.");
          case TIME_STEP ->
              "%s, which is not a multiple of the time step %s."
                  .formatted(starts(task), Decimals.text(times.all().step()));
          case RELEASE ->
              "%s, but cannot start before %s."
                  .formatted(starts(task), words.time(model.tasks().get(task).limits().release()));
          case DEADLINE ->
              "ends at " + end(task) + ", but must end by " + text(times.deadline(task)) + ".";
          case PIN -> starts(task) + ", but is pinned to " + text(times.pin(task)) + ".";
          case PRECEDENCE ->
              "%s, before its predecessor %s ends at %s."
                  .formatted(starts(task), words.taskName(other), end(other));
          default -> throw new IllegalArgumentException("A project has no " + violation.kind());
        };
    boolean ofCalendar = violation.kind() == Violation.Kind.WORKING_TIME;
    add(ofCalendar ? "CALENDAR" : violation.kind().name(), task, sentence);
  }

  /** Sweeps once over a resource's overloads and users, both in the order of time. */
  private void describeOverloads(List<Violation> overloads, List<Integer> users) {
    NavigableSet<Integer> running =
        new TreeSet<>(Comparator.<Integer>comparingLong(work::end).thenComparingInt(task -> task));
    int started = 0;
    long available = -1;
    for (Violation violation : overloads) {
      Violation.Overload overload = Objects.requireNonNull(violation.overload());
      long moment = overload.from();
      // The same overload after a night is no news.
      boolean isNew =
          overload.available() != available || times.working().startOfSpan(moment) != moment;
      available = overload.available();
      for (; started < users.size() && work.start(users.get(started)) <= moment; isNew = true) {
        running.add(users.get(started++));
      }
      while (work.end(running.first()) <= moment) {
        running.pollFirst();
      }
      if (isNew) {
        int latest = users.get(started - 1);
        violations.add(
            new Verdict.Violation(
                violation.kind().name(),
                given.placeOf(running.contains(latest) ? latest : running.first()).toString(),
                shortage(overload, running)));
      }
    }
  }

  private String shortage(Violation.Overload overload, Set<Integer> running) {
    long capacity = model.resources().get(overload.resource()).capacity();
    int unnamed = running.size() - MAX_TASKS_NAMED;
    return "From %s there is only %s%s, too little for %s %s%s."
        .formatted(
            words.time(overload.from()),
            words.amount(overload.available(), overload.resource()),
            overload.available() < capacity ? " because of downtime" : "",
            running.size() == 1 ? "task" : "tasks",
            running.stream()
                .limit(MAX_TASKS_NAMED)
                .map(words::taskName)
                .collect(Collectors.joining(", ")),
            unnamed > 0 ? " and " + unnamed + " more" : "");
  }

  private Map<Integer, List<Integer>> usersByStart() {
    Map<Integer, List<Integer>> users = new HashMap<>();
    for (int task : Sorting.ascending(work.schedule().starts())) {
      if (work.schedule().has(task)) {
        for (Mode.Demand demand : work.mode(task).demands()) {
          users.computeIfAbsent(demand.resource(), unused -> new ArrayList<>()).add(task);
        }
      }
    }
    return users;
  }

  private void add(String rule, int task, String predicate) {
    violations.add(
        new Verdict.Violation(
            rule,
            given.placeOf(task).toString(),
            "Task " + words.taskName(task) + " " + predicate));
  }

  private String starts(int task) {
    return "starts at " + words.time(work.start(task));
  }

  private String end(int task) {
    return words.time(work.end(task));
  }

  private String text(@Nullable Given time) {
    return times.text(Objects.requireNonNull(time).time());
  }
}
