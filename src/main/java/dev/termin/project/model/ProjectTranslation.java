package dev.termin.project.model;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Setups;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Translates between this library's records and the one model. Internal: it may change. */
public final class ProjectTranslation {
  private ProjectTranslation() {}

  /**
   * The model.
   *
   * @param plan where the tasks that are not pinned stand today, as far as it has them
   */
  public static Model toModel(Project project, @Nullable ProjectSchedule plan) {
    List<dev.termin.scheduling.model.Task> tasks = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (Task task : project.tasks()) {
      int index = tasks.size();
      Plan planned = plan != null && plan.has(index) ? new Plan(plan.start(index), 0, false) : null;
      List<Mode.Demand> demands =
          task.demands().stream().map(it -> new Mode.Demand(it.resource(), it.amount())).toList();
      tasks.add(
          new dev.termin.scheduling.model.Task(
              Integer.toString(index),
              index,
              List.of(new Mode(Mode.NO_MACHINE, task.duration(), demands)),
              WorkingTime.ALWAYS,
              Setups.NO_FAMILY,
              true,
              new Limits(task.release(), task.deadline()),
              null,
              task.isPinned() ? new Plan(task.pin(), 0, true) : planned));
      for (int before : project.precedences().predecessors(index)) {
        links.add(Link.precedence(before, index, 0));
      }
    }
    List<Resource> resources =
        IntStream.range(0, project.capacities().size())
            .mapToObj(it -> resource(project, it))
            .toList();
    return Model.ofProject(
        TimeGrid.WHOLE, Goal.of(Objective.MAKESPAN), resources, List.of(), tasks, links);
  }

  /** What a constraint of the project's model stands for. */
  public static ProjectConstraint fromModel(Constraint constraint, Model model, Project project) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case TASK_RELEASE -> new ProjectConstraint(ProjectConstraint.Kind.RELEASE, index, 0);
      case TASK_DEADLINE -> new ProjectConstraint(ProjectConstraint.Kind.DEADLINE, index, 0);
      case PIN -> new ProjectConstraint(ProjectConstraint.Kind.PIN, index, 0);
      case LINK -> {
        Link link = model.links().get(index);
        yield new ProjectConstraint(ProjectConstraint.Kind.PRECEDENCE, link.after(), link.before());
      }
      case DEMAND -> new ProjectConstraint(ProjectConstraint.Kind.DEMAND, index, constraint.item());
      case RESOURCE_DOWNTIME ->
          new ProjectConstraint(
              ProjectConstraint.Kind.DOWNTIME,
              0,
              downtimeOf(project, index).toArray()[constraint.item()]);
      case CAPACITY -> new ProjectConstraint(ProjectConstraint.Kind.CAPACITY, 0, index);
      default -> throw new IllegalArgumentException("A project has no " + constraint.kind());
    };
  }

  private static Resource resource(Project project, int index) {
    return new Resource(
        Integer.toString(index),
        project.capacities().get(index),
        downtimeOf(project, index)
            .mapToObj(project.downtime()::get)
            .map(it -> new Resource.Downtime(it.from(), it.to(), it.amount()))
            .toList());
  }

  private static IntStream downtimeOf(Project project, int resource) {
    return IntStream.range(0, project.downtime().size())
        .filter(index -> project.downtime().get(index).resource() == resource);
  }
}
