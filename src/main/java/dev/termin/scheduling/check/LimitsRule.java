package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Order;
import java.util.function.Consumer;

/** Tasks and orders start no sooner than their release or time 0, and end by their deadline. */
final class LimitsRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    work.tasks()
        .forEach(task -> check(work, work.model().tasks().get(task).limits(), task, task, report));
    for (Order order : work.model().orders()) {
      check(work, order.limits(), work.firstOf(order), order.last(), report);
      // Once some of it has begun, any of the rest may be the first or the last.
      if (!work.model().progress().facts().isEmpty()
          && order.tasks().anyMatch(work.model().progress()::hasBegun)) {
        order.tasks().forEach(task -> check(work, order.limits(), task, task, report));
      }
    }
  }

  private static void check(
      Execution work, Limits limits, int first, int last, Consumer<Violation> report) {
    if (work.schedule().has(first) && work.start(first) < Math.max(0, limits.release())) {
      report.accept(Violation.of(Violation.Kind.RELEASE, first));
    }
    if (work.end(last) > limits.deadline()) {
      report.accept(Violation.of(Violation.Kind.DEADLINE, last));
    }
  }
}
