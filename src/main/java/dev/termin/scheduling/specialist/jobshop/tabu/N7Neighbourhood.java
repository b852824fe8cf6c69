package dev.termin.scheduling.specialist.jobshop.tabu;

import static dev.termin.scheduling.specialist.jobshop.tabu.HeadsAndTails.max;

import dev.termin.scheduling.specialist.TabuList;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.timing.MachineSequences;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.SplittableRandom;

/**
 * Picks and makes the best move on a critical path. An operation goes to either end of its block,
 * or an end goes inside: the neighbourhood N7 of Zhang, Li, Guan and Rao, "A tabu search algorithm
 * with a new neighborhood structure for the job shop scheduling problem" (2007).
 *
 * <p>A move is judged by the longest path through the operations that it shifts, from the heads and
 * tails before it (Balas and Vazacopoulos, "Guided local search with shifting bottleneck for job
 * shop scheduling", 1998). Those operations form a {@link Stretch} that grows by one from move to
 * move, so a whole block takes linear time. Not thread-safe.
 */
final class N7Neighbourhood {
  private final DisjunctiveGraph graph;
  private final MachineSequences shop;
  private final HeadsAndTails paths;
  private final TabuList tabu;
  private final SplittableRandom random;
  private final Stretch stretch = new Stretch();

  // By position on the critical path.
  private final int[] path;
  private final long[] ready;
  private final long[] length;
  private final long[] behind;

  private long aspiration;
  private long bestEstimate;
  private int ties;
  private int forbiddenMoves;
  private int chosenFrom;
  private int chosenTo;

  N7Neighbourhood(
      DisjunctiveGraph graph,
      MachineSequences shop,
      HeadsAndTails paths,
      TabuList tabu,
      SplittableRandom random) {
    this.graph = graph;
    this.shop = shop;
    this.paths = paths;
    this.tabu = tabu;
    this.random = random;
    path = new int[graph.size];
    ready = new long[graph.size];
    length = new long[graph.size];
    behind = new long[graph.size];
  }

  /**
   * Makes the best move that is not forbidden, or else a forbidden one at random.
   *
   * @param aspiration a forbidden move is allowed if it promises an overrun below this
   * @param tenure for how many moves this one may not be undone
   * @return false if the path offers no move
   */
  boolean makeBest(long overrun, long aspiration, int tenure) {
    this.aspiration = aspiration;
    bestEstimate = Long.MAX_VALUE;
    ties = 0;
    forbiddenMoves = 0;
    int count = paths.criticalPath(overrun, path, random);
    for (int first = 0, last = 0; first < count; first = ++last) {
      while (last + 1 < count && shop.machineAfter[path[last]] == path[last + 1]) {
        last++;
      }
      if (last > first) {
        weighBlock(first, last);
      }
    }
    if (ties == 0 && forbiddenMoves == 0) {
      return false;
    }
    make(chosenFrom, chosenTo, tenure);
    return true;
  }

  private void weighBlock(int first, int last) {
    for (int i = first; i <= last; i++) {
      length[i] = graph.duration[path[i]];
      ready[i] = paths.readyOffMachine(path[i]);
      behind[i] = paths.tailOffMachine(path[i]) - length[i];
    }
    weighFirstGoingIn(first, last);
    if (last > first + 1) {
      weighLastGoingIn(first, last);
      weighGoingFirst(first, last);
      weighGoingLast(first, last);
    }
  }

  private void weighFirstGoingIn(int first, int last) {
    boolean helps = canStartSooner(first + 1, first);
    stretch.clear();
    for (int to = first + 1; to <= last; to++) {
      stretch.append(ready[to], length[to], behind[to]);
      if (helps || (to == last && canEndLater(first, last))) {
        weighBehind(first, to);
      }
    }
  }

  private void weighLastGoingIn(int first, int last) {
    boolean helps = canEndLater(last - 1, last);
    stretch.clear();
    for (int to = last - 1; to >= first; to--) {
      stretch.prepend(ready[to], length[to], behind[to]);
      if (helps || (to == first && canStartSooner(last, first))) {
        weighAhead(last, to);
      }
    }
  }

