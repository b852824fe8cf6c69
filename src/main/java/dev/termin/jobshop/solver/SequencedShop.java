package dev.termin.jobshop.solver;

import static dev.termin.jobshop.solver.ShopGraph.NO_MACHINE;

import dev.termin.jobshop.solver.ShopGraph.Link;
import java.util.Arrays;

/**
 * Machine sequences that can be changed one move at a time, with an order of all operations that
 * keeps both them and the precedences. A move repairs only the stretch of that order between its
 * two operations. Not thread-safe.
 */
final class SequencedShop {
  final int[] order;
  final int[] position;
  final int[] machineBefore;
  final int[] machineAfter;

  private final ShopGraph graph;
  private final int none;
  private final boolean[] carried;
  private final int[] carriedAlong;

  SequencedShop(ShopGraph graph) {
    this.graph = graph;
    none = graph.none;
    order = new int[graph.size];
    position = new int[graph.size];
    machineBefore = new int[graph.size + 1];
    machineAfter = new int[graph.size + 1];
    carried = new boolean[graph.size + 1];
    carriedAlong = new int[graph.size];
  }

  void load(int[] newOrder) {
    System.arraycopy(newOrder, 0, order, 0, graph.size);
    Arrays.fill(machineBefore, none);
    Arrays.fill(machineAfter, none);
    int[] lastOnMachine = new int[graph.machines()];
    Arrays.fill(lastOnMachine, none);
    for (int i = 0; i < graph.size; i++) {
      int op = order[i];
      position[op] = i;
      if (graph.machine[op] != NO_MACHINE) {
        join(lastOnMachine[graph.machine[op]], op);
        lastOnMachine[graph.machine[op]] = op;
      }
    }
  }

  /** Moves an operation to just behind a later one on its machine. That must close no cycle. */
  void moveBehind(int op, int later) {
    join(machineBefore[op], machineAfter[op]);
    join(op, machineAfter[later]);
    join(later, op);
    carry(op, position[later], 1, graph.routeBefore, machineBefore);
  }

  /** Moves an operation to just ahead of an earlier one on its machine. Likewise. */
  void moveAhead(int op, int earlier) {
    join(machineBefore[op], machineAfter[op]);
    join(machineBefore[earlier], op);
    join(op, earlier);
    carry(op, position[earlier], -1, graph.routeAfter, machineAfter);
  }

  /** Whether the operation and the next on its machine can change places. */
  boolean canSwapWithNext(int op) {
    int next = machineAfter[op];
    carried[op] = true;
    for (int i = position[op] + 1; i <= position[next]; i++) {
      int other = order[i];
      carried[other] =
          carried[graph.routeBefore[other]]
              || (other != next && carried[machineBefore[other]])
              || isLinkedToCarried(other, 1);
    }
    boolean tied = carried[next];
    for (int i = position[op]; i <= position[next]; i++) {
      carried[order[i]] = false;
    }
    return !tied;
  }

  /** Carries the operation to the far position, with all on the way that are tied to it. */
  private void carry(int op, int far, int direction, int[] routeTie, int[] machineTie) {
    int free = position[op];
    int count = 0;
    for (int i = free; i != far + direction; i += direction) {
      int other = order[i];
      if (other == op
          || carried[routeTie[other]]
          || carried[machineTie[other]]
          || (graph.hasLinks && isLinkedToCarried(other, direction))) {
        carried[other] = true;
        carriedAlong[count++] = other;
      } else {
        place(other, free);
        free += direction;
      }
    }
    for (int i = 0; i < count; i++) {
      carried[carriedAlong[i]] = false;
      place(carriedAlong[i], free);
      free += direction;
    }
  }

  private boolean isLinkedToCarried(int op, int direction) {
    for (Link link : direction > 0 ? graph.linksInto[op] : graph.linksFrom[op]) {
      if (carried[direction > 0 ? link.before() : link.after()]) {
        return true;
      }
    }
    return false;
  }

  private void place(int op, int index) {
    order[index] = op;
    position[op] = index;
  }

  private void join(int before, int after) {
    machineAfter[before] = after;
    machineBefore[after] = before;
  }
}
