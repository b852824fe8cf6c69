package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.total.Slopes.EARLIER;
import static dev.termin.jobshop.solver.total.Slopes.LATER;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Restores the {@link Balance} after a move, from the forces before it. The arcs that the move
 * breaks are first left out and then enforced one by one. From there on the cost only rises, so a
 * bad move is given up early. For floors without breaks.
 */
final class ExactRetiming implements Retiming {
  private static final int PICKS = 8;

  private final TotalCosts costs;
  private final Floor floor;
  private final Layout layout;
  private final GroupTiming timing;
  private final Arcs arcs;
  private final Slopes slopes;
  private final Balance balance;

  /**
   * All that a move changes, and a copy from before it. A small shop copies faster than it logs.
   */
  private final long[][] state;

  private final long[][] saved;
  private final long[] savedStart;
  private final double[] cost;
  private final IntList rewired = new IntList();
  private final IntList upset = new IntList();
  private final IntList broken = new IntList();
  private double total;

  ExactRetiming(TotalCosts costs, Layout layout, GroupTiming timing) {
    this.costs = costs;
    this.layout = layout;
    this.timing = timing;
    floor = costs.floor;
    arcs = timing.arcs;
    slopes = timing.slopes;
    balance = timing.balance;
    state =
        new long[][] {
          layout.start,
          arcs.length,
          arcs.force,
          arcs.push,
          slopes.resistance[LATER],
          slopes.resistance[EARLIER],
          slopes.corner[LATER],
          slopes.corner[EARLIER]
        };
    saved = Arrays.stream(state).map(long[]::clone).toArray(long[][]::new);
    savedStart = saved[0];
    cost = new double[floor.size];
  }

  @Override
  public boolean reset(Budget budget) {
    boolean balanced = timing.improve(budget);
    Arrays.setAll(cost, this::costOf);
    total = costs.total(layout.start, layout.end);
    copy(state, saved);
    return balanced;
  }

  @Override
  public double total() {
    return total;
  }

  @Override
  public int pickHeldUp(SplittableRandom random) {
    int op = random.nextInt(floor.size);
    for (int pick = 0; pick < PICKS && arcs.force[op] == 0; pick++) {
      op = random.nextInt(floor.size);
    }
    return op;
  }

  @Override
  public boolean tryMove(int op, int way, int behind, double mostRise, SplittableRandom random) {
    int oldWay = layout.ways[op];
    int oldBefore = layout.before[op];
    int oldAfter = layout.after[op];
    layout.move(op, way, behind);
    rewired.clear();
    note(op);
    note(oldBefore);
    note(oldAfter);
    note(behind);
    note(layout.after[op]);
    if (oldAfter != floor.none && behind == oldAfter) {
      exchange(op, oldAfter);
    } else if (oldBefore != floor.none && layout.after[op] == oldBefore) {
      exchange(oldBefore, op);
    }
    if (rebalance(mostRise) && keepIfWithin(op, mostRise)) {
      return true;
    }
    layout.move(op, oldWay, oldBefore);
    copy(saved, state);
    for (int i = 0; i < rewired.size(); i++) {
      int other = rewired.get(i);
      arcs.setNeighbours(other, layout.before[other], layout.after[other]);
      timing.readLimits(other);
    }
    return false;
  }

  private void note(int op) {
    for (int i = 0; i < rewired.size(); i++) {
      if (rewired.get(i) == op) {
        return;
      }
    }
    if (op != floor.none) {
      rewired.add(op);
    }
  }

  /** Two neighbours take each other's time, so that the rest of their machine is not disturbed. */
  private void exchange(int first, int second) {
    if (floor.pinned[first] || floor.pinned[second]) {
      return;
    }
    long longer = floor.duration[layout.ways[second]] - floor.duration[layout.ways[first]];
    layout.start[first] = savedStart[second] + longer / floor.step * floor.step;
    layout.start[second] = savedStart[first];
  }

  private boolean rebalance(double mostRise) {
    double placing = 0;
    upset.clear();
    broken.clear();
    for (int i = 0; i < rewired.size(); i++) {
      int op = rewired.get(i);
      if (!timing.readLimits(op)) {
        return false;
      }
      layout.start[op] = Math.max(slopes.first[op], Math.min(slopes.last[op], layout.start[op]));
      slopes.locate(op, layout.start[op]);
      placing += costOf(op) - cost[op];
      if (arcs.ends[EARLIER][op] != layout.before[op]) {
        release(op);
      }
      arcs.setNeighbours(op, layout.before[op], layout.after[op]);
      upset.add(op);
    }
    for (int i = 0; i < rewired.size(); i++) {
      measureArcs(rewired.get(i), LATER);
      measureArcs(rewired.get(i), EARLIER);
    }
    balance.resetRise();
    for (int i = 0; i < upset.size(); ) {
      i += balance.settle(upset.get(i)) ? 1 : 0;
    }
    for (int i = 0; i < broken.size(); i++) {
      int arc = broken.get(i);
      if (arcs.length[arc] == Arcs.LOOSE
          && !balance.enforce(arc, timing.lengthOf(arc), mostRise - placing)) {
        return false;
      }
    }
    return true;
  }

  private void measureArcs(int op, int side) {
    for (int i = arcs.firstLeaving[side][op]; i < arcs.firstLeaving[side][op + 1]; i++) {
      int arc = arcs.leaving[side][i];
      arcs.length[arc] = timing.lengthOf(arc);
      long slack = arcs.slack(arc);
      if (slack != 0) {
        release(arc);
      }
      if (slack < 0) {
        arcs.length[arc] = Arcs.LOOSE;
        broken.add(arc);
      }
    }
  }

  private void release(int arc) {
    if (arcs.force[arc] > 0) {
      arcs.addForce(arc, -arcs.force[arc]);
      upset.add(arcs.ends[LATER][arc]);
      upset.add(arcs.ends[EARLIER][arc]);
    }
  }

  /** The true costs decide, since the slopes of a power are only close to them. */
  private boolean keepIfWithin(int moved, double mostRise) {
    double rise = 0;
    for (int op = 0; op < floor.size; op++) {
      rise += op == moved || layout.start[op] != savedStart[op] ? costOf(op) - cost[op] : 0;
    }
    if (!(rise <= mostRise)) {
      return false;
    }
    for (int op = 0; op < floor.size; op++) {
      if (op == moved || layout.start[op] != savedStart[op]) {
        layout.startAt(op, layout.start[op]);
        cost[op] = costOf(op);
      }
    }
    total += rise;
    copy(state, saved);
    return true;
  }

  private double costOf(int op) {
    return costs.at(op, layout.start[op], layout.start[op] + floor.duration[layout.ways[op]]);
  }

  private static void copy(long[][] from, long[][] to) {
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, from[i].length);
    }
  }
}
