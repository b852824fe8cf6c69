package dev.termin.scheduling.specialist.project.population;

/**
 * A schedule that keeps all rules, except perhaps the deadlines. Nobody changes its arrays.
 *
 * @param byStart the tasks from the first to start to the last, each after its predecessors
 * @param byEnd the tasks from the last to end to the first, each after its successors
 * @param lateness by how much the tasks start too late for the deadlines, in sum
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
record Candidate(long[] starts, int[] byStart, int[] byEnd, double lateness, long makespan) {
  /** The largest limit of a distance, which leaves room for one more term. */
  static final long FAR = Long.MAX_VALUE / 2;

  boolean isBetterThan(Candidate other) {
    return isBetterThan(other.lateness, other.makespan);
  }

  boolean isBetterThan(double otherLateness, long otherMakespan) {
    return lateness == otherLateness ? makespan < otherMakespan : lateness < otherLateness;
  }

  /** How far the tasks start from where they do in the other, in sum; or at least the limit. */
  long distance(Candidate other, long limit) {
    long distance = 0;
    for (int task = 0; task < starts.length && distance < limit; task++) {
      distance += Math.abs(starts[task] - other.starts[task]);
    }
    return distance;
  }
}
