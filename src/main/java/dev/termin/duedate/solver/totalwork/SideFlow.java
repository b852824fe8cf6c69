package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import dev.termin.core.MinHeap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides exactly which orders of one duration end by their due date and which after it, in O(m²
 * log m) time and O(m) memory for m orders.
 *
 * <p>This is the assignment of orders to places that step 1 of Algorithm 8 needs. A general solver
 * such as JGraphT's takes 2m² edges and cubic time, and cannot be interrupted. Here it is a convex
 * flow on 3m arcs: each order sends one unit down one of two {@link RateLadder}s. Prices are read
 * off a guess, the orders that contradict them change sides, and one shortest path for each
 * restores the balance (successive shortest paths; Ahuja, Magnanti and Orlin, Network Flows,
 * chapter 14). A good guess leaves few paths to find.
 */
final class SideFlow {
  private final RateLadder early;
  private final RateLadder late;
  private final double gap;

  /** Nodes are the early rungs and then, from this one on, the late rungs. */
  private final int lateFoot;

  private final boolean[] isEarly;
  private final int[] load;
  private final double[] price;
  private final int[] surplus;
  private boolean sideSizesAreFree = true;

  private final double[] distance;
  private final int[] cameFrom;
  private final int[] cameBy;
  private final int[] reached;
  private int reachedCount;
  private final MinHeap queue = new MinHeap();

  /** The last early order ends {@code gap} durations before the due date. */
  SideFlow(RateLadder early, RateLadder late, double gap, boolean[] guess) {
    this.early = early;
    this.late = late;
    this.gap = gap;
    lateFoot = early.rise.length;
    int nodes = lateFoot + late.rise.length;
    isEarly = guess.clone();
    int[] earlyLoads = early.loads(guess, true);
    int[] lateLoads = late.loads(guess, false);
    load = Arrays.copyOf(earlyLoads, nodes);
    System.arraycopy(lateLoads, 0, load, lateFoot, lateLoads.length);
    price = Arrays.copyOf(early.prices(earlyLoads, gap), nodes);
    System.arraycopy(late.prices(lateLoads, 1 - gap), 0, price, lateFoot, lateLoads.length);
    surplus = new int[nodes];
    distance = new double[nodes];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    cameFrom = new int[nodes];
    cameBy = new int[nodes];
    reached = new int[nodes];
  }

  /** Before {@link #solve}: what the member would gain on the other side, at the guess's prices. */
  double gain(int member) {
    return price[node(member, isEarly[member])] - price[node(member, !isEarly[member])];
  }

  /** The best sides, or null if the budget ends first. */
  boolean @Nullable [] solve(Budget budget) {
    for (int member = 0; member < isEarly.length; member++) {
      if (gain(member) > 0) {
        surplus[node(member, isEarly[member])]--;
        isEarly[member] = !isEarly[member];
        surplus[node(member, isEarly[member])]++;
      }
    }
    long unbilled = 0;
    for (int node = 0; node < surplus.length; node++) {
      while (surplus[node] > 0) {
        unbilled += sendFrom(node);
        if (unbilled > 20_000) {
          if (!budget.spend(unbilled / 100)) {
            return null;
          }
          unbilled = 0;
        }
      }
    }
    return isEarly.clone();
  }

  /** After {@link #solve}: the best sides with one early order more, or fewer. One must exist. */
  boolean[] withOneMore(boolean earlyOrder) {
    SideFlow copy = new SideFlow(early, late, gap, isEarly);
    System.arraycopy(price, 0, copy.price, 0, price.length);
    copy.sideSizesAreFree = false;
    copy.surplus[0] = earlyOrder ? -1 : 1;
    copy.surplus[lateFoot] = -copy.surplus[0];
    copy.sendFrom(earlyOrder ? lateFoot : 0);
    return copy.isEarly;
  }

  private int node(int member, boolean earlySide) {
    return earlySide ? early.rung[member] : lateFoot + late.rung[member];
  }

  /** Sends a unit to the nearest node that lacks one, and tells how many arcs it looked at. */
  private int sendFrom(int source) {
    int arcs = 0;
    int target = source;
    reach(source, 0, source, -1);
    while (surplus[target] >= 0) {
      double length = Double.longBitsToDouble(queue.peekKey());
      target = queue.poll();
      if (length == distance[target] && surplus[target] >= 0) {
        arcs += leave(target);
      }
    }
    for (int node = target; node != source; node = cameFrom[node]) {
      int from = cameFrom[node];
      if (cameBy[node] >= 0) {
        isEarly[cameBy[node]] = node < lateFoot;
      } else if ((from < lateFoot) == (node < lateFoot)) {
        load[Math.max(from, node)] += from - node;
      }
    }
    surplus[source]--;
    surplus[target]++;
    double length = distance[target];
    while (reachedCount > 0) {
      int node = reached[--reachedCount];
      price[node] += Math.max(0, length - distance[node]);
      distance[node] = Double.POSITIVE_INFINITY;
    }
    queue.clear();
    return arcs;
  }

  private int leave(int node) {
    boolean earlySide = node < lateFoot;
    RateLadder ladder = earlySide ? early : late;
    int step = earlySide ? node : node - lateFoot;
    double nearest = earlySide ? gap : 1 - gap;
    if (step > 0) {
      follow(node, node - 1, ladder.rise[step] * (load[node] + nearest), -1);
    } else if (sideSizesAreFree) {
      follow(node, lateFoot - node, 0, -1);
    }
    if (step + 1 < ladder.rise.length && load[node + 1] > 0) {
      follow(node, node + 1, -ladder.rise[step + 1] * (load[node + 1] - 1 + nearest), -1);
    }
    for (int i = ladder.first[step]; i < ladder.first[step + 1]; i++) {
      int member = ladder.members[i];
      if (isEarly[member] == earlySide) {
        follow(node, node(member, !earlySide), 0, member);
      }
    }
    return 2 + ladder.first[step + 1] - ladder.first[step];
  }

  private void follow(int from, int to, double cost, int member) {
    double length = distance[from] + Math.max(0, cost + (price[to] - price[from]));
    if (length < distance[to]) {
      reach(to, length, from, member);
    }
  }

  private void reach(int node, double length, int from, int member) {
    if (distance[node] == Double.POSITIVE_INFINITY) {
      reached[reachedCount++] = node;
    }
    distance[node] = length;
    cameFrom[node] = from;
    cameBy[node] = member;
    queue.add(Double.doubleToRawLongBits(length), node);
  }
}
