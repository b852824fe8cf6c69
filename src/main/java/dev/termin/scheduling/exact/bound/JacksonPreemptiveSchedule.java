package dev.termin.scheduling.exact.bound;

import dev.termin.core.MinHeap;

/**
 * The least maximum lateness of one machine that is free to interrupt work: Jackson's preemptive
 * schedule, in O(n log n). Not thread-safe.
 */
public final class JacksonPreemptiveSchedule {
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap waiting = new MinHeap();
  private final long[] workLeft;
  private final long[] due;

  /** For tasks numbered below the size. */
  public JacksonPreemptiveSchedule(int size) {
    workLeft = new long[size];
    due = new long[size];
  }

  public void add(int task, long release, long work, long dueTime) {
    arrivals.add(release, task);
    workLeft[task] = work;
    due[task] = dueTime;
  }

  /** Of the tasks added since the last call; the least long if there are none. */
  public long lateness() {
    long worst = Long.MIN_VALUE;
    long now = 0;
    while (!arrivals.isEmpty() || !waiting.isEmpty()) {
      if (waiting.isEmpty()
          || (!arrivals.isEmpty() && arrivals.peekKey() < now + workLeft[waiting.peek()])) {
        long arrival = arrivals.peekKey();
        if (!waiting.isEmpty()) {
          workLeft[waiting.peek()] -= arrival - now;
        }
        now = arrival;
        int task = arrivals.poll();
        waiting.add(due[task], task);
      } else {
        now += workLeft[waiting.peek()];
        worst = Math.max(worst, now - due[waiting.poll()]);
      }
    }
    return worst;
  }
}
