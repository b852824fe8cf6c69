package dev.termin.scheduling.check;

import java.util.function.Consumer;

/** Pinned work keeps its planned start and mode. */
final class PinRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    new Evaluation(work)
        .moved()
        .filter(task -> work.model().tasks().get(task).pin() != null)
        .forEach(task -> report.accept(Violation.of(Violation.Kind.PIN, task)));
  }
}
