package dev.termin.scheduling.search.state;

import dev.termin.core.MinHeap;
import dev.termin.core.WorkingTime;

/**
 * The tasks that a move has disturbed, in the order of time. Those that may start sooner go first,
 * so that a move's gain is known before its delays are followed.
 */
final class RetimingQueue {
  /**
   * The pull of a task that may only be pushed. A larger one lets so many along its machine
   * advance.
   */
  static final int PUSH_ONLY = 0;

  private final MinHeap heap = new MinHeap();
  private final boolean[] isWaiting;
  private final int[] pull;
  private int waiting;
  private int pulled;

  RetimingQueue(int tasks) {
    isWaiting = new boolean[tasks];
    pull = new int[tasks];
  }

  boolean isEmpty() {
    return waiting == 0;
  }

  boolean anyMayAdvance() {
    return pulled > 0;
  }

  void add(int task, long start, int itsPull) {
    if (!isWaiting[task] || (itsPull > PUSH_ONLY && pull[task] == PUSH_ONLY)) {
      heap.add(itsPull > PUSH_ONLY ? start - 2 * WorkingTime.NEVER : start, task);
      waiting += isWaiting[task] ? 0 : 1;
      pulled += itsPull > PUSH_ONLY ? 1 : 0;
      isWaiting[task] = true;
    }
    pull[task] = Math.max(pull[task], itsPull);
  }

  /** The next task. */
  int peek() {
    // A task that got a pull while it waited has left its first entry behind.
    while (!isWaiting[heap.peek()]) {
      heap.poll();
    }
    return heap.peek();
  }

  /** Removes the next task, and returns its pull. */
  int remove() {
    int task = peek();
    int itsPull = pull[task];
    heap.poll();
    isWaiting[task] = false;
    pull[task] = PUSH_ONLY;
    pulled -= itsPull > PUSH_ONLY ? 1 : 0;
    if (--waiting == 0) {
      heap.clear();
    }
    return itsPull;
  }

  void clear() {
    while (!isEmpty()) {
      remove();
    }
  }
}
