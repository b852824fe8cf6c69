package dev.termin.project.api;

import dev.termin.core.Sorting;
import dev.termin.core.WorkingTime;
import dev.termin.project.api.ProjectTimes.Given;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.CheckedProject.Rule;
import dev.termin.project.model.CheckedProject.Violation;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.result.Verdict;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges the caller's own schedule, and puts each broken rule into a sentence. */
final class ProjectCheck {
  private static final int MOST_TASKS_NAMED = 5;

  private final MappedProject mapped;
  private final Project project;
  private final ProjectTimes times;
  private final ProjectCalendar calendar;
  private final ProjectWords words;
  private final GivenSchedule given;
  private final ProjectSchedule onClock;
  private final ProjectSchedule inWork;
  private final CheckedProject checked;
  private final List<Verdict.Violation> violations = new ArrayList<>();

  private ProjectCheck(MappedProject mapped, GivenSchedule given) {
    this.mapped = mapped;
    this.given = given;
    project = mapped.project();
    times = mapped.times();
    calendar = mapped.calendar();
    words = new ProjectWords(mapped);
    long[] starts = new long[project.tasks().size()];
    for (int task = 0; task < starts.length; task++) {
      Double start = given.startOf(task);
      starts[task] = start == null ? ProjectSchedule.UNPLANNED : times.grid().nearest(start);
    }
    onClock = new ProjectSchedule(starts);
    inWork = calendar.inWorkingTime(onClock);
    checked = new CheckedProject(project, inWork);
  }

  /** The verdict on a body that has a problem. Throws if there are faults. */
  static Verdict judge(ProjectCheckRequest body, Faults faults) {
    ProjectRequest request = Objects.requireNonNull(body.problem());
    RequestClock clock = RequestClock.of(request.timeline(), faults);
    GivenSchedule given = new GivenSchedule(body.schedule(), clock, faults);
    return new ProjectCheck(ProjectMapper.map(request, clock, given, faults), given).verdict();
  }

  private Verdict verdict() {
    boolean demandsSteps =
        times.demandsSteps(Math.max(0, Arrays.stream(onClock.starts()).max().orElse(0)));
    IntStream.range(0, project.tasks().size())
        .filter(onClock::has)
        .forEach(task -> checkRow(task, demandsSteps));
    Map<Integer, List<Violation>> overloads = new TreeMap<>();
    Set<Violation> broken = new LinkedHashSet<>(checked.violations());
    broken.addAll(calendar.violationsOfMilestones(onClock));
    for (Violation violation : broken) {
      if (violation.rule() == Rule.CAPACITY || violation.rule() == Rule.DOWNTIME) {
        overloads.computeIfAbsent(violation.subject(), unused -> new ArrayList<>()).add(violation);
      } else {
        describe(violation);
      }
    }
    Map<Integer, List<Integer>> users = usersByStart();
    overloads.forEach(
        (resource, ofResource) ->
            describeOverloads(ofResource, users.getOrDefault(resource, List.of())));
    boolean complete = IntStream.range(0, project.tasks().size()).allMatch(onClock::has);
    long makespan = complete ? calendar.makespan(onClock) : WorkingTime.NEVER;

    return Verdict.of(
        makespan >= WorkingTime.NEVER ? null : mapped.time(makespan),
        violations,
        mapped.warnings());
  }

  /** The rules that working time and whole steps hide from the model. */
  private void checkRow(int task, boolean demandsSteps) {
    long start = onClock.start(task);
    long end = calendar.end(task, start);
    long exact = times.exactDuration(task);
    if (exact > 0 && times.isInBreak(start)) {
      add("CALENDAR", task, starts(task) + ", which is outside working time.");
    } else if (end >= WorkingTime.NEVER) {
      add("CALENDAR", task, starts(task) + ", and does not end within the calendar's 100 years.");
    }
    if (demandsSteps && start % times.grid().step() != 0 && !project.tasks().get(task).isPinned()) {
      add(
          "TIME_STEP",
          task,
          starts(task)
              + ", which is not a multiple of the time step "
              + Decimals.text(mapped.time(times.grid().step()))
              + ".");
    }
    Double statedEnd = given.endOf(task);
    if (statedEnd != null) {
      long stated = times.grid().nearest(statedEnd);
      long work = times.working().workBefore(stated) - inWork.start(task);
      if (work < exact - times.imprecision()
          || work > project.tasks().get(task).duration() + times.imprecision()) {
        add(
            "DURATION",
            task,
            starts(task)
                + ", so it ends at "
                + words.time(end)
                + ", not at "
                + words.time(stated)
                + ".");
      }
    }
  }

