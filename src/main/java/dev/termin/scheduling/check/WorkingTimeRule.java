package dev.termin.scheduling.check;

import dev.termin.core.WorkingTime;
import java.util.function.Consumer;

/** Work starts in working time, gets done, and runs over a break only if it may pause. */
final class WorkingTimeRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    for (int task : work.tasks().toArray()) {
      long start = work.start(task);
      long end = work.end(task);
      if (end >= WorkingTime.NEVER || work.openTime(task).nextWorking(start) != start) {
        report.accept(Violation.of(Violation.Kind.WORKING_TIME, task));
      } else if (!work.model().tasks().get(task).pausable() && end - start > work.duration(task)) {
        report.accept(Violation.of(Violation.Kind.PAUSE, task));
      }
    }
  }
}
