package dev.termin.scheduling.timing;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Machine sequences that can be changed one move at a time, with an order of all tasks that keeps
 * both them and the precedences. A move repairs only the stretch of that order between its two
 * tasks. Not thread-safe.
 */
public final class MachineSequences {
  public final int[] order;
  public final int[] position;
  public final int[] machineBefore;
  public final int[] machineAfter;

  private final PrecedenceNetwork graph;
  private final int none;
  private final boolean[] carried;
  private final int[] carriedAlong;

  private final int[] machine;
  private final int[] firstOnMachine;

  public MachineSequences(PrecedenceNetwork graph, int machines) {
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

  /** Puts each task on its machine, in the sequence of the order. */
  public void load(int[] newOrder, IntUnaryOperator machineOf) {
    System.arraycopy(newOrder, 0, order, 0, graph.size);
    Arrays.fill(firstOnMachine, none);
    for (int i = graph.size - 1; i >= 0; i--) {
      int task = order[i];
      position[task] = i;
      machine[task] = machineOf.applyAsInt(task);
      machineBefore[task] = none;
      machineAfter[task] = none;
      if (machine[task] != NO_MACHINE) {
        insert(task, none);
      }
    }
  }

  /** The task after another on a machine; after {@link PrecedenceNetwork#none}, its first. */
  public int nextOn(int machineIndex, int before) {
    return before == none ? firstOnMachine[machineIndex] : machineAfter[before];
  }

  /** Moves a task to just behind another on its machine. That must close no cycle. */
  public void moveBehind(int task, int other) {
    moveBetween(task, machine[task], other);
  }

  /** Moves a task to just ahead of an earlier one on its machine. Likewise. */
  public void moveAhead(int task, int earlier) {
    moveBetween(task, machine[task], machineBefore[earlier]);
  }

  /** Moves a task to any machine, behind another task or else first. Likewise. */
  public void moveBetween(int task, int machineIndex, int before) {
    join(machine[task], machineBefore[task], machineAfter[task]);
    machine[task] = machineIndex;
    insert(task, before);
    int after = machineAfter[task];
    if (before != none && position[before] > position[task]) {
      carry(task, position[before], 1, graph.routeBefore, machineBefore);
    } else if (after != none && position[after] < position[task]) {
      carry(task, position[after], -1, graph.routeAfter, machineAfter);
    }
  }

  /** Whether the task and the next on its machine can change places. */
  public boolean canSwapWithNext(int task) {
    int next = machineAfter[task];
    carried[task] = true;
    for (int i = position[task] + 1; i <= position[next]; i++) {
      int other = order[i];
      carried[other] =
          carried[graph.routeBefore[other]]
              || (other != next && carried[machineBefore[other]])
              || isLinkedToCarried(other, 1);
    }
    boolean tied = carried[next];
    for (int i = position[task]; i <= position[next]; i++) {
      carried[order[i]] = false;
    }
    return !tied;
  }

  /** Carries the task to the far position, with all on the way that are tied to it. */
  private void carry(int task, int far, int direction, int[] routeTie, int[] machineTie) {
    int free = position[task];
    int count = 0;
    for (int i = free; i != far + direction; i += direction) {
      int other = order[i];
      if (other == task
          || carried[routeTie[other]]
          || carried[machineTie[other]]
          || (graph.hasArcs && isLinkedToCarried(other, direction))) {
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

  private boolean isLinkedToCarried(int task, int direction) {
    for (Arc link : direction > 0 ? graph.arcsInto[task] : graph.arcsFrom[task]) {
      if (carried[direction > 0 ? link.before() : link.after()]) {
        return true;
      }
    }
    return false;
  }

  private void place(int task, int index) {
    order[index] = task;
    position[task] = index;
  }

  private void insert(int task, int before) {
    join(machine[task], task, nextOn(machine[task], before));
    join(machine[task], before, task);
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
