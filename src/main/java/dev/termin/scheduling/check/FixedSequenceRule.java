package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Model;
import java.util.List;
import java.util.function.Consumer;

/** A machine with a fixed sequence does just what that lists, one after the other. */
final class FixedSequenceRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    Model model = work.model();
    int[] listedOn = model.listedOn();
    work.tasks()
        .filter(task -> !model.sequencesAllow(listedOn[task], work.mode(task)))
        .forEach(task -> report.accept(Violation.of(Violation.Kind.MACHINE_SEQUENCE, task)));
    for (Machine machine : model.machines()) {
      List<Integer> sequence = machine.sequence().stream().filter(work.schedule()::has).toList();
      for (int i = 1; i < sequence.size(); i++) {
        int before = sequence.get(i - 1);
        if (work.start(sequence.get(i)) < work.end(before)) {
          report.accept(Violation.of(Violation.Kind.MACHINE_SEQUENCE, before, sequence.get(i)));
        }
      }
    }
  }
}
