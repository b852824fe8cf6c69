package dev.termin.project.api;

import static dev.termin.project.api.MappedProject.RESOURCES;
import static dev.termin.project.api.MappedProject.TASKS;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.TimeGrid;
import dev.termin.files.UserText;
import dev.termin.project.model.Project;
import dev.termin.project.model.Task;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request and builds its model. It goes on past a fault, so as to find them all. */
final class ProjectMapper {
  private static final double MOST_AMOUNT = 1e12;

  private final Faults faults;
  private final Remarks warnings = new Remarks();
  private final List<ProjectResource> resources;
  private final List<ProjectTask> tasks;
  private final IdTable resourcePositions;
  private final IdTable taskPositions;
  private final RequestTimes times;
  private final TimeGrid amounts;

  private ProjectMapper(ProjectRequest request, Faults faults) {
    this.faults = faults;
    resources = Objects.requireNonNullElse(request.resources(), List.of());
    tasks = faults.nonEmpty(request.tasks(), TASKS);
    resourcePositions = new IdTable("resource", RESOURCES, faults);
    taskPositions = new IdTable("task", TASKS, faults);
    times = new RequestTimes(this::visitTimes, request.timeStep(), faults);
    amounts = amountGrid();
  }

  /** The model. Throws if there are faults. */
  static MappedProject map(ProjectRequest request, Faults faults) {
    return new ProjectMapper(request, faults).build();
  }

  private MappedProject build() {
    List<String> resourceIds = new ArrayList<>();
    List<Long> capacities = new ArrayList<>();
    for (ProjectResource resource : resources) {
      Pointer at = RESOURCES.at(resourceIds.size()).at("capacity");
      resourceIds.add(resourcePositions.add(resource.id()));
      capacities.add(amounts.roundDown(amount(resource.capacity(), at)));
    }
    List<String> taskIds = new ArrayList<>();
    List<Task> model = new ArrayList<>();
    for (ProjectTask task : tasks) {
      taskIds.add(taskPositions.add(task.id()));
      model.add(task(task, TASKS.at(model.size())));
    }
    PrecedenceGraph precedences = precedences(taskIds);
    faults.throwIfAny();
    times.warnOfRounding(warnings);
    return new MappedProject(
        new Project(capacities, model, precedences),
        taskIds,
        resourceIds,
        times.grid(),
        amounts,
        warnings.toList());
  }

  private Task task(ProjectTask given, Pointer at) {
    if (given.duration() == null) {
      faults.missing(at.at("duration"));
    }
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
    TimeGrid grid = times.grid();
    Double deadline = given.deadline();
    return new Task(
        stepsAtLeast(given.duration()),
        demands,
        stepsAtLeast(given.release()),
        deadline == null ? Task.NO_DEADLINE : grid.stepsWithin(grid.roundDown(deadline)));
  }

  private long stepsAtLeast(@Nullable Double time) {
    return time == null ? 0 : times.grid().stepsCovering(Math.max(0, times.grid().roundUp(time)));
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
                resources.stream().map(ProjectResource::capacity),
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

  private void visitTimes(RequestTimes.Visitor visitor) {
    for (int i = 0; i < tasks.size(); i++) {
      visitor.visit(
          RequestTimes.Kind.ROUNDED_DURATION, tasks.get(i).duration(), TASKS.at(i), "duration");
      visitor.visit(RequestTimes.Kind.RELEASE, tasks.get(i).release(), TASKS.at(i), "release");
      visitor.visit(RequestTimes.Kind.DEADLINE, tasks.get(i).deadline(), TASKS.at(i), "deadline");
    }
  }

  private List<String> predecessorsOf(int task) {
    return Objects.requireNonNullElse(tasks.get(task).predecessors(), List.of());
  }

  private static Map<String, Double> demandsOf(ProjectTask task) {
    return Objects.requireNonNullElse(task.demands(), Map.of());
  }
}
