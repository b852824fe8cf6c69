package dev.termin.scheduling.exact.sat;

import dev.termin.core.Budget;
import dev.termin.core.Lazy;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.timing.Instance;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Decides when a portfolio's first thread lends its core to CP-SAT. A run forgets all that it has
 * learnt, so turns are few and long, and begin once the other searches have stalled. Not
 * thread-safe.
 */
final class CpSatTurns {
  /** Up to this size a proof is likely, and the local search has little left to find. */
  private static final int SMALL = 250;

  /** Up to this size an exact search still raises the bound. */
  private static final int MEDIUM = 600;

  /** With setups, breaks or a sum to minimise, a proof is likely only up to this size. */
  private static final int SMALL_IF_RICH = 60;

  /** What the project specialist cannot take, and CP-SAT searches as well as the general search. */
  private static final Set<Feature> ITS_STRENGTHS =
      EnumSet.of(
          Feature.GENERALISED_LINKS, Feature.MATERIALS, Feature.MULTIPLE_MODES, Feature.MACHINES);

  private static final double SMALL_SHARE_OF_ALL_THREADS = 0.25;
  private static final double MEDIUM_SHARE_OF_ALL_THREADS = 0.1;
  private static final double LARGEST_SHARE_OF_THREAD = 0.6;

  /** Beyond this gap CP-SAT hardly ever proves a project, and gets a fifth of its share. */
  private static final double CLOSE_GAP = 0.05;

  private static final double SHARE_BEYOND_THE_GAP = 0.2;

  /** The search has stalled when it has found nothing in this last part of the time. */
  private static final double STALL_SHARE = 0.25;

  /**
   * A specialist proves most small models sooner than CP-SAT, which learns more in the long run.
   */
  private static final double PATIENCE_WITH_A_SPECIALIST = 4;

  private static final double PATIENCE_WITHOUT = 0.15;

  /** Later turns are this many times the time gone by, so the others are never held up for long. */
  private static final double GROWTH = 3;

  private static final double FIRST_TURN_SECONDS = 10;

  private final Stage stage;
  private final Supplier<CpSatSearch> search;
  private final BooleanSupplier specialistIsProving;
  private final Budget budget;
  private double spentSeconds;
  private double lastObjective = Double.NaN;
  private double waitingSince;

  CpSatTurns(CpSat cpSat, Stage stage, BooleanSupplier specialistIsProving, Budget budget) {
    this.stage = stage;
    this.specialistIsProving = specialistIsProving;
    this.budget = budget;
    search = Lazy.of(() -> new CpSatSearch(cpSat.withoutWaiting(), stage));
  }

  /** Gives CP-SAT a turn if one is due, and tells whether it may want another. */
  boolean takeIfDue() {
    double now = seconds(budget.elapsed());
    double objective = stage.incumbent.objective();
    if (objective != lastObjective) {
      lastObjective = objective;
      waitingSince = now;
    }
    double share = share();
    if (share == 0) {
      return false;
    }
    if (stage.instance.has(Feature.RESOURCES)
        && Collections.disjoint(stage.instance.features, ITS_STRENGTHS)
        && Double.isFinite(objective)
        && stage.incumbent.lowerBound() < (1 - CLOSE_GAP) * objective) {
      share *= SHARE_BEYOND_THE_GAP;
    }
    double patience =
        specialistIsProving.getAsBoolean() ? PATIENCE_WITH_A_SPECIALIST : PATIENCE_WITHOUT;
    if (now - waitingSince < Math.max(patience, STALL_SHARE * now) || spentSeconds >= share * now) {
      return true;
    }
    double allowance = share * (now + seconds(budget.timeLeft())) - spentSeconds;
    double turn = Math.min(allowance, Math.max(FIRST_TURN_SECONDS, GROWTH * now));
    boolean goesOn = search.get().advance(budget.turn(Duration.ofNanos((long) (turn * 1e9)), 0), 1);
    waitingSince = seconds(budget.elapsed());
    spentSeconds += waitingSince - now;
    return goesOn;
  }

  /** Its share of the first thread. Any size that it takes is worth a try for a first schedule. */
  double share() {
    Instance instance = stage.instance;
    boolean rich =
        stage.criterion != Criterion.MINIMAX
            || instance.has(Feature.SETUPS)
            || instance.has(Feature.MACHINE_BREAKS);
    if (stage.incumbent.best() == null) {
      return share(Math.min(instance.size, MEDIUM), budget);
    }
    return rich && instance.size > SMALL_IF_RICH ? 0 : share(instance.size, budget);
  }

  /** Nothing under a work limit, because whether a child is free does not repeat. */
  static double share(int size, Budget budget) {
    if (budget.hasWorkLimit() || size > MEDIUM) {
      return 0;
    }
    double ofAll = size <= SMALL ? SMALL_SHARE_OF_ALL_THREADS : MEDIUM_SHARE_OF_ALL_THREADS;
    return Math.min(LARGEST_SHARE_OF_THREAD, ofAll * budget.threads());
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}
