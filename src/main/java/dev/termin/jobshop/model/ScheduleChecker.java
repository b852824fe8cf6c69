package dev.termin.jobshop.model;

import dev.termin.scheduling.check.Checker;
import java.util.List;

/** Finds every rule that a schedule breaks. */
public final class ScheduleChecker {
  /** The rules of a job shop. */
  public enum Rule {
    TIME_STEP,
    RELEASE,
    DEADLINE,
    PIN,
    /** It starts in a break, or its machine never works long enough. */
    WORKING_TIME,
    /** It runs over a break, though it may not. */
    PAUSE,
    ROUTE,
    PRECEDENCE,
    /** Two are out of the fixed sequence, or one is on the wrong side of being listed in it. */
    MACHINE_SEQUENCE,
    MACHINE_OVERLAP,
    /** Too little working time lies before it, since the previous operation or since time 0. */
    SETUP
  }

  /** A broken rule and the operations that break it, in the sequence that the rule wants. */
  public record Violation(Rule rule, List<Integer> operations) {}

  private ScheduleChecker() {}

  public static List<Violation> violations(JobShop shop, ShopSchedule schedule) {
    return violations(new ScheduledWork(shop, schedule));
  }

  public static List<Violation> violations(ScheduledWork work) {
    return Checker.violations(work.execution).stream().map(ShopTranslation::fromModel).toList();
  }
}
