package dev.termin.project.api;

import static dev.termin.project.api.MappedProject.RESOURCES;
import static dev.termin.project.api.MappedProject.TASKS;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.project.api.MappedProject.GivenDowntime;
import dev.termin.project.api.ProjectTimes.Given;
import dev.termin.project.model.Downtime;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request and builds its model. It goes on past a fault, so as to find them all. */
final class ProjectMapper {
  private static final double MOST_AMOUNT = 1e12;

  /** Working time has no tick for a break, so such a pin becomes another that cannot hold. */
  private static final long PIN_IN_BREAK = -1;

  private final Faults faults;
  private final Remarks warnings = new Remarks();
  private final List<ProjectResource> resources;
  private final List<ProjectTask> tasks;
  private final IdTable resourcePositions;
  private final IdTable taskPositions;
  private final ProjectTimes times;
  private final TimeGrid grid;
  private final FixedWork fixed;
  private final TimeGrid amounts;

  private ProjectMapper(
      ProjectRequest request,
      RequestClock clock,
      Consumer<RequestTimes.Visitor> furtherTimes,
      Faults faults) {
    this.faults = faults;
    resources = Objects.requireNonNullElse(request.resources(), List.of());
    tasks = faults.nonEmpty(request.tasks(), TASKS);
    resourcePositions = new IdTable("resource", RESOURCES, faults);
    taskPositions = new IdTable("task", TASKS, faults);
    times = new ProjectTimes(tasks, resources, request, clock, furtherTimes, faults);
    grid = times.grid();
    fixed = new FixedWork(times);
    amounts = amountGrid();
  }

  /** The model. Throws if there are faults. */
  static MappedProject map(ProjectRequest request, Faults faults) {
    return new ProjectMapper(
            request, RequestClock.of(request.timeline(), faults), visitor -> {}, faults)
        .build(ids -> {});
  }

  /** The model for a schedule that was sent along, whose faults are thrown with the request's. */
  static MappedProject map(
      ProjectRequest request, RequestClock clock, GivenSchedule schedule, Faults faults) {
    return new ProjectMapper(request, clock, schedule::visitTimes, faults)
        .build(schedule::findTasks);
  }

  private MappedProject build(Consumer<IdTable> taskReferences) {
    List<String> resourceIds = new ArrayList<>();
    List<Long> capacities = new ArrayList<>();
    List<GivenDowntime> downtime = new ArrayList<>();
    for (ProjectResource resource : resources) {
      int index = resourceIds.size();
      resourceIds.add(resourcePositions.add(resource.id()));
      capacities.add(
          amounts.roundDown(amount(resource.capacity(), RESOURCES.at(index).at("capacity"))));
      downtime.addAll(downtime(index, capacities.get(index)));
    }
    List<String> taskIds = new ArrayList<>();
    List<List<Task.Demand>> demands = new ArrayList<>();
    for (ProjectTask task : tasks) {
      checkTask(taskIds.size());
      demands.add(demands(task, TASKS.at(taskIds.size())));
      taskIds.add(taskPositions.add(task.id()));
    }
    PrecedenceGraph precedences = precedences(taskIds);
    taskReferences.accept(taskPositions);
    faults.throwIfAny();

    List<Task> model =
        IntStream.range(0, tasks.size())
            .mapToObj(task -> inWorkingTime(task, demands.get(task)))
            .toList();
    Project project =
        new Project(
            capacities, model, precedences, downtime.stream().map(this::inWorkingTime).toList());
    return new MappedProject(
        project,
        plan(),
        taskIds,
        resourceIds,
        downtime,
        times,
        new ProjectCalendar(project, times.working(), this::limitsOnClock),
        amounts,
        Stream.concat(warnings.toList().stream(), times.warnings().stream()).toList());
  }

  private void checkTask(int task) {
    if (tasks.get(task).duration() == null) {
      faults.missing(TASKS.at(task).at("duration"));
    }
    Given pin = times.pin(task);
    if (pin != null) {
      fixed.addPin(grid.nearest(pin.time()));
    } else if (Boolean.TRUE.equals(tasks.get(task).pinned())) {
      faults.add(TASKS.at(task).at("pinned"), "A pinned task needs a 'plannedStart'.");
    }
  }

  private List<GivenDowntime> downtime(int resource, long capacity) {
    List<GivenDowntime> downtime = new ArrayList<>();
    List<ResourceDowntime> spans = ProjectTimes.downtimeOf(resources.get(resource));
    for (int i = 0; i < spans.size(); i++) {
      ResourceDowntime span = spans.get(i);
      Pointer at = RESOURCES.at(resource).at("downtime").at(i);
      long units =
          span.amount() == null
              ? capacity
              : Math.min(capacity, amounts.roundUp(amount(span.amount(), at.at("amount"))));
      Given from = times.from(span, at);
      Given to = times.to(span, at);
      if (from == null) {
        faults.missing(at.at("from"));
      }
      if (to == null) {
        faults.missing(at.at("to"));
      } else if (from != null && to.time() < from.time()) {
        faults.add(to.at(), "Must not be before 'from'.");
      } else if (from != null) {
        downtime.add(new GivenDowntime(at, resource, from.time(), to.time(), units));
        fixed.addDowntime(grid.roundDown(from.time()));
      }
    }
    return downtime;
  }

