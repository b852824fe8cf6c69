package dev.termin.scheduling.timing.flow;

import static dev.termin.scheduling.timing.flow.Slopes.EARLIER;
import static dev.termin.scheduling.timing.flow.Slopes.LATER;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TotalPenalty;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Restores the {@link ConvexCostFlow} after a move, from the forces before it. The arcs that the
 * move breaks are first left out and then enforced one by one. From there on the cost only rises,
 * so a bad move is given up early. For instances without breaks.
 */
public final class IncrementalFlow {
  private static final int PICKS = 8;

  private final TotalPenalty costs;
  private final Instance instance;
  private final SequencedSchedule schedule;
  private final ConvexTiming timing;
  private final Arcs arcs;
  private final Slopes slopes;
  private final ConvexCostFlow flow;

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

  public IncrementalFlow(TotalPenalty costs, SequencedSchedule schedule, ConvexTiming timing) {
    this.costs = costs;
    this.schedule = schedule;
    this.timing = timing;
    instance = costs.instance;
    arcs = timing.arcs;
    slopes = timing.slopes;
    flow = timing.flow;
    state =
        new long[][] {
          schedule.start,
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
    cost = new double[instance.size];
  }

  /** Takes up the schedule, and gives it its best times. False if time ran out. */
  public boolean reset(Budget budget) {
    boolean balanced = timing.improve(budget);
    Arrays.setAll(cost, this::costOf);
    total = costs.total(schedule.start, schedule.end);
    copy(state, saved);
    return balanced;
  }

  public double total() {
    return total;
  }

  /** A task that, if chance allows, is held up by its machine at a cost. */
  public int pickHeldUp(SplittableRandom random) {
    int task = random.nextInt(instance.size);
    for (int pick = 0; pick < PICKS && arcs.force[task] == 0; pick++) {
      task = random.nextInt(instance.size);
    }
    return task;
  }

  /**
   * Makes a move that {@link SequencedSchedule#canMove} allows, and takes it back unless the
   * schedule is valid and its total has risen by no more than so much.
   */
  public boolean tryMove(int task, int mode, int behind, double mostRise) {
    int oldMode = schedule.modes[task];
    int oldBefore = schedule.before[task];
    int oldAfter = schedule.after[task];
    schedule.move(task, mode, behind);
    rewired.clear();
    note(task);
    note(oldBefore);
    note(oldAfter);
    note(behind);
    note(schedule.after[task]);
    if (oldAfter != instance.none && behind == oldAfter) {
      exchange(task, oldAfter);
    } else if (oldBefore != instance.none && schedule.after[task] == oldBefore) {
      exchange(oldBefore, task);
    }
    if (rebalance(mostRise) && keepIfWithin(task, mostRise)) {
      return true;
    }
    schedule.move(task, oldMode, oldBefore);
    copy(saved, state);
    for (int i = 0; i < rewired.size(); i++) {
      int other = rewired.get(i);
      arcs.setNeighbours(other, schedule.before[other], schedule.after[other]);
      timing.readLimits(other);
    }
    return false;
  }

  private void note(int task) {
    for (int i = 0; i < rewired.size(); i++) {
      if (rewired.get(i) == task) {
        return;
      }
    }
    if (task != instance.none) {
      rewired.add(task);
    }
  }

  /** Two neighbours take each other's time, so that the rest of their machine is not disturbed. */
  private void exchange(int first, int second) {
    if (instance.hasPin(first) || instance.hasPin(second)) {
      return;
    }
    long longer =
        instance.duration[schedule.modes[second]] - instance.duration[schedule.modes[first]];
    schedule.start[first] = savedStart[second] + longer / instance.step * instance.step;
    schedule.start[second] = savedStart[first];
  }

  private boolean rebalance(double mostRise) {
    double placing = 0;
    upset.clear();
    broken.clear();
    for (int i = 0; i < rewired.size(); i++) {
      int task = rewired.get(i);
      if (!timing.readLimits(task)) {
        return false;
      }
      schedule.start[task] =
          Math.max(slopes.first[task], Math.min(slopes.last[task], schedule.start[task]));
      slopes.locate(task, schedule.start[task]);
      placing += costOf(task) - cost[task];
      if (arcs.ends[EARLIER][task] != schedule.before[task]) {
        release(task);
      }
      arcs.setNeighbours(task, schedule.before[task], schedule.after[task]);
      upset.add(task);
    }
    for (int i = 0; i < rewired.size(); i++) {
      measureArcs(rewired.get(i), LATER);
      measureArcs(rewired.get(i), EARLIER);
    }
    flow.resetRise();
    for (int i = 0; i < upset.size(); ) {
      i += flow.settle(upset.get(i)) ? 1 : 0;
    }
    for (int i = 0; i < broken.size(); i++) {
      int arc = broken.get(i);
      if (arcs.length[arc] == Arcs.LOOSE
          && !flow.enforce(arc, timing.lengthOf(arc), mostRise - placing)) {
        return false;
      }
    }
    return true;
  }

  private void measureArcs(int task, int side) {
    for (int i = arcs.firstLeaving[side][task]; i < arcs.firstLeaving[side][task + 1]; i++) {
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
    for (int task = 0; task < instance.size; task++) {
      rise +=
          task == moved || schedule.start[task] != savedStart[task] ? costOf(task) - cost[task] : 0;
    }
    if (!(rise <= mostRise)) {
      return false;
    }
    for (int task = 0; task < instance.size; task++) {
      if (task == moved || schedule.start[task] != savedStart[task]) {
        schedule.startAt(task, schedule.start[task]);
        cost[task] = costOf(task);
      }
    }
    total += rise;
    copy(state, saved);
    return true;
  }

  private double costOf(int task) {
    return costs.at(
        task, schedule.start[task], schedule.start[task] + instance.duration[schedule.modes[task]]);
  }

  private static void copy(long[][] from, long[][] to) {
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, from[i].length);
    }
  }
}
