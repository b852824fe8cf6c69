package dev.termin.scheduling.specialist.project.population;

import dev.termin.project.model.Downtime;
import dev.termin.project.model.Project;
import dev.termin.project.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Projects made from others, so that something is known about their schedules. */
final class Variants {
  private Variants() {}

  /** The same project in finer units of time and of amounts. */
  static Project scaled(Project project, long time, long amount) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      List<Task.Demand> demands =
          task.demands().stream()
              .map(demand -> new Task.Demand(demand.resource(), amount * demand.amount()))
              .toList();
      long deadline = task.hasDeadline() ? time * task.deadline() : Task.NO_DEADLINE;
      long pin = task.isPinned() ? time * task.pin() : Task.NO_PIN;
      tasks.add(new Task(time * task.duration(), demands, time * task.release(), deadline, pin));
    }
    List<Long> capacities = project.capacities().stream().map(each -> amount * each).toList();
    List<Downtime> downtime =
        project.downtime().stream()
            .map(
                span ->
                    new Downtime(
                        span.resource(),
                        time * span.from(),
                        time * span.to(),
                        amount * span.amount()))
            .toList();
    return new Project(capacities, tasks, project.precedences(), downtime);
  }

  /** Pins one task in twenty where the schedule has it, and gives another a deadline near there. */
  static Project limitedAround(Project project, long[] starts, long slack, long seed) {
    Random random = new Random(seed);
    List<Task> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      long start = starts[tasks.size()];
      long end = start + task.duration();
      tasks.add(
          switch (random.nextInt(20)) {
            case 0 -> new Task(task.duration(), task.demands(), start, end);
            case 1 -> new Task(task.duration(), task.demands(), 0, end + slack);
            default -> task;
          });
    }
    return new Project(project.capacities(), tasks, project.precedences());
  }
}
