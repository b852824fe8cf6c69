package dev.termin.duedate.solver.maxdeviation;

import dev.termin.duedate.solver.ConvexHull;

/**
 * The line kp + q that strays least from the points (duration, end) of the shortest-first sequence.
 * It solves 1 | d_j = kp_j + q | max |L_j| in O(n) after the sorting.
 *
 * <p>The line runs through the middle of the lowest strip that holds all points. As k rises, the
 * strip's upper edge touches the convex hull further left and its lower edge further right. The
 * strip narrows until the two contacts pass each other.
 *
 * <p>Algorithm 12 of the survey by Gordon, Smotrjaev and Tarasevich, "Scheduling under due date
 * assignment" (2004), after Kahlbacher and Cheng (1995) and Cheng and Kovalyov (1999).
 *
 * @param multiplier the least optimal k
 * @param slack q, of either sign
 * @param deviation half the strip's height
 */
record MinimaxLine(double multiplier, double slack, double deviation) {

  /** Fits the line to durations that never fall, and their ends. */
  static MinimaxLine through(double[] durations, double[] ends) {
    ConvexHull upper = ConvexHull.upper(durations, ends);
    ConvexHull lower = ConvexHull.lower(durations, ends);
    int top = upper.size() - 1;
    int bottom = 0;
    double multiplier = 0;
    while (durations[lower.point(bottom)] < durations[upper.point(top)]) {
      multiplier =
          upper.slopeAfter(top - 1) < lower.slopeAfter(bottom)
              ? upper.slopeAfter(--top)
              : lower.slopeAfter(bottom++);
    }
    int late = upper.point(top);
    int early = lower.point(bottom);
    double height = ends[late] - ends[early] - multiplier * (durations[late] - durations[early]);
    double deviation = Math.max(0, height / 2);
    return new MinimaxLine(
        multiplier, ends[late] - multiplier * durations[late] - deviation, deviation);
  }
}
