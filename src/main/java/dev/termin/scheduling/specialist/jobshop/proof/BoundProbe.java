package dev.termin.scheduling.specialist.jobshop.proof;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;

/**
 * Raises the bound by refuting thresholds a little above it with a {@link ConflictDirectedSearch}.
 * Narrow windows leave few choices, so where the bound is nearly right this also finds the best
 * schedule soonest. It takes longer steps while they are quick, and shorter ones otherwise. Not
 * thread-safe.
 */
final class BoundProbe {
  private static final double LONGEST_STEP = 0.5;

  /** In place of a step this short, it tries the bound itself, for as long as that takes. */
  private static final double SHORTEST_STEP = 0.01;

  private static final int QUICK_TURNS = 3;
  private static final int MAX_TURNS = 20;

  private final ConflictDirectedSearch search;
  private final Incumbent<?> incumbent;

  /** As a share of the gap. */
  private double step = 0.2;

  private double threshold = Double.NaN;
  private int turns;

  BoundProbe(ConflictDirectedSearch search, Incumbent<?> incumbent) {
    this.search = search;
    this.incumbent = incumbent;
  }

  void advance(Budget turn) {
    double bound = incumbent.lowerBound();
    double top = incumbent.valueToReach();
    boolean decided = !(bound <= threshold && threshold <= top);
    if (decided || (turns > MAX_TURNS && step > SHORTEST_STEP)) {
      double factor = !decided ? 0.5 : turns <= QUICK_TURNS ? 1.5 : 0.7;
      step = Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, factor * step));
      threshold = step > SHORTEST_STEP ? bound + step * (top - bound) : bound;
      turns = 0;
    }
    turns++;
    search.advance(threshold, turn);
  }
}
