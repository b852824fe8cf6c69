package dev.termin.project.solver;

import dev.termin.core.Budget;
import dev.termin.core.Conflicts;
import dev.termin.core.Incumbent;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.project.model.Downtime;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectConstraint.Kind;
import dev.termin.project.model.Task;
import dev.termin.project.solver.geometric.ChainCover;
import dev.termin.project.solver.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explains an infeasible project, by solving it again and again with some of its demands left out.
 */
final class ProjectConflicts {
  /** No single test may use up the time of all the others. */
  private static final double SHARE_PER_TEST = 0.25;

  private final Project project;
  private final CpSat cpSat;

  ProjectConflicts(Project project, CpSat cpSat) {
    this.project = project;
    this.cpSat = cpSat;
  }

  /** The demands that clash, and then the capacities that they clash on. */
  List<ProjectConstraint> find(Budget budget) {
    List<ProjectConstraint> all = demands();
    List<ProjectConstraint> clash =
        all.stream()
            .filter(this::exceedsCapacity)
            .findFirst()
            .map(List::of)
            .orElseGet(
                () ->
                    Conflicts.narrow(
                        all,
                        kept ->
                            !budget.isOver() && isInfeasible(kept, budget.part(SHARE_PER_TEST))));
    Stream<ProjectConstraint> capacities =
        clash.stream()
            .filter(demand -> demand.kind() == Kind.DEMAND)
            .map(demand -> new ProjectConstraint(Kind.CAPACITY, 0, demand.other()))
            .distinct();
    return Stream.concat(clash.stream(), capacities).toList();
  }

  /** The project with these demands alone. */
  Project keepingOnly(Set<ProjectConstraint> kept) {
    List<Task> tasks = new ArrayList<>();
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(project.tasks().size());
    for (Task task : project.tasks()) {
      int index = tasks.size();
      tasks.add(
          new Task(
              task.duration(),
              task.demands().stream()
                  .filter(
                      demand ->
                          kept.contains(
                              new ProjectConstraint(Kind.DEMAND, index, demand.resource())))
                  .toList(),
              kept.contains(new ProjectConstraint(Kind.RELEASE, index, 0)) ? task.release() : 0,
              kept.contains(new ProjectConstraint(Kind.DEADLINE, index, 0))
                  ? task.deadline()
                  : Task.NO_DEADLINE,
              kept.contains(new ProjectConstraint(Kind.PIN, index, 0)) ? task.pin() : Task.NO_PIN));
      for (int before : project.precedences().predecessors(index)) {
        if (kept.contains(new ProjectConstraint(Kind.PRECEDENCE, index, before))) {
          precedences.add(before, index);
        }
      }
    }
    List<Downtime> downtime =
        IntStream.range(0, project.downtime().size())
            .filter(index -> kept.contains(new ProjectConstraint(Kind.DOWNTIME, 0, index)))
            .mapToObj(project.downtime()::get)
            .toList();
    return new Project(project.capacities(), tasks, precedences.build(), downtime);
  }

  private List<ProjectConstraint> demands() {
    List<ProjectConstraint> demands = new ArrayList<>();
    for (int index = 0; index < project.tasks().size(); index++) {
      Task task = project.tasks().get(index);
      if (task.hasDeadline()) {
        demands.add(new ProjectConstraint(Kind.DEADLINE, index, 0));
      }
      if (task.isPinned()) {
        demands.add(new ProjectConstraint(Kind.PIN, index, 0));
      }
      if (task.release() > 0) {
        demands.add(new ProjectConstraint(Kind.RELEASE, index, 0));
      }
      for (int before : project.precedences().predecessors(index)) {
        demands.add(new ProjectConstraint(Kind.PRECEDENCE, index, before));
      }
      for (Task.Demand demand : task.demands()) {
        demands.add(new ProjectConstraint(Kind.DEMAND, index, demand.resource()));
      }
    }
    for (int index = 0; index < project.downtime().size(); index++) {
      if (!project.downtime().get(index).isEmpty()) {
        demands.add(new ProjectConstraint(Kind.DOWNTIME, 0, index));
      }
    }
    // The narrowing favours what comes first, and a clash of times alone is the easier to grasp.
    return demands.stream()
        .distinct()
        .sorted(Comparator.comparing(ProjectConstraint::kind))
        .toList();
  }

  private boolean exceedsCapacity(ProjectConstraint constraint) {
    return constraint.kind() == Kind.DEMAND
        && project.tasks().get(constraint.task()).demands().stream()
            .anyMatch(
                demand ->
                    demand.resource() == constraint.other()
                        && demand.amount() > project.capacities().get(demand.resource()));
  }

  private boolean isInfeasible(List<ProjectConstraint> demands, Budget budget) {
    TaskNetwork network = new TaskNetwork(keepingOnly(new HashSet<>(demands)));
    if (!network.eachTaskFits()) {
      return true;
    }
    if (!network.hasDeadlines
        || Arrays.stream(network.resources).allMatch(needs -> needs.length == 0)) {
      return false;
    }
    Incumbent<long[]> incumbent = new Incumbent<>();
    // With this bound, the first schedule found ends the search.
    incumbent.raiseBound((double) network.horizon);
    new ProjectPortfolio(network, ChainCover.of(network.precedences), incumbent, cpSat)
        .run(ProjectMethod.AUTO, null, budget);
    return incumbent.status() == Status.INFEASIBLE;
  }
}
