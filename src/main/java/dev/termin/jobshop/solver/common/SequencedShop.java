package dev.termin.jobshop.solver.common;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.jobshop.solver.common.Routes.Link;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Machine sequences that can be changed one move at a time, with an order of all operations that
 * keeps both them and the precedences. A move repairs only the stretch of that order between its
 * two operations. Not thread-safe.
 */
public final class SequencedShop {
  public final int[] order;
  public final int[] position;
  public final int[] machineBefore;
  public final int[] machineAfter;

  private final Routes graph;
  private final int none;
  private final boolean[] carried;
  private final int[] carriedAlong;

  private final int[] machine;
  private final int[] firstOnMachine;

  public SequencedShop(Routes graph, int machines) {
    machine = new int[graph.size];
    firstOnMachine = new int[machines];
    this.graph = graph;
    none = graph.none;
    order = new int[graph.size];
    position = new int[graph.size];
    machineBefore = new int[graph.size + 1];
    machineAfter = new int[graph.size + 1];
    carried = new boolean[graph.size + 1];
    carriedAlong = new int[graph.size];
  }

  /** Puts each operation on its machine, in the sequence of the order. */
  public void load(int[] newOrder, IntUnaryOperator machineOf) {
    System.arraycopy(newOrder, 0, order, 0, graph.size);
    Arrays.fill(firstOnMachine, none);
    for (int i = graph.size - 1; i >= 0; i--) {
      int op = order[i];
      position[op] = i;
      machine[op] = machineOf.applyAsInt(op);
      machineBefore[op] = none;
      machineAfter[op] = none;
      if (machine[op] != NO_MACHINE) {
        insert(op, none);
      }
    }
  }

  /** The operation after another on a machine; after {@link Routes#none}, its first. */
  public int nextOn(int machineIndex, int before) {
    return before == none ? firstOnMachine[machineIndex] : machineAfter[before];
  }

  /** Moves an operation to just behind another on its machine. That must close no cycle. */
  public void moveBehind(int op, int other) {
    moveBetween(op, machine[op], other);
  }

  /** Moves an operation to just ahead of an earlier one on its machine. Likewise. */
  public void moveAhead(int op, int earlier) {
    moveBetween(op, machine[op], machineBefore[earlier]);
  }

  /** Moves an operation to any machine, behind another operation or else first. Likewise. */
  public void moveBetween(int op, int machineIndex, int before) {
    join(machine[op], machineBefore[op], machineAfter[op]);
    machine[op] = machineIndex;
    insert(op, before);
    int after = machineAfter[op];
    if (before != none && position[before] > position[op]) {
      carry(op, position[before], 1, graph.routeBefore, machineBefore);
    } else if (after != none && position[after] < position[op]) {
      carry(op, position[after], -1, graph.routeAfter, machineAfter);
    }
  }

  /** Whether the operation and the next on its machine can change places. */
  public boolean canSwapWithNext(int op) {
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

  private void insert(int op, int before) {
    join(machine[op], op, nextOn(machine[op], before));
    join(machine[op], before, op);
  }

  private void join(int machineIndex, int before, int after) {
    if (before == none) {
      firstOnMachine[machineIndex] = after;
    } else {
      machineAfter[before] = after;
    }
    machineBefore[after] = before;
  }
}
