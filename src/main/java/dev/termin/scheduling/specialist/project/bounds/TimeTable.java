package dev.termin.scheduling.specialist.project.bounds;

import dev.termin.core.Budget;
import dev.termin.core.Sorting;
import dev.termin.scheduling.specialist.project.network.Outage;
import dev.termin.scheduling.specialist.project.network.Outages;
import java.util.Arrays;
import java.util.List;

/**
 * Time-table propagation on one resource. A task whose last start comes before its first end is
 * sure to run in between, and the others must keep clear of the moments when such sure parts and
 * the downtime leave too little. Takes O(n log n), and for each task the steps that it passes.
 */
final class TimeTable {
  private static final int TASKS_BETWEEN_CHECKS = 1024;

  private final ResourceUsers users;
  private final long[] duration;
  private final long[] head;
  private final long[] rest;
  private final long end;

  /** From each of these moments until the next, so much is surely in use. */
  private final long[] moments;

  private final long[] used;
  private int steps;

  /**
   * The table of tasks that start from their head on, and leave their rest before the end.
   *
   * @param forward false if time runs back from the end
   */
  TimeTable(
      ResourceUsers users, long[] duration, long[] head, long[] rest, long end, boolean forward) {
    this.users = users;
    this.duration = duration;
    this.head = head;
    this.rest = rest;
    this.end = end;
    List<Outage> downtime =
        users.downtime.length == 0 ? List.of() : Outages.between(users.downtime, 0, end);
    long[] times = new long[2 * (users.tasks.length + downtime.size())];
    long[] changes = new long[times.length];
    int count = 0;
    for (Outage span : downtime) {
      times[count] = forward ? span.from() : end - span.to();
      changes[count++] = span.amount();
      times[count] = forward ? span.to() : end - span.from();
      changes[count++] = -span.amount();
    }
    for (int user = 0; user < users.tasks.length; user++) {
      int task = users.tasks[user];
      if (lastStart(task) < head[task] + duration[task]) {
        times[count] = lastStart(task);
        changes[count++] = users.amounts[user];
        times[count] = head[task] + duration[task];
        changes[count++] = -users.amounts[user];
      }
    }
    moments = new long[count];
    used = new long[count];
    long level = 0;
    for (int event : Sorting.ascending(Arrays.copyOf(times, count))) {
      if (steps == 0 || moments[steps - 1] < times[event]) {
        moments[steps++] = times[event];
      }
      level += changes[event];
      used[steps - 1] = level;
    }
  }

  /** Raises the heads, and tells whether any rose. An overload raises one past its last start. */
  boolean raiseHeads(Budget budget) {
    boolean raised = false;
    for (int user = 0; steps > 0 && user < users.tasks.length; user++) {
      if ((user + 1) % TASKS_BETWEEN_CHECKS == 0 && budget.isOutOfTime()) {
        break;
      }
      int task = users.tasks[user];
      long start = firstFit(task, users.amounts[user]);
      raised |= start > head[task];
      head[task] = start;
    }
    return raised;
  }

  private long firstFit(int task, long amount) {
    long start = head[task];
    long lastStart = lastStart(task);
    int found = Arrays.binarySearch(moments, 0, steps, start);
    int step = found >= 0 ? found : Math.max(0, -found - 2);
    for (; step + 1 < steps && moments[step] < start + duration[task]; step++) {
      boolean own = moments[step] >= lastStart && moments[step] < head[task] + duration[task];
      if (used[step] + (own ? 0 : amount) > users.capacity) {
        start = moments[step + 1];
      }
    }
    return start;
  }

  private long lastStart(int task) {
    return end - rest[task] - duration[task];
  }
}
