package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Model;
import java.util.function.Consumer;

/** Work starts on the time step, unless it is pinned. */
final class TimeStepRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    Model model = work.model();
    work.tasks()
        .filter(task -> work.start(task) % model.grid().step() != 0)
        .filter(task -> model.tasks().get(task).pin() == null)
        .forEach(task -> report.accept(Violation.of(Violation.Kind.TIME_STEP, task)));
  }
}
