package dev.termin.duedate.solver.ontime;

/** Skew heaps of numbered blocks, which merge in amortised O(log n). A heap is named by its top. */
final class BlockHeaps {
  static final int EMPTY = -1;

  private final double[] keys;
  private final int[] left;
  private final int[] right;

  BlockHeaps(int blocks) {
    keys = new double[blocks];
    left = new int[blocks];
    right = new int[blocks];
  }

  /** Makes the block a heap of its own. The least key comes to the top. */
  void reset(int block, double key) {
    keys[block] = key;
    left[block] = EMPTY;
    right[block] = EMPTY;
  }

  int merge(int one, int other) {
    if (one == EMPTY || other == EMPTY) {
      return one == EMPTY ? other : one;
    }
    int top = keys[one] <= keys[other] ? one : other;
    int rest = top == one ? other : one;
    for (int at = top; rest != EMPTY; at = left[at]) {
      int next = right[at];
      right[at] = left[at];
      boolean keeps = next != EMPTY && keys[next] <= keys[rest];
      left[at] = keeps ? next : rest;
      rest = keeps ? rest : next;
    }
    return top;
  }

  /** What is left of the heap once no block on its top is gone. */
  int without(boolean[] gone, int heap) {
    int top = heap;
    while (top != EMPTY && gone[top]) {
      top = merge(left[top], right[top]);
    }
    return top;
  }
}
