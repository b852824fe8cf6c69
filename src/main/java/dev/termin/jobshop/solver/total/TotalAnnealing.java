package dev.termin.jobshop.solver.total;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.floor.FloorWindows;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Simulated annealing over valid schedules, in ever longer rounds that each begin at the best one.
 * Short rounds give good answers early, and the last takes all that is left of the budget. The
 * temperature follows a falling share of accepted setbacks, so it needs no unit. Not thread-safe.
 */
final class TotalAnnealing {
  /** Beyond this, exact times after every move cost more than they gain. */
  private static final int MOST_TIMED_EXACTLY = 1_000;

  private static final int FIRST_ROUND = 2_000;
  private static final int GROWTH = 6;
  private static final int BATCH = 16;

  /** The share of setbacks accepted at the start of a long round, and its fall until the end. */
  private static final double HOTTEST = 0.45;

  private static final double COOLING = 0.1;

  /** A round with fewer moves for each operation cannot recover from full heat, and gets less. */
  private static final double MOVES_FOR_FULL_HEAT = 2000;

  /** How far one accepted setback lowers the temperature. */
  private static final double GAIN = 0.005;

  private static final int MOVES_PER_OPERATION_BETWEEN_RESETS = 20;

  private final TotalCosts costs;
  private final Incumbent<ShopSchedule> incumbent;
  private final String method;
  private final Budget whole;
  private final SplittableRandom random;
  private final Layout layout;
  private final Retiming retiming;
  private final TotalMoves moves;
  private final int size;

  private double length;
  private long done;
  private double usedAtStart;
  private boolean isLast;
  private double temperature;
  private long sinceOffer;
  private long sinceReset;
  private boolean ready;

  /** A search that cools over the whole budget. The incumbent must have a schedule. */
  TotalAnnealing(
      TotalCosts costs,
      FloorWindows limits,
      Incumbent<ShopSchedule> incumbent,
      String method,
      Budget whole,
      SplittableRandom random) {
    this.costs = costs;
    this.incumbent = incumbent;
    this.method = method;
    this.whole = whole;
    this.random = random;
    size = costs.floor.size;
    layout = new Layout(costs.floor);
    GroupTiming timing = costs.anyCanBeEarly ? new GroupTiming(costs, layout, limits) : null;
    retiming =
        timing != null && costs.timingIsExact && size <= MOST_TIMED_EXACTLY
            ? new ExactRetiming(costs, layout, timing)
            : new RippleRetiming(costs, layout, timing);
    moves = new TotalMoves(costs, layout, retiming, random);
  }

  /** Searches until the turn is over. */
  void advance(Budget turn) {
    while (!incumbent.isClosed() && !turn.isOver()) {
      if (!ready || progress() >= 1) {
        beginRound();
      } else if (sinceReset > FIRST_ROUND + (long) MOVES_PER_OPERATION_BETWEEN_RESETS * size) {
        reset();
      } else {
        double heat = HOTTEST * Math.min(1, length / size / MOVES_FOR_FULL_HEAT);
        double share = heat * Math.pow(COOLING, progress());
        for (int i = 0; i < BATCH; i++) {
          step(share);
        }
      }
      turn.spend(BATCH);
    }
    if (ready) {
      offer();
    }
  }

  private double progress() {
    double ofBudget = (whole.usedShare() - usedAtStart) / (1 - usedAtStart);
    return isLast ? ofBudget : Math.max(ofBudget, done / length);
  }

  private void beginRound() {
    if (ready) {
      offer();
    }
    double used = whole.usedShare();
    double movesLeft = done == 0 ? Double.MAX_VALUE : done * (1 - used) / (used - usedAtStart);
    length = Math.max(FIRST_ROUND, length * GROWTH);
    isLast = movesLeft < length * GROWTH;
    length = isLast ? movesLeft : length;
    usedAtStart = used;
    done = 0;
    layout.load(Objects.requireNonNull(incumbent.best()).schedule());
    reset();
    if (temperature == 0) {
      temperature = (retiming.total() - Math.max(0, incumbent.lowerBound())) / size / 100;
    }
  }

  private void reset() {
    ready = retiming.reset(whole);
    sinceReset = 0;
    offer();
  }

  private void step(double share) {
    double total = retiming.total();
    boolean kept = moves.tryOne(-temperature * Math.log(1 - random.nextDouble()));
    if (kept && Incumbent.justBelow(retiming.total()) > total) {
      temperature *= 1 - GAIN;
    } else if (!kept && moves.tried) {
      temperature = Math.min(total, temperature * (1 + GAIN * share / (1 - share)));
    }
    done++;
    sinceReset++;
    // Copying a large schedule for every small gain would take most of the time.
    if (++sinceOffer > size / 256 && retiming.total() < total) {
      offer();
    }
  }

  private void offer() {
    if (retiming.total() <= incumbent.valueToReach()) {
      sinceOffer = 0;
      incumbent.offer(costs.total(layout.start, layout.end), method, layout::toSchedule);
    }
  }
}
