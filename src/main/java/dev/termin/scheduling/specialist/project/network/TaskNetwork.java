package dev.termin.scheduling.specialist.project.network;

import dev.termin.core.PrecedenceGraph;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Mode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A project as the arrays that its solvers read. Nobody changes them. */
public final class TaskNetwork {

  public final int size;
  public final long[] duration;
  public final long[] capacity;

  /**
   * For each task, the resources that it needs, and at the same index of {@link #amounts} how much.
   */
  public final int[][] resources;

  public final long[][] amounts;
  public final Outages outages;
  public final PrecedenceGraph precedences;

  /** All tasks, each after its predecessors. */
  public final int[] order;

  /** The first start that the releases and precedences allow. */
  public final long[] head;

  /** The longest chain of work that begins with the task. */
  public final long[] tail;

  /**
   * The last start that keeps the task's and its successors' deadlines, and ends by the horizon.
   */
  public final long[] lastStart;

  /** Every schedule without needless waiting ends by then. */
  public final long horizon;

  /** Whether any task has a deadline, or a pin, which is a release and a deadline in one. */
  public final boolean hasDeadlines;

  public TaskNetwork(
      long[] capacity, List<Activity> tasks, PrecedenceGraph precedences, List<Outage> away) {
    this.capacity = capacity;
    this.precedences = precedences;
    size = tasks.size();
    order = precedences.topologicalOrder();
    if (order.length < size) {
      throw new IllegalArgumentException("The precedences have a cycle");
    }

    duration = tasks.stream().mapToLong(Activity::duration).toArray();
    resources =
        tasks.stream()
            .map(task -> task.demands().stream().mapToInt(Mode.Demand::resource).toArray())
            .toArray(int[][]::new);
    amounts =
        tasks.stream()
            .map(task -> task.demands().stream().mapToLong(Mode.Demand::amount).toArray())
            .toArray(long[][]::new);
    outages = new Outages(away, capacity, resources);
    hasDeadlines = tasks.stream().anyMatch(task -> task.deadline() != Limits.NO_DEADLINE);
    head = tasks.stream().mapToLong(Activity::release).toArray();
    horizon =
        Math.max(outages.end(), Arrays.stream(head).max().orElse(0))
            + Arrays.stream(duration).sum();
    for (int task : order) {
      for (int before : precedences.predecessors(task)) {
        head[task] = Math.max(head[task], head[before] + duration[before]);
      }
    }
    tail = new long[size];
    lastStart = new long[size];
    for (int i = size - 1; i >= 0; i--) {
      int task = order[i];
      long lastEnd = Math.min(horizon, tasks.get(task).deadline());
      for (int after : precedences.successors(task)) {
        tail[task] = Math.max(tail[task], tail[after]);
        lastEnd = Math.min(lastEnd, lastStart[after]);
      }
      tail[task] += duration[task];
      lastStart[task] = lastEnd - duration[task];
    }
  }

  public long makespan(long[] starts) {
    long makespan = 0;
    for (int task = 0; task < size; task++) {
      makespan = Math.max(makespan, starts[task] + duration[task]);
    }
    return makespan;
  }

  /** Whether every task, were it alone with its predecessors and successors, could be placed. */
  public boolean eachTaskFits() {
    for (int task = 0; task < size; task++) {
      if (head[task] > lastStart[task]) {
        return false;
      }
      for (int i = 0; i < resources[task].length; i++) {
        if (amounts[task][i] > capacity[resources[task][i]]) {
          return false;
        }
      }
    }
    return true;
  }

  /** For each task, those that a path of precedences puts before or after it. Takes n² bits. */
  public BitSet[] inSequenceWith() {
    BitSet[] earlier = new BitSet[size];
    BitSet[] later = new BitSet[size];
    for (int i = 0, back = size - 1; i < size; i++, back--) {
      earlier[order[i]] = reached(precedences.predecessors(order[i]), earlier);
      later[order[back]] = reached(precedences.successors(order[back]), later);
    }
    for (int task = 0; task < size; task++) {
      earlier[task].or(later[task]);
    }
    return earlier;
  }

  private static BitSet reached(int[] neighbours, BitSet[] beyond) {
    BitSet reached = new BitSet();
    for (int neighbour : neighbours) {
      reached.set(neighbour);
      reached.or(beyond[neighbour]);
    }
    return reached;
  }
}
