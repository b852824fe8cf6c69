package dev.termin.scheduling.specialist.project.bounds;

import dev.termin.core.MinHeap;
import dev.termin.core.Sorting;
import java.util.Arrays;

/**
 * Tasks seen as work for one machine. Each takes a share of it, and the shares of tasks that can
 * run together add up to at most 1.
 */
final class Workload {
  private final int[] tasks;

  /** At the index of each task, its duration times its share. */
  private final double[] work;

  private final double total;

  Workload(int[] tasks, double[] work) {
    this.tasks = tasks;
    this.work = work;
    total = Arrays.stream(work).sum();
  }

  double total() {
    return total;
  }

  /**
   * A bound on the makespan, if each task starts no sooner than its head and is followed by its
   * rest: the best head, work and rest of any subset. Jackson's rule with interruptions finds it in
   * O(n log n). The result is lowered by all that rounding can have added.
   */
  long bound(long[] head, long[] rest) {
    long[] heads = Arrays.stream(tasks).mapToLong(task -> head[task]).toArray();
    int[] byHead = Sorting.ascending(heads);
    double[] left = work.clone();
    MinHeap ready = new MinHeap();
    double now = 0;
    double bound = 0;
    for (int next = 0; next <= tasks.length; next++) {
      double until = next < tasks.length ? (double) heads[byHead[next]] : Double.POSITIVE_INFINITY;
      while (!ready.isEmpty() && now + left[ready.peek()] <= until) {
        int done = ready.poll();
        now += left[done];
        bound = Math.max(bound, now + (double) rest[tasks[done]]);
      }
      if (next < tasks.length) {
        if (!ready.isEmpty()) {
          left[ready.peek()] -= until - now;
        }
        now = until;
        ready.add(-rest[tasks[byHead[next]]], byHead[next]);
      }
    }
    return (long) Math.ceil(bound - 4.0 * (tasks.length + 4) * Math.ulp(bound));
  }
}
