package dev.termin.scheduling.specialist.jobshop.graph;

/**
 * The starts that each operation may take if nothing is to cost more than a threshold. A schedule
 * is within the threshold exactly when every operation starts in its window.
 */
public final class StartWindows {
  /** The threshold at which only the hard limits count. */
  public static final double ANY_COST = Double.MAX_VALUE;

  public final long[] earliest;
  public final long[] latest;
  private final StartPenalties penalties;
  private final DisjunctiveGraph graph;

  public StartWindows(StartPenalties penalties) {
    this.penalties = penalties;
    this.graph = penalties.graph;
    earliest = new long[graph.size];
    latest = new long[graph.size];
  }

  /** Sets the windows for a threshold, narrowed by the routes and links. */
  public StartWindows at(double threshold) {
    for (int op = 0; op < graph.size; op++) {
      earliest[op] = penalties.earliest(op, threshold);
      latest[op] = penalties.latest(op, threshold);
    }
    graph.narrowByPrecedences(earliest, latest);
    return this;
  }

  /** The least threshold above the given one at which some window is wider. */
  public double nextThresholdAbove(double threshold) {
    double next = Double.POSITIVE_INFINITY;
    for (int op = 0; op < graph.size; op++) {
      double sooner = penalties.earlyAt(op, penalties.earliest(op, threshold) - 1);
      double later = penalties.lateAt(op, penalties.latest(op, threshold) + 1);
      next = Math.min(next, Math.min(sooner, later));
    }
    return Math.max(next, Math.nextUp(threshold));
  }
}
