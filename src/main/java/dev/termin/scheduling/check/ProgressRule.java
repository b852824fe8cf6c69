package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Progress;
import java.util.function.Consumer;

/**
 * Work that has not begun starts and is set up no sooner than now, and stays where it is frozen.
 */
final class ProgressRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    Progress progress = work.model().progress();
    if (progress.isNone()) {
      return;
    }
    work.tasks()
        .filter(task -> work.start(task) >= 0 && work.start(task) < progress.now())
        .forEach(task -> report.accept(Violation.of(Violation.Kind.NOW, task)));
    long[] setupsFrom = BegunWork.setupsFrom(work);
    work.tasks()
        .filter(
            task ->
                work.setup(task) > 0
                    && work.start(task) >= progress.now()
                    && work.setupStart(task) < setupsFrom[work.machine(task)])
        .forEach(task -> report.accept(Violation.of(Violation.Kind.SETUP, task)));
    new Evaluation(work)
        .moved()
        .filter(task -> progress.freezes(work.model().tasks().get(task).plan()))
        .forEach(task -> report.accept(Violation.of(Violation.Kind.FROZEN, task)));
  }
}
