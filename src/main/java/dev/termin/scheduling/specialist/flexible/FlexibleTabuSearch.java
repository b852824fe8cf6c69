package dev.termin.scheduling.specialist.flexible;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.MinimaxTiming;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.Selection;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's local search on a real shop floor, by {@link InsertionNeighbourhood}. It aims at the
 * windows of a threshold just below its best, as the textbook shop's search does. When it stalls,
 * it goes back to the best schedule of all threads, and shakes that. Not thread-safe.
 */
final class FlexibleTabuSearch {
  private static final int LEAST_TENURE = 4;
  private static final int MAX_TENURE = 16;

  /** With so many modes for each task, a short memory lets tasks circle among like machines. */
  private static final int MANY_MODES = 6;

  private static final int LONGER_TENURE = 2;
  private static final int PATIENCE = 15_000;
  private static final int MAX_SHAKES = 30;

  /** Pricing exactly would cost dozens of moves, and the next aim gets the rest anyway. */
  private static final int PRICING_ROUNDS = 3;

  private final Instance instance;
  private final Incumbent<Schedule> incumbent;
  private final String method;
  private final boolean isVeryFlexible;
  private final SplittableRandom random;
  private final CriticalPaths paths;
  private final InsertionNeighbourhood moves;
  private final MinimaxTiming timing;
  private double threshold = TimeWindows.ANY_COST;
  private @Nullable Selection unpriced;
  private Selection closest;
  private long overrun;
  private long leastOverrun;
  private int movesSinceProgress;

  FlexibleTabuSearch(
      Penalties penalties,
      Incumbent<Schedule> incumbent,
      String method,
      Selection first,
      boolean sparesWork,
      SplittableRandom random) {
    instance = penalties.instance;
    this.incumbent = incumbent;
    this.method = method;
    isVeryFlexible = instance.taskOf.length >= MANY_MODES * instance.size;
    this.random = random;
    paths = new CriticalPaths(penalties);
    moves = new InsertionNeighbourhood(instance, paths, random);
    moves.sparesWork = sparesWork;
    timing = new MinimaxTiming(penalties);
    closest = first;
    restart(0);
  }

  /** Searches until the turn is over or the optimum is proved. */
  void advance(Budget turn) {
    while (!incumbent.isClosed() && turn.spend(1)) {
      if (movesSinceProgress >= PATIENCE) {
        moves.sparesWork = !moves.sparesWork;
        restart(random.nextInt(1, MAX_SHAKES + 1));
      } else if (overrun > 0 && moves.makeBest(overrun - leastOverrun, tenure(), false)) {
        takeStock();
      } else if (unpriced != null) {
        price(unpriced);
      } else {
        movesSinceProgress += PATIENCE / 10;
        shake();
      }
    }
    if (unpriced != null) {
      price(unpriced);
    }
  }

  private void takeStock() {
    overrun = paths.overrun(random);
    movesSinceProgress++;
    if (overrun < leastOverrun) {
      noteProgress();
    }
  }

  private void noteProgress() {
    leastOverrun = overrun;
    movesSinceProgress = 0;
    if (overrun <= 0) {
      unpriced = paths.selection();
    } else if (threshold == TimeWindows.ANY_COST) {
      closest = paths.selection();
    }
  }

  private void price(Selection selection) {
    unpriced = null;
    double objective = timing.evaluate(selection, threshold, PRICING_ROUNDS);
    if (Double.isFinite(objective)) {
      incumbent.offer(
          objective, method, () -> instance.toSchedule(timing.start, selection.modes()));
      closest = selection;
      aimAt(Incumbent.justBelow(objective));
    }
  }

  /** Goes on from its own best if that is as good as any, so that it drifts along a plateau. */
  private void restart(int shakes) {
    Incumbent.Found<Schedule> best = incumbent.best();
    boolean othersLead = best != null && Incumbent.justBelow(best.objective()) < threshold;
    paths.load(
        best != null && othersLead && (shakes == 0 || random.nextInt(3) == 0)
            ? Selection.of(instance, best.schedule())
            : closest);
    moves.forget();
    paths.aimAt(threshold);
    overrun = paths.overrun(random);
    for (int i = 0; i < shakes; i++) {
      shake();
    }
    aimAt(TimeWindows.ANY_COST);
    if (overrun > 0) {
      aimAt(incumbent.valueToReach());
    }
  }

  private void shake() {
    if (moves.makeBest(Long.MAX_VALUE, tenure(), true)) {
      overrun = paths.overrun(random);
    }
  }

  private void aimAt(double newThreshold) {
    threshold = newThreshold;
    paths.aimAt(threshold);
    overrun = paths.overrun(random);
    noteProgress();
  }

  private int tenure() {
    return random.nextInt(LEAST_TENURE, MAX_TENURE + 1)
        * (moves.sparesWork && isVeryFlexible ? LONGER_TENURE : 1);
  }
}
