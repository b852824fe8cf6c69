package dev.termin.jobshop.solver.textbook;

/**
 * The starts that each operation may take if nothing is to cost more than a level. A schedule is
 * within the level exactly when every operation starts in its window.
 */
final class Windows {
  /** The level at which only the hard limits count. */
  static final double ANY_COST = Double.MAX_VALUE;

  final long[] earliest;
  final long[] latest;
  private final Penalties penalties;
  private final ShopGraph graph;

  Windows(Penalties penalties) {
    this.penalties = penalties;
    this.graph = penalties.graph;
    earliest = new long[graph.size];
    latest = new long[graph.size];
  }

  /** Sets the windows for a level, narrowed by the routes and links. */
  Windows at(double level) {
    for (int op = 0; op < graph.size; op++) {
      earliest[op] = penalties.earliest(op, level);
      latest[op] = penalties.latest(op, level);
    }
    graph.narrowByPrecedences(earliest, latest);
    return this;
  }

  /** The least level above the given one at which some window is wider. */
  double nextLevelAbove(double level) {
    double next = Double.POSITIVE_INFINITY;
    for (int op = 0; op < graph.size; op++) {
      double sooner = penalties.earlyAt(op, penalties.earliest(op, level) - 1);
      double later = penalties.lateAt(op, penalties.latest(op, level) + 1);
      next = Math.min(next, Math.min(sooner, later));
    }
    return Math.max(next, Math.nextUp(level));
  }
}