  private void describe(Violation violation) {
    int task = violation.subject();
    String sentence =
        switch (violation.rule()) {
          case MISSING -> "has no row.";
          case RELEASE ->
              starts(task) + ", but cannot start before " + words.time(firstStart(task)) + ".";
          case DEADLINE ->
              "ends at " + end(task) + ", but must end by " + text(times.deadline(task)) + ".";
          case PIN -> starts(task) + ", but is pinned to " + text(times.pin(task)) + ".";
          case PRECEDENCE -> {
            int before = (int) violation.detail();
            yield starts(task)
                + ", before its predecessor "
                + words.taskName(before)
                + " ends at "
                + end(before)
                + ".";
          }
          case CAPACITY, DOWNTIME -> throw new IllegalArgumentException("Not a rule of one task");
        };
    // A task at its pin breaks that rule only if the pin is in a break, which is already listed.
    Given pin = violation.rule() == Rule.PIN ? times.pin(task) : null;
    if (pin == null || times.grid().nearest(pin.time()) != onClock.start(task)) {
      add(violation.rule().name(), task, sentence);
    }
  }

  /** Sweeps once over a resource's overloads and users, both in the order of time. */
  private void describeOverloads(List<Violation> overloads, List<Integer> users) {
    NavigableSet<Integer> running =
        new TreeSet<>(
            Comparator.<Integer>comparingLong(checked::end).thenComparingInt(task -> task));
    int started = 0;
    for (Violation overload : overloads) {
      long moment = overload.detail();
      while (started < users.size() && inWork.start(users.get(started)) <= moment) {
        running.add(users.get(started++));
      }
      while (checked.end(running.first()) <= moment) {
        running.pollFirst();
      }
      int latest = users.get(started - 1);
      String names =
          running.stream()
              .limit(MOST_TASKS_NAMED)
              .map(words::taskName)
              .collect(Collectors.joining(", "));
      violations.add(
          new Verdict.Violation(
              overload.rule().name(),
              given.placeOf(running.contains(latest) ? latest : running.first()).toString(),
              "From %s there is only %s%s, too little for %s %s%s."
                  .formatted(
                      words.time(times.working().resumesAfter(moment)),
                      words.amount(overload.available(), overload.subject()),
                      overload.available() < project.capacities().get(overload.subject())
                          ? " because of downtime"
                          : "",
                      running.size() == 1 ? "task" : "tasks",
                      names,
                      running.size() > MOST_TASKS_NAMED
                          ? " and " + (running.size() - MOST_TASKS_NAMED) + " more"
                          : "")));
    }
  }

  private Map<Integer, List<Integer>> usersByStart() {
    Map<Integer, List<Integer>> users = new HashMap<>();
    for (int task : Sorting.ascending(inWork.starts())) {
      if (inWork.has(task)) {
        for (Task.Demand demand : project.tasks().get(task).demands()) {
          users.computeIfAbsent(demand.resource(), unused -> new ArrayList<>()).add(task);
        }
      }
    }
    return users;
  }

  private long firstStart(int task) {
    Given release = times.release(task);
    long first = release == null ? 0 : Math.max(0, times.grid().roundUp(release.time()));
    return first > onClock.start(task) ? first : times.nextStep(first);
  }

  private void add(String rule, int task, String predicate) {
    violations.add(
        new Verdict.Violation(
            rule,
            given.placeOf(task).toString(),
            "Task " + words.taskName(task) + " " + predicate));
  }

  private String starts(int task) {
    return "starts at " + words.time(onClock.start(task));
  }

  private String end(int task) {
    return words.time(calendar.end(task, onClock.start(task)));
  }

  private String text(@Nullable Given time) {
    return times.text(Objects.requireNonNull(time).time());
  }
}
