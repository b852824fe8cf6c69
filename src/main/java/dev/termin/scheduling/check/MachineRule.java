package dev.termin.scheduling.check;

import java.util.function.Consumer;

/** A machine works on one task at a time, and is set up for it first. */
final class MachineRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    for (int task : work.tasks().filter(work::occupiesMachine).toArray()) {
      int previous = work.previous(task);
      boolean needsSetup = work.setup(task) > 0;
      if (previous == Execution.NOTHING) {
        if (needsSetup && work.setupStart(task) < 0) {
          report.accept(Violation.of(Violation.Kind.SETUP, task));
        }
      } else if (work.start(task) < work.end(previous)) {
        report.accept(Violation.of(Violation.Kind.MACHINE_OVERLAP, previous, task));
      } else if (needsSetup && work.setupStart(task) < work.end(previous)) {
        report.accept(Violation.of(Violation.Kind.SETUP, previous, task));
      }
    }
  }
}
