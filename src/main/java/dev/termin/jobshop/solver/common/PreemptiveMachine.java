package dev.termin.jobshop.solver.common;

import dev.termin.core.MinHeap;

/**
 * The least maximum lateness of one machine that is free to interrupt work: Jackson's preemptive
 * schedule, in O(n log n). Not thread-safe.
 */
public final class PreemptiveMachine {
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap waiting = new MinHeap();
  private final long[] workLeft;
  private final long[] due;

  /** For operations numbered below the size. */
  public PreemptiveMachine(int size) {
    workLeft = new long[size];
    due = new long[size];
  }

  public void add(int op, long release, long work, long dueTime) {
    arrivals.add(release, op);
    workLeft[op] = work;
    due[op] = dueTime;
  }

  /** Of the operations added since the last call; the least long if there are none. */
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
        int op = arrivals.poll();
        waiting.add(due[op], op);
      } else {
        now += workLeft[waiting.peek()];
        worst = Math.max(worst, now - due[waiting.poll()]);
      }
    }
    return worst;
  }
}
