package dev.termin.jobshop.solver.floor;

import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.Routes;
import java.util.Arrays;

/**
 * The best start times of an {@link Arrangement} under a minimax objective. Starting everything as
 * early as a level's windows allow keeps that level if anything does, so the least level is found
 * by bisection, with one O(n) pass a round. Not thread-safe.
 */
public final class FloorTiming {
  /** Enough to close any interval of doubles. */
  static final int EXACT = 200;

  /** Enough for a schedule that the search will go on from. */
  static final int ROUGH = 12;

  /** The times of the last call, if it found any. */
  public final long[] start;

  private final FloorPenalties penalties;
  private final Floor floor;
  private final FloorWindows windows;
  private final double leastWorst;
  private final boolean anyCanBeEarly;
  private final long[] trialStart;
  private final long[] trialEnd;
  private final int[] lastOnMachine;

  public FloorTiming(FloorPenalties penalties) {
    this.penalties = penalties;
    floor = penalties.floor;
    windows = new FloorWindows(penalties);
    leastWorst = penalties.leastWorst();
    anyCanBeEarly = penalties.anyCanBeEarly();
    start = new long[floor.size];
    trialStart = new long[floor.size];
    trialEnd = new long[floor.size + 1];
    lastOnMachine = new int[floor.machines];
  }

  /**
   * Times the arrangement, and returns the objective; infinity if it cannot keep the level.
   *
   * @param rounds how many bisections to spend on getting below that level
   */
  public double evaluate(Arrangement arrangement, double level, int rounds) {
    double best = startAsEarlyAs(arrangement, level);
    double missed = Math.nextDown(leastWorst);
    for (int round = 0; round < rounds && anyCanBeEarly && Double.isFinite(best); round++) {
      double better = Incumbent.justBelow(best);
      if (better <= missed) {
        break;
      }
      // The value in hand is often the best, and one test shows it.
      double tried = round % 3 == 2 ? better : Math.max(leastWorst, missed + (better - missed) / 2);
      double value = startAsEarlyAs(arrangement, tried);
      if (value <= tried) {
        best = value;
      } else {
        missed = Math.max(tried, Math.nextDown(penalties.nextLevelAbove(tried)));
      }
    }
    return best;
  }

  /** The objective of a schedule with its own times. */
  double valueOf(ShopSchedule schedule) {
    int[] ways = floor.ways(schedule);
    Arrays.setAll(trialStart, schedule::start);
    Arrays.setAll(trialEnd, op -> op == floor.none ? 0 : floor.end(ways[op], trialStart[op]));
    return penalties.worst(trialStart, trialEnd);
  }

  private double startAsEarlyAs(Arrangement arrangement, double level) {
    windows.at(level);
    Arrays.fill(lastOnMachine, floor.none);
    for (int op : arrangement.order()) {
      int way = arrangement.ways()[op];
      int machine = floor.machine[way];
      int before = machine == Routes.NO_MACHINE ? floor.none : lastOnMachine[machine];
      long ready = Math.max(windows.earliest[way], floor.readyTime(op, trialEnd));
      trialStart[op] = floor.startAfter(way, ready, before, trialEnd[before]);
      trialEnd[op] = floor.end(way, trialStart[op]);
      if (trialStart[op] > windows.startBy[op] || trialEnd[op] > windows.endBy[op]) {
        return Double.POSITIVE_INFINITY;
      }
      if (machine != Routes.NO_MACHINE) {
        lastOnMachine[machine] = op;
      }
    }
    double value = penalties.worst(trialStart, trialEnd);
    if (value > level) {
      return Double.POSITIVE_INFINITY;
    }
    System.arraycopy(trialStart, 0, start, 0, floor.size);
    return value;
  }
}
