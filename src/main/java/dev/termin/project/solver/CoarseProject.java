package dev.termin.project.solver;

import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A project in its largest possible unit of time. In some best schedule every start is a sum of
 * durations and releases, so nothing is lost, and bounds round up to whole units.
 */
record CoarseProject(Project project, long unit) {
  static CoarseProject of(Project fine) {
    long unit =
        Math.max(
            1,
            fine.tasks().stream()
                .flatMapToLong(task -> LongStream.of(task.duration(), task.release()))
                .reduce(0, CoarseProject::greatestCommonDivisor));
    List<Task> tasks =
        fine.tasks().stream()
            .map(
                task ->
                    new Task(
                        task.duration() / unit,
                        task.demands(),
                        task.release() / unit,
                        task.hasDeadline()
                            ? Math.floorDiv(task.deadline(), unit)
                            : Task.NO_DEADLINE))
            .toList();
    return new CoarseProject(new Project(fine.capacities(), tasks, fine.precedences()), unit);
  }

  ProjectSchedule refine(long[] starts) {
    return new ProjectSchedule(LongStream.of(starts).map(start -> start * unit).toArray());
  }

  /**
   * Rounding every start down keeps a valid schedule valid, since all durations are whole units.
   */
  long[] coarsen(ProjectSchedule schedule) {
    return LongStream.of(schedule.starts()).map(start -> start / unit).toArray();
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