  /** A milestone with the task's hard limits, in the clock's ticks. */
  private Task limitsOnClock(int task) {
    Given release = times.release(task);
    Given deadline = times.deadline(task);
    Given pin = times.pin(task);
    long first = release == null ? 0 : Math.max(0, grid.roundUp(release.time()));
    return new Task(
        0,
        List.of(),
        pin == null ? times.nextStep(first) : first,
        deadline == null ? Task.NO_DEADLINE : grid.roundDown(deadline.time()),
        pin == null ? Task.NO_PIN : grid.nearest(pin.time()));
  }

  private Task inWorkingTime(int task, List<Task.Demand> demands) {
    WorkingTime working = times.working();
    Task limits = limitsOnClock(task);
    long exact = times.exactDuration(task);
    long duration = times.nextStep(exact);
    long pin = working.workBefore(limits.pin());
    if (limits.isPinned() && exact > 0 && times.isInBreak(limits.pin())) {
      pin = PIN_IN_BREAK;
    } else if (limits.isPinned() && exact > 0) {
      long end = working.completes(pin + exact);
      duration =
          end >= WorkingTime.NEVER
              ? duration
              : working.workBefore(fixed.heldUntil(end, limits.deadline())) - pin;
    }
    return new Task(
        duration,
        demands,
        working.workBefore(limits.release()),
        limits.hasDeadline() ? working.workBefore(limits.deadline()) : Task.NO_DEADLINE,
        pin);
  }

  private Downtime inWorkingTime(GivenDowntime given) {
    Span span = fixed.around(grid.roundDown(given.from()), grid.roundUp(given.to()));
    long from = times.working().workBefore(Math.max(0, span.start()));
    long to =
        given.from() == given.to() ? from : times.working().workBefore(Math.max(0, span.end()));
    return new Downtime(given.resource(), from, to, given.amount());
  }

  private @Nullable ProjectSchedule plan() {
    long[] starts = new long[tasks.size()];
    for (int task = 0; task < starts.length; task++) {
      Given planned = times.plannedStart(task);
      starts[task] = planned == null ? ProjectSchedule.UNPLANNED : grid.nearest(planned.time());
    }
    long latest = Arrays.stream(starts).max().orElse(ProjectSchedule.UNPLANNED);
    if (latest == ProjectSchedule.UNPLANNED) {
      return null;
    }
    boolean demandsSteps = times.demandsSteps(latest);
    for (int task = 0; demandsSteps && task < starts.length; task++) {
      starts[task] =
          starts[task] == ProjectSchedule.UNPLANNED ? starts[task] : times.nextStep(starts[task]);
    }
    return new ProjectSchedule(starts);
  }

  private List<Task.Demand> demands(ProjectTask given, Pointer at) {
    List<Task.Demand> demands = new ArrayList<>();
    demandsOf(given)
        .forEach(
            (id, amount) -> {
              Pointer place = at.at("demands").at(id);
              int resource = resourcePositions.find(id, place);
              long units = amounts.roundUp(amount(amount, place));
              if (resource != IdTable.UNKNOWN && units > 0) {
                demands.add(new Task.Demand(resource, units));
              }
            });
    return List.copyOf(demands);
  }

  private double amount(@Nullable Double given, Pointer at) {
    if (given == null) {
      faults.missing(at);
      return 0;
    }
    if (!faults.inRange(given, 0, MOST_AMOUNT, at)) {
      return 0;
    }
    if (!amounts.isExact(given)) {
      warnings.add(
          at,
          "Is rounded to a multiple of " + Decimals.text(amounts.time(1)) + ", to the safe side.");
    }
    return given;
  }

  /** Amounts become whole units just as times become ticks. */
  private TimeGrid amountGrid() {
    double[] all =
        Stream.concat(
                resources.stream()
                    .flatMap(
                        resource ->
                            Stream.concat(
                                Stream.ofNullable(resource.capacity()),
                                ProjectTimes.downtimeOf(resource).stream()
                                    .map(ResourceDowntime::amount))),
                tasks.stream().flatMap(task -> demandsOf(task).values().stream()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .filter(amount -> amount >= 0 && amount <= MOST_AMOUNT)
            .toArray();
    return TimeGrid.fitting(all, null, Arrays.stream(all).max().orElse(0) * 1_000).orElseThrow();
  }

  private PrecedenceGraph precedences(List<String> ids) {
    PrecedenceGraph.Builder builder = PrecedenceGraph.builder(tasks.size());
    for (int task = 0; task < tasks.size(); task++) {
      List<String> predecessors = predecessorsOf(task);
      for (int i = 0; i < predecessors.size(); i++) {
        int before =
            taskPositions.find(predecessors.get(i), TASKS.at(task).at("predecessors").at(i));
        if (before != IdTable.UNKNOWN) {
          builder.add(before, task);
        }
      }
    }
    PrecedenceGraph graph = builder.build();
    List<Integer> cycle = graph.findCycle();
    if (!cycle.isEmpty()) {
      int closing = predecessorsOf(cycle.get(0)).indexOf(ids.get(cycle.get(cycle.size() - 1)));
      faults.cycle(
          TASKS.at(cycle.get(0)).at("predecessors").at(closing),
          cycle,
          task -> UserText.quoted(ids.get(task)));
    }
    return graph;
  }

  private List<String> predecessorsOf(int task) {
    return Objects.requireNonNullElse(tasks.get(task).predecessors(), List.of());
  }

  private static Map<String, Double> demandsOf(ProjectTask task) {
    return Objects.requireNonNullElse(task.demands(), Map.of());
  }
}
