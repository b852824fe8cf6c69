package dev.termin.scheduling.specialist;

import dev.termin.core.PrecedenceGraph;
import dev.termin.project.model.Downtime;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectConstraint.Kind;
import dev.termin.project.model.Task;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.specialist.project.network.Activity;
import dev.termin.scheduling.specialist.project.network.Outage;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The library's projects in the forms that tests of the engines need. */
public final class Networks {
  private Networks() {}

  public static TaskNetwork of(Project project) {
    return new TaskNetwork(
        project.capacities().stream().mapToLong(Long::longValue).toArray(),
        project.tasks().stream().map(Networks::activity).toList(),
        project.precedences(),
        project.downtime().stream()
            .map(it -> new Outage(it.resource(), it.from(), it.to(), it.amount()))
            .toList());
  }

  /** The project with these constraints alone, written without the solver's help. */
  public static Project keeping(Project project, Set<ProjectConstraint> kept) {
    List<Task> tasks = new ArrayList<>();
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(project.tasks().size());
    for (Task task : project.tasks()) {
      int index = tasks.size();
      tasks.add(
          new Task(
              task.duration(),
              task.demands().stream()
                  .filter(it -> has(kept, Kind.DEMAND, index, it.resource()))
                  .toList(),
              has(kept, Kind.RELEASE, index, 0) ? task.release() : 0,
              has(kept, Kind.DEADLINE, index, 0) ? task.deadline() : Task.NO_DEADLINE,
              has(kept, Kind.PIN, index, 0) ? task.pin() : Task.NO_PIN));
      IntStream.of(project.precedences().predecessors(index))
          .filter(before -> has(kept, Kind.PRECEDENCE, index, before))
          .forEach(before -> precedences.add(before, index));
    }
    List<Downtime> downtime =
        IntStream.range(0, project.downtime().size())
            .filter(index -> has(kept, Kind.DOWNTIME, 0, index))
            .mapToObj(project.downtime()::get)
            .toList();
    return new Project(project.capacities(), tasks, precedences.build(), downtime);
  }

  private static boolean has(Set<ProjectConstraint> kept, Kind kind, int task, int other) {
    return kept.contains(new ProjectConstraint(kind, task, other));
  }

  private static Activity activity(Task task) {
    return new Activity(
        task.duration(),
        task.demands().stream().map(it -> new Mode.Demand(it.resource(), it.amount())).toList(),
        task.firstStart(),
        task.lastEnd());
  }
}
