package dev.termin.scheduling.check;

import java.util.function.Consumer;

/** One thing that every schedule must keep. */
interface Rule {
  /** Reports each place where the tasks that the schedule has break the rule. */
  void check(Execution work, Consumer<Violation> report);
}
