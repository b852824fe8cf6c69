package dev.termin.scheduling.search.state;

import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.timing.Instance;
import java.util.EnumSet;
import java.util.Set;

/**
 * The debug mode: after every move, the checker and a score from scratch must agree with what the
 * search has kept up. It makes a search a hundred times slower.
 */
public final class Rescoring {
  /** The system property that turns it on. */
  public static final String PROPERTY = "termin.rescore";

  private static final Set<Violation.Kind> MEASURED_AS_OVERRUN =
      EnumSet.of(
          Violation.Kind.DEADLINE,
          Violation.Kind.PIN,
          Violation.Kind.WORKING_TIME,
          Violation.Kind.PRECEDENCE,
          Violation.Kind.MAX_LAG,
          Violation.Kind.TRANSFER,
          Violation.Kind.MATERIAL);

  private Rescoring() {}

  public static boolean isOn() {
    return Boolean.getBoolean(PROPERTY);
  }

  /** Throws if they differ. */
  public static void verify(IncrementalSchedule schedule) {
    Execution work = new Execution(schedule.instance.model, schedule.table.toSchedule());
    if (work.makespan() >= Instance.OPEN) {
      return;
    }
    RunningScore score = schedule.score;
    for (Violation violation : Checker.violations(work)) {
      if (score.keepsLimits() || !MEASURED_AS_OVERRUN.contains(violation.kind())) {
        throw new IllegalStateException("The search has missed " + violation);
      }
    }
    Evaluation fresh = new Evaluation(work);
    compare("total penalty", score.sum(RunningScore.PENALTY), fresh.totalPenalty());
    compare("other costs", score.sum(RunningScore.COST), fresh.otherCosts());
    compare("moves", score.sum(RunningScore.MOVES), (double) fresh.moved().count());
    compare(
        "setups",
        score.sum(RunningScore.SETUP),
        (double) work.tasks().mapToLong(work::setup).sum());
  }

  private static void compare(String what, double kept, double fresh) {
    if (Math.abs(kept - fresh) > 1e-6 * Math.max(1, Math.abs(fresh))) {
      throw new IllegalStateException(
          "The search has %s for the %s, and the schedule %s".formatted(kept, what, fresh));
    }
  }
}
