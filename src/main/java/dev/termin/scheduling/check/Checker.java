package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Schedule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Finds every rule that a schedule breaks. Tasks that it lacks break none, and work that has begun
 * only has to be where it is.
 */
public final class Checker {
  private static final List<Rule> RULES =
      List.of(
          new TimeStepRule(),
          new PinRule(),
          new ProgressRule(),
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
    Progress progress = work.model().progress();
    found.removeIf(it -> progress.hasBegun(it.subject()) && it.kind() != Violation.Kind.PIN);
    return List.copyOf(found);
  }

  /** Whether the schedule has every task, and breaks no rule but as a concession. */
  public static boolean accepts(Execution work) {
    return work.schedule().isComplete()
        && violations(work).stream().allMatch(it -> isConcession(it, work.model()));
  }

  /** Whether the rule is one that gives way where the model's progress leaves no choice. */
  public static boolean isConcession(Violation violation, Model model) {
    Progress progress = model.progress();
    int task = violation.subject();
    return switch (violation.kind()) {
      case FROZEN -> true;
      case PIN ->
          !progress.hasBegun(task)
              && progress.overrides(Objects.requireNonNull(model.tasks().get(task).pin()));
      case DEADLINE -> progress.overridesDeadlines();
      case MAX_LAG -> progress.hasBegun(violation.tasks().get(0));
      default -> false;
    };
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
