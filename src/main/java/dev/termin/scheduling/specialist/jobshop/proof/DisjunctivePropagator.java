package dev.termin.scheduling.specialist.jobshop.proof;

import static dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph.NEVER;

import dev.termin.scheduling.specialist.jobshop.graph.DecidedPairs;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;

/**
 * The elimination rules for the k operations of one machine, in O(k²): immediate selection, after
 * Carlier and Pinson, "An algorithm for solving the job-shop problem" (1989), and Brucker, Jurisch
 * and Sievers, "A branch and bound algorithm for the job-shop scheduling problem" (1994), and edge
 * finding.
 *
 * <p>Each rule is written once, to delay starts. Applied with time running backwards, it brings
 * ends forward. Not thread-safe.
 */
final class DisjunctivePropagator {
  private final DisjunctiveGraph graph;
  private final DecidedPairs decided;

  /** Per direction and machine, its operations as last sorted, and so nearly sorted now. */
  private final int[][][] sorted;

  private final long[] from;
  private final long[] until;
  private final long[] length;
  private final long[] delayed;
  private final long[] endOfRest;
  private int[] operations = {};

  DisjunctivePropagator(DisjunctiveGraph graph, DecidedPairs decided) {
    this.graph = graph;
    this.decided = decided;
    sorted = new int[2][graph.machines()][];
    for (int machine = 0; machine < graph.machines(); machine++) {
      sorted[0][machine] = graph.operationsOn[machine].clone();
      sorted[1][machine] = graph.operationsOn[machine].clone();
    }
    int most = graph.longestQueue();
    from = new long[most];
    until = new long[most];
    length = new long[most];
    delayed = new long[most];
    endOfRest = new long[most];
  }

  /** Narrows the windows on the machine once; false if its operations cannot fit them. */
  boolean apply(int machine, SearchNode node) {
    return apply(machine, node, false) && apply(machine, node, true);
  }

  private boolean apply(int machine, SearchNode node, boolean backwards) {
    load(machine, node, backwards);
    if (!selectPairs(backwards) || !findEdges()) {
      return false;
    }
    for (int i = 0; i < operations.length; i++) {
      if (delayed[i] > from[i]) {
        boolean fits =
            backwards
                ? node.startBy(operations[i], -delayed[i] - length[i])
                : node.startFrom(operations[i], delayed[i]);
        if (!fits) {
          return false;
        }
      }
    }
    return true;
  }

  private void load(int machine, SearchNode node, boolean backwards) {
    operations = sorted[backwards ? 1 : 0][machine];
    for (int i = 0; i < operations.length; i++) {
      int op = operations[i];
      long opens = backwards ? -node.latest[op] - graph.duration[op] : node.earliest[op];
      int place = i;
      for (; place > 0 && from[place - 1] > opens; place--) {
        from[place] = from[place - 1];
        operations[place] = operations[place - 1];
      }
      from[place] = opens;
      operations[place] = op;
    }
    for (int i = 0; i < operations.length; i++) {
      int op = operations[i];
      length[i] = graph.duration[op];
      until[i] = backwards ? -node.earliest[op] : node.latest[op] + length[i];
    }
  }

  /**
   * An operation that cannot end before another must start comes after it, and waits for all that
   * come before it together.
   */
  private boolean selectPairs(boolean backwards) {
    for (int i = 0; i < operations.length; i++) {
      long ownEnd = from[i] + length[i];
      long ready = NEVER;
      for (int j = 0; j < operations.length; j++) {
        int first = backwards ? operations[i] : operations[j];
        int second = backwards ? operations[j] : operations[i];
        if (!decided.isBefore(first, second)) {
          if (j == i || ownEnd + length[j] <= until[j]) {
            continue;
          }
          if (!decided.decide(first, second)) {
            return false;
          }
        }
        ready = Math.max(ready, from[j]) + length[j];
      }
      delayed[i] = ready;
    }
    return true;
  }

  /** An operation that does not fit among those due by some time comes after all of them. */
  private boolean findEdges() {
    int count = operations.length;
    long longest = 0;
    for (int i = 0; i < count; i++) {
      longest = Math.max(longest, length[i]);
    }
    for (int k = 0; k < count; k++) {
      long due = until[k];
      long work = 0;
      long end = NEVER;
      for (int i = count - 1; i >= 0; i--) {
        if (until[i] <= due) {
          work += length[i];
          end = Math.max(end, from[i] + work);
        }
        endOfRest[i] = end;
      }
      if (end > due) {
        return false;
      }
      if (end + longest <= due) {
        continue;
      }
      long endFromEarlier = NEVER;
      for (int i = 0; i < count && from[i] < end; i++) {
        if (until[i] <= due) {
          endFromEarlier = Math.max(endFromEarlier, from[i] + work);
          work -= length[i];
        } else if (endFromEarlier + length[i] > due) {
          delayed[i] = Math.max(delayed[i], end);
        } else if (from[i] + work + length[i] > due) {
          delayed[i] = Math.max(delayed[i], endOfRest[i]);
        }
      }
    }
    return true;
  }
}
