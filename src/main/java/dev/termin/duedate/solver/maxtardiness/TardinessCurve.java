package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Bisection;
import dev.termin.duedate.solver.ConvexHull;

/**
 * The largest tardiness under due dates k·work, as a function of k. It is convex, with one straight
 * stretch for each corner of the upper hull of the points (work, end). Stretch 0 is the one without
 * tardiness, and k falls as the numbers rise.
 */
final class TardinessCurve {
  private final double[] work;
  private final double[] ends;
  private final ConvexHull hull;

  /** Both rise from 0. */
  TardinessCurve(double[] work, double[] ends) {
    this.work = work;
    this.ends = ends;
    hull = ConvexHull.upper(work, ends);
  }

  int stretches() {
    return hull.size();
  }

  /** The least k of the stretch. */
  double from(int stretch) {
    return stretch == stretches() - 1 ? 0 : hull.slopeAfter(stretch);
  }

  /** The stretch that goes on from this k. */
  int stretchAt(double multiplier) {
    return (int) Bisection.first(0, stretches() - 1, i -> from((int) i) <= multiplier);
  }

  /** The critical order that is the latest along the stretch. */
  int order(int stretch) {
    return hull.point(stretch);
  }

  /** That order's work: the tardiness that a unit of k saves. */
  double work(int stretch) {
    return work[order(stretch)];
  }

  /** That order's end. */
  double end(int stretch) {
    return ends[order(stretch)];
  }

  double at(double multiplier) {
    int stretch = stretchAt(multiplier);
    return Math.max(0, end(stretch) - multiplier * work(stretch));
  }
}