  private void weighGoingFirst(int first, int last) {
    stretch.clear();
    for (int from = first + 1; from < last; from++) {
      stretch.append(ready[from - 1], length[from - 1], behind[from - 1]);
      if (from > first + 1 && canStartSooner(from, first)) {
        weighAhead(from, first);
      }
    }
  }

  private void weighGoingLast(int first, int last) {
    stretch.clear();
    for (int from = last - 1; from > first; from--) {
      stretch.prepend(ready[from + 1], length[from + 1], behind[from + 1]);
      if (from < last - 1 && canEndLater(from, last)) {
        weighBehind(from, last);
      }
    }
  }

  /** Whether the block could begin sooner with this operation in place of its first. */
  private boolean canStartSooner(int candidate, int first) {
    return paths.windows.earliest[path[candidate]] < paths.end[path[first]] - length[first];
  }

  /** Whether the block could be due later with this operation in place of its last. */
  private boolean canEndLater(int candidate, int last) {
    long due = paths.windows.latest[path[candidate]] + length[candidate];
    return due > length[last] - paths.tail[path[last]];
  }

  private void weighBehind(int from, int to) {
    long machineFree = paths.end[shop.machineBefore[path[from]]];
    long end = max(stretch.end(machineFree), ready[from]) + length[from];
    long rest = max(behind[from], paths.tail[shop.machineAfter[path[to]]]);
    weigh(from, to, max(stretch.overrun(machineFree), end + rest));
  }

  private void weighAhead(int from, int to) {
    long end = max(paths.end[shop.machineBefore[path[to]]], ready[from]) + length[from];
    long onward = stretch.end(end) + paths.tail[shop.machineAfter[path[from]]];
    weigh(from, to, max(max(end + behind[from], stretch.overrun(end)), onward));
  }

  private void weigh(int from, int to, long estimate) {
    if (estimate > bestEstimate || mayCloseCycle(from, to)) {
      return;
    }
    boolean take;
    if (estimate >= aspiration && isForbidden(from, to)) {
      take = ties == 0 && random.nextInt(++forbiddenMoves) == 0;
    } else {
      ties = estimate < bestEstimate ? 1 : ties + 1;
      bestEstimate = estimate;
      take = ties == 1 || random.nextInt(ties) == 0;
    }
    if (take) {
      chosenFrom = from;
      chosenTo = to;
    }
  }

  private boolean mayCloseCycle(int from, int to) {
    int op = path[from];
    int passed = path[to];
    boolean later = from < to;
    if (later ? mayLead(graph.routeAfter[op], passed) : mayLead(passed, graph.routeBefore[op])) {
      return true;
    }
    if (graph.hasArcs) {
      for (Arc link : later ? graph.arcsFrom[op] : graph.arcsInto[op]) {
        if (later ? mayLead(link.after(), passed) : mayLead(passed, link.before())) {
          return true;
        }
      }
    }
    return false;
  }

  /** False only if no path leads from the one operation to the other. */
  private boolean mayLead(int from, int to) {
    if (from == graph.none || to == graph.none) {
      return false;
    }
    return from == to
        || (paths.tail[from] - graph.duration[from] >= paths.tail[to]
            && paths.end[from] <= paths.end[to] - graph.duration[to]
            && shop.position[from] < shop.position[to]);
  }

  private boolean isForbidden(int from, int to) {
    for (int i = from + 1; i <= to; i++) {
      if (tabu.isForbidden(path[i], path[from])) {
        return true;
      }
    }
    for (int i = to; i < from; i++) {
      if (tabu.isForbidden(path[from], path[i])) {
        return true;
      }
    }
    return false;
  }

  private void make(int from, int to, int tenure) {
    tabu.tick();
    for (int i = from + 1; i <= to; i++) {
      tabu.forbid(path[from], path[i], tenure);
    }
    for (int i = to; i < from; i++) {
      tabu.forbid(path[i], path[from], tenure);
    }
    int firstChanged = shop.position[path[Math.min(from, to)]];
    int lastChanged = shop.position[path[Math.max(from, to)]];
    if (from < to) {
      shop.moveBehind(path[from], path[to]);
    } else {
      shop.moveAhead(path[from], path[to]);
    }
    paths.update(firstChanged, lastChanged);
  }
}
