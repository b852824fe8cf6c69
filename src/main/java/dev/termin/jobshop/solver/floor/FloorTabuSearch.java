package dev.termin.jobshop.solver.floor;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's local search on a real shop floor, by {@link InsertionMoves}. It aims at the windows
 * of a level just below its best, as the textbook shop's search does. When it stalls, it goes back
 * to the best schedule of all threads, and shakes that. Not thread-safe.
 */
final class FloorTabuSearch {
  private static final int LEAST_TENURE = 4;
  private static final int MOST_TENURE = 16;
  private static final int PATIENCE = 4_000;
  private static final int MOST_SHAKES = 30;

  /** Pricing exactly would cost dozens of moves, and the next aim gets the rest anyway. */
  private static final int PRICING_ROUNDS = 3;

  private final Floor floor;
  private final Incumbent<ShopSchedule> incumbent;
  private final String method;
  private final SplittableRandom random;
  private final FloorPaths paths;
  private final InsertionMoves moves;
  private final FloorTiming timing;
  private double level = FloorWindows.ANY_COST;
  private @Nullable Arrangement unpriced;
  private Arrangement closest;
  private long overrun;
  private long leastOverrun;
  private int movesSinceProgress;

  FloorTabuSearch(
      FloorPenalties penalties,
      Incumbent<ShopSchedule> incumbent,
      String method,
      Arrangement first,
      SplittableRandom random) {
    floor = penalties.floor;
    this.incumbent = incumbent;
    this.method = method;
    this.random = random;
    paths = new FloorPaths(penalties);
    moves = new InsertionMoves(floor, paths, random);
    timing = new FloorTiming(penalties);
    closest = first;
    restart(0);
  }

  /** Searches until the turn is over or the optimum is proved. */
  void advance(Budget turn) {
    while (!incumbent.isClosed() && turn.spend(1)) {
      if (movesSinceProgress >= PATIENCE) {
        restart(random.nextInt(1, MOST_SHAKES + 1));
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
      unpriced = paths.arrangement();
    } else if (level == FloorWindows.ANY_COST) {
      closest = paths.arrangement();
    }
  }

  private void price(Arrangement arrangement) {
    unpriced = null;
    double objective = timing.evaluate(arrangement, level, PRICING_ROUNDS);
    if (Double.isFinite(objective)) {
      incumbent.offer(objective, method, () -> floor.toSchedule(timing.start, arrangement.ways()));
      closest = arrangement;
      aimAt(Incumbent.justBelow(objective));
    }
  }

  /** Goes on from its own best if that is as good as any, so that it drifts along a plateau. */
  private void restart(int shakes) {
    Incumbent.Found<ShopSchedule> best = incumbent.best();
    boolean othersLead = best != null && Incumbent.justBelow(best.objective()) < level;
    paths.load(
        best != null && othersLead && (shakes == 0 || random.nextInt(3) == 0)
            ? Arrangement.of(floor, best.schedule())
            : closest);
    moves.forget();
    paths.aimAt(level);
    overrun = paths.overrun(random);
    for (int i = 0; i < shakes; i++) {
      shake();
    }
    aimAt(FloorWindows.ANY_COST);
    if (overrun > 0) {
      aimAt(incumbent.valueToReach());
    }
  }

  private void shake() {
    if (moves.makeBest(Long.MAX_VALUE, tenure(), true)) {
      overrun = paths.overrun(random);
    }
  }

  private void aimAt(double newLevel) {
    level = newLevel;
    paths.aimAt(level);
    overrun = paths.overrun(random);
    noteProgress();
  }

  private int tenure() {
    return random.nextInt(LEAST_TENURE, MOST_TENURE + 1);
  }
}
