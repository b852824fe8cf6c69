package dev.termin.scheduling.specialist.project.bounds;

import dev.termin.core.Budget;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries to prove that no schedule ends by a given time, by narrowing each task's window until one
 * is too short or a {@link Workload} no longer fits (Klein and Scholl, "Computing lower bounds by
 * destructive improvement", 1999).
 *
 * <p>A window is a head, the time that must pass before the task, and a rest, the time that must
 * pass after it. Each rule raises heads, and raises rests when time is mirrored.
 */
final class DestructiveLowerBound {
  /** Two rules can push each other on in tiny steps, for as long as the time unit allows. */
  private static final int MAX_ROUNDS = 30;

  private final TaskNetwork network;
  private final List<ResourceUsers> resources;
  private final @Nullable Disjunctions disjunctions;
  private final List<Workload> workloads;
  private final Budget budget;
  private final long[] heads;
  private final long[] rests;
  private long end;

  DestructiveLowerBound(
      TaskNetwork network,
      List<ResourceUsers> resources,
      @Nullable Disjunctions disjunctions,
      List<Workload> workloads,
      Budget budget) {
    this.network = network;
    this.resources = resources;
    this.disjunctions = disjunctions;
    this.workloads = workloads;
    this.budget = budget;
    heads = new long[network.size];
    rests = new long[network.size];
  }

  /** True if no schedule ends by then; false proves nothing. */
  boolean refutes(long makespan) {
    end = makespan;
    for (int task = 0; task < network.size; task++) {
      heads[task] = network.head[task];
      rests[task] =
          Math.max(network.tail[task], end - network.lastStart[task]) - network.duration[task];
    }
    return fails();
  }

  /**
   * Like {@link #refutes}, but it also shaves: it tries the ends of each window, and drops those
   * that fail.
   */
  boolean refutesByShaving(long makespan) {
    if (refutes(makespan)) {
      return true;
    }
    for (boolean shaved = true; shaved && !budget.isOver(); ) {
      shaved = false;
      for (int side = 0; side < 2 * network.size && !budget.isOver(); side++) {
        long[] near = side % 2 == 0 ? heads : rests;
        long[] far = side % 2 == 0 ? rests : heads;
        long width = 0;
        while (failsWithin(side / 2, width, near, far)) {
          near[side / 2] += width + 1;
          width = 2 * width + 1;
          shaved = true;
          if (fails()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the task cannot lie within so much of one end of its window. */
  private boolean failsWithin(int task, long width, long[] near, long[] far) {
    long[] oldHeads = heads.clone();
    long[] oldRests = rests.clone();
    far[task] = Math.max(far[task], end - near[task] - width - network.duration[task]);
    boolean failed = fails();
    System.arraycopy(oldHeads, 0, heads, 0, heads.length);
    System.arraycopy(oldRests, 0, rests, 0, rests.length);
    return failed;
  }

  /** Narrows the windows as they stand, and tells whether that leaves no schedule. */
  private boolean fails() {
    boolean narrowed = true;
    for (int round = 0; narrowed && round < MAX_ROUNDS && budget.spend(1); round++) {
      narrowed = narrow(true);
      narrowed |= narrow(false);
      if (hasTooShortWindow()) {
        return true;
      }
    }
    return workloads.stream()
            .anyMatch(workload -> !budget.isOutOfTime() && workload.bound(heads, rests) > end)
        || resources.stream().anyMatch(users -> users.lacksTimeBefore(end, heads, rests));
  }

  private boolean narrow(boolean forward) {
    long[] head = forward ? heads : rests;
    long[] rest = forward ? rests : heads;
    boolean raised = false;
    for (ResourceUsers users : resources) {
      if (hasTooShortWindow() || budget.isOutOfTime()) {
        return false;
      }
      raised |= new TimeTable(users, network.duration, head, rest, end, forward).raiseHeads(budget);
    }
    for (int i = 0; i < network.size; i++) {
      int task = network.order[forward ? i : network.size - 1 - i];
      long start = Math.max(head[task], afterRivals(task, head, rest));
      int[] earlier =
          forward ? network.precedences.predecessors(task) : network.precedences.successors(task);
      for (int before : earlier) {
        start = Math.max(start, head[before] + network.duration[before]);
      }
      raised |= start > head[task];
      head[task] = Math.min(start, end + 1);
    }
    return raised;
  }

  /** The last first end of the rivals that the task has no time to precede. */
  private long afterRivals(int task, long[] head, long[] rest) {
    if (disjunctions == null) {
      return 0;
    }
    long room = end - head[task] - network.duration[task];
    long start = 0;
    BitSet rivals = disjunctions.rivalsOf(task);
    for (int rival = rivals.nextSetBit(0); rival >= 0; rival = rivals.nextSetBit(rival + 1)) {
      if (network.duration[rival] + rest[rival] > room) {
        start = Math.max(start, head[rival] + network.duration[rival]);
      }
    }
    return start;
  }

  private boolean hasTooShortWindow() {
    for (int task = 0; task < network.size; task++) {
      if (heads[task] + network.duration[task] + rests[task] > end) {
        return true;
      }
    }
    return false;
  }
}
