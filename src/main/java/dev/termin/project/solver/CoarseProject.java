package dev.termin.project.solver;

import dev.termin.project.model.Downtime;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A project in its largest possible unit of time. In some best schedule every start is a sum of
 * durations, releases, pins and the ends of downtime, so nothing is lost, and bounds round up to
 * whole units.
 */
record CoarseProject(Project project, long unit) {
  static CoarseProject of(Project fine) {
    LongStream ofTasks =
        fine.tasks().stream()
            .flatMapToLong(
                task ->
                    LongStream.of(
                        task.duration(),
                        task.release(),
                        task.isPinned() ? Math.abs(task.pin()) : 0));
    LongStream ofDowntime =
        fine.downtime().stream()
            .filter(span -> !span.isEmpty())
            .flatMapToLong(span -> LongStream.of(span.from(), span.to()));
    long unit =
        Math.max(
            1,
            LongStream.concat(ofTasks, ofDowntime).reduce(0, CoarseProject::greatestCommonDivisor));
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
                            : Task.NO_DEADLINE,
                        task.isPinned() ? task.pin() / unit : Task.NO_PIN))
            .toList();
    List<Downtime> downtime =
        fine.downtime().stream()
            .map(
                span ->
                    new Downtime(
                        span.resource(), span.from() / unit, span.to() / unit, span.amount()))
            .toList();
    return new CoarseProject(
        new Project(fine.capacities(), tasks, fine.precedences(), downtime), unit);
  }

  ProjectSchedule refine(long[] starts) {
    return new ProjectSchedule(LongStream.of(starts).map(start -> start * unit).toArray());
  }

  /**
   * Rounding every start down keeps a valid schedule valid, since all other times are whole units.
   */
  long[] coarsen(ProjectSchedule schedule) {
    return LongStream.of(schedule.starts())
        .map(start -> start == ProjectSchedule.UNPLANNED ? start : start / unit)
        .toArray();
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
