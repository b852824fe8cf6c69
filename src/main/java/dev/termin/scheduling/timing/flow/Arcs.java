package dev.termin.scheduling.timing.flow;

import static dev.termin.scheduling.timing.flow.Slopes.EARLIER;
import static dev.termin.scheduling.timing.flow.Slopes.LATER;

import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.Arrays;

/**
 * The least distances between starts, and the force with which each arc keeps its two tasks apart.
 * Only an arc without slack carries force. A task's number is also that of the arc from its
 * predecessor on the machine; the arcs of routes and links follow.
 */
final class Arcs {
  /** The length of an arc that holds nothing. */
  static final long LOOSE = -4 * Slopes.FAR;

  /** By side and arc: the task at that end. */
  final int[][] ends;

  /** By side: the arcs that leave each task that way, its machine's first. */
  final int[][] leaving;

  /** By side and task: where its arcs begin in {@link #leaving}. */
  final int[][] firstLeaving;

  final long[] lag;
  final long[] length;
  final long[] force;

  /** By task: the force from before it, less that from behind. */
  final long[] push;

  final long[] start;

  Arcs(Instance instance, long[] start) {
    this.start = start;
    int count = instance.size + 1;
    for (int task = 0; task < instance.size; task++) {
      count += instance.countBefore(task);
    }
    ends = new int[2][count];
    lag = new long[count];
    length = new long[count];
    force = new long[count];
    push = new long[instance.size + 1];
    Arrays.fill(length, LOOSE);
    for (int task = 0; task <= instance.size; task++) {
      ends[LATER][task] = task;
      ends[EARLIER][task] = instance.none;
    }
    for (int task = 0, arc = instance.size + 1; task < instance.size; task++) {
      if (instance.routeBefore[task] != instance.none) {
        define(arc++, instance.routeBefore[task], task, 0);
      }
      for (PrecedenceNetwork.Arc link : instance.arcsInto[task]) {
        define(arc++, link.before(), task, link.lag());
      }
    }
    leaving = new int[2][count - 1];
    firstLeaving = new int[2][instance.size + 1];
    index(LATER, instance.size);
    index(EARLIER, instance.size);
  }

  long slack(int arc) {
    return start[ends[LATER][arc]] - start[ends[EARLIER][arc]] - length[arc];
  }

  void addForce(int arc, long amount) {
    force[arc] += amount;
    push[ends[LATER][arc]] += amount;
    push[ends[EARLIER][arc]] -= amount;
  }

  /** Names the task's neighbours on its machine. The arc into it must carry no force. */
  void setNeighbours(int task, int before, int after) {
    ends[EARLIER][task] = before;
    leaving[LATER][firstLeaving[LATER][task]] = after;
  }

  private void define(int arc, int before, int after, long wait) {
    ends[EARLIER][arc] = before;
    ends[LATER][arc] = after;
    lag[arc] = wait;
  }

  private void index(int side, int size) {
    int[] origin = ends[1 - side];
    int[] first = firstLeaving[side];
    for (int arc = size + 1; arc < origin.length; arc++) {
      first[origin[arc] + 1]++;
    }
    for (int task = 0; task < size; task++) {
      first[task + 1] += first[task] + 1;
      leaving[side][first[task]] = task;
    }
    int[] filled = first.clone();
    for (int arc = size + 1; arc < origin.length; arc++) {
      leaving[side][++filled[origin[arc]]] = arc;
    }
  }
}
