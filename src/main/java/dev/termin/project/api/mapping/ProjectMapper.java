package dev.termin.project.api.mapping;

import static dev.termin.project.api.mapping.MappedProject.TASKS;

import dev.termin.core.PrecedenceGraph;
import dev.termin.files.UserText;
import dev.termin.project.api.mapping.ProjectTimes.Given;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectResource;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a request and builds its model. It goes on past a fault, so as to find them all. */
public final class ProjectMapper {

  private final Faults faults;
  private final Remarks warnings = new Remarks();
  private final ResourceMapper resources;
  private final List<ProjectTask> tasks;
  private final IdTable taskPositions;
  private final ProjectTimes times;
  private final Placement placement;

  private ProjectMapper(
      ProjectRequest request,
      RequestClock clock,
      Consumer<RequestTimes.Visitor> furtherTimes,
      Faults faults) {
    this.faults = faults;
    List<ProjectResource> given = Objects.requireNonNullElse(request.resources(), List.of());
    tasks = faults.nonEmpty(request.tasks(), TASKS);

    taskPositions = new IdTable("task", TASKS, faults);
    times = new ProjectTimes(tasks, given, request, clock, furtherTimes, faults);

    resources = new ResourceMapper(given, tasks, times, faults, warnings);
    placement = Objects.requireNonNullElse(request.placement(), Placement.EARLY);
  }

  /** The model. Throws if there are faults. */
  public static MappedProject map(ProjectRequest request, Faults faults) {
    return new ProjectMapper(
            request, RequestClock.of(request.timeline(), faults), visitor -> {}, faults)
        .build(ids -> {});
  }

  /** The model for a schedule that was sent along, whose faults are thrown with the request's. */
  public static MappedProject map(
      ProjectRequest request, RequestClock clock, GivenSchedule schedule, Faults faults) {
    return new ProjectMapper(request, clock, schedule::visitTimes, faults)
        .build(schedule::findTasks);
  }

  private MappedProject build(Consumer<IdTable> taskReferences) {
    List<String> taskIds = new ArrayList<>();
    List<List<Mode.Demand>> demands = new ArrayList<>();
    for (ProjectTask task : tasks) {
      checkTask(taskIds.size());
      demands.add(resources.demands(task, TASKS.at(taskIds.size())));
      taskIds.add(taskPositions.add(task.id()));
    }
    List<Link> precedences = precedences(taskIds);
    taskReferences.accept(taskPositions);
    faults.throwIfAny();

    List<Task> work =
        IntStream.range(0, tasks.size())
            .mapToObj(task -> task(task, taskIds.get(task), demands.get(task)))
            .toList();
    Model model =
        Model.ofProject(
            times.grid(),
            new Goal(Objective.MAKESPAN, placement),
            resources.build(),
            work,
            precedences);
    return new MappedProject(
        model,
        resources.downtime,
        times,
        resources.amounts,
        Stream.concat(warnings.toList().stream(), times.warnings().stream()).toList());
  }

  private void checkTask(int task) {
    if (tasks.get(task).duration() == null) {
      faults.missing(TASKS.at(task).at("duration"));
    }
    if (times.pin(task) == null && Boolean.TRUE.equals(tasks.get(task).pinned())) {
      faults.add(TASKS.at(task).at("pinned"), "A pinned task needs a 'plannedStart'.");
    }
  }

  private Task task(int index, String id, List<Mode.Demand> demands) {
    RequestTimes all = times.all();
    long duration = all.ticks(Kind.DURATION, Objects.requireNonNull(tasks.get(index).duration()));
    Given release = times.release(index);
    Given deadline = times.deadline(index);
    Given planned = times.plannedStart(index);
    return new Task(
        id,
        index,
        List.of(new Mode(Mode.NO_MACHINE, duration, demands)),
        times.working(),
        Setups.NO_FAMILY,
        true,
        new Limits(
            release == null ? 0 : Math.max(0, all.ticks(Kind.RELEASE, release.time())),
            deadline == null ? Limits.NO_DEADLINE : all.ticks(Kind.DEADLINE, deadline.time())),
        null,
        planned == null
            ? null
            : new Plan(all.ticks(Kind.PLANNED_START, planned.time()), 0, times.pin(index) != null));
  }

  private List<Link> precedences(List<String> ids) {
    List<Link> links = new ArrayList<>();
    PrecedenceGraph.Builder builder = PrecedenceGraph.builder(tasks.size());
    for (int task = 0; task < tasks.size(); task++) {
      List<String> predecessors = predecessorsOf(task);
      for (int i = 0; i < predecessors.size(); i++) {
        int before =
            taskPositions.find(predecessors.get(i), TASKS.at(task).at("predecessors").at(i));
        if (before != IdTable.UNKNOWN) {
          builder.add(before, task);
          links.add(Link.precedence(before, task, 0));
        }
      }
    }
    List<Integer> cycle = builder.build().findCycle();
    if (!cycle.isEmpty()) {
      int closing = predecessorsOf(cycle.get(0)).indexOf(ids.get(cycle.get(cycle.size() - 1)));
      faults.cycle(
          TASKS.at(cycle.get(0)).at("predecessors").at(closing),
          cycle,
          task -> UserText.quoted(ids.get(task)));
    }
    return links;
  }

  private List<String> predecessorsOf(int task) {
    return Objects.requireNonNullElse(tasks.get(task).predecessors(), List.of());
  }
}
