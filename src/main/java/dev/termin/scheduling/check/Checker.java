package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds every rule that a schedule breaks. Tasks that it lacks break none. */
public final class Checker {
  private static final List<Rule> RULES =
      List.of(
          new TimeStepRule(),
          new PinRule(),
          new LimitsRule(),
          new WorkingTimeRule(),
          new MachineRule(),
          new LinkRule(),
          new FixedSequenceRule(),
          new CapacityRule(),
          new MaterialRule());

  private Checker() {}

  public static List<Violation> violations(Execution work) {
    Set<Violation> found = new LinkedHashSet<>();
    RULES.forEach(rule -> rule.check(work, found::add));
    return List.copyOf(found);
  }

  /** Whether the schedule has every task, and breaks no rule. */
  public static boolean accepts(Execution work) {
    return work.schedule().isComplete() && violations(work).isEmpty();
  }

  /** What a solver's schedule means. Throws rather than let one leave that breaks a rule. */
  public static Execution verified(Model model, Schedule schedule, String foundBy) {
    Execution work = new Execution(model, schedule);
    if (!accepts(work)) {
      throw new IllegalStateException(
          foundBy + " gave a schedule with " + violations(work).stream().limit(3).toList());
    }
    return work;
  }
}
