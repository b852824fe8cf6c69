package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.total.Slopes.EARLIER;
import static dev.termin.jobshop.solver.total.Slopes.LATER;

import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;

/**
 * The least distances between starts, and the force with which each arc keeps its two operations
 * apart. Only an arc without slack carries force. An operation's number is also that of the arc
 * from its predecessor on the machine; the arcs of routes and links follow.
 */
final class Arcs {
  /** The length of an arc that holds nothing. */
  static final long LOOSE = -4 * Slopes.FAR;

  /** By side and arc: the operation at that end. */
  final int[][] ends;

  /** By side: the arcs that leave each operation that way, its machine's first. */
  final int[][] leaving;

  /** By side and operation: where its arcs begin in {@link #leaving}. */
  final int[][] firstLeaving;

  final long[] lag;
  final long[] length;
  final long[] force;

  /** By operation: the force from before it, less that from behind. */
  final long[] push;

  final long[] start;

  Arcs(Floor floor, long[] start) {
    this.start = start;
    int count = floor.size + 1;
    for (int op = 0; op < floor.size; op++) {
      count += floor.countBefore(op);
    }
    ends = new int[2][count];
    lag = new long[count];
    length = new long[count];
    force = new long[count];
    push = new long[floor.size + 1];
    Arrays.fill(length, LOOSE);
    for (int op = 0; op <= floor.size; op++) {
      ends[LATER][op] = op;
      ends[EARLIER][op] = floor.none;
    }
    for (int op = 0, arc = floor.size + 1; op < floor.size; op++) {
      if (floor.routeBefore[op] != floor.none) {
        define(arc++, floor.routeBefore[op], op, 0);
      }
      for (Routes.Link link : floor.linksInto[op]) {
        define(arc++, link.before(), op, link.lag());
      }
    }
    leaving = new int[2][count - 1];
    firstLeaving = new int[2][floor.size + 1];
    index(LATER, floor.size);
    index(EARLIER, floor.size);
  }

  long slack(int arc) {
    return start[ends[LATER][arc]] - start[ends[EARLIER][arc]] - length[arc];
  }

  void addForce(int arc, long amount) {
    force[arc] += amount;
    push[ends[LATER][arc]] += amount;
    push[ends[EARLIER][arc]] -= amount;
  }

  /** Names the operation's neighbours on its machine. The arc into it must carry no force. */
  void setNeighbours(int op, int before, int after) {
    ends[EARLIER][op] = before;
    leaving[LATER][firstLeaving[LATER][op]] = after;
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
    for (int op = 0; op < size; op++) {
      first[op + 1] += first[op] + 1;
      leaving[side][first[op]] = op;
    }
    int[] filled = first.clone();
    for (int arc = size + 1; arc < origin.length; arc++) {
      leaving[side][++filled[origin[arc]]] = arc;
    }
  }
}
