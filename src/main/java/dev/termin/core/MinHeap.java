package dev.termin.core;

import java.util.Arrays;

/** A priority queue of ints with long keys, for loops that cannot afford boxing. */
public final class MinHeap {
  private long[] keys = new long[8];
  private int[] values = new int[8];
  private int size;

  public void add(long key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size * 2);
      values = Arrays.copyOf(values, size * 2);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] > key) {
      hole = fill(hole, (hole - 1) / 2);
    }
    keys[hole] = key;
    values[hole] = value;
  }

  /** The least key. */
  public long peekKey() {
    return keys[0];
  }

  /** The value with the least key. */
  public int peek() {
    return values[0];
  }

  /** Removes and returns the value with the least key. */
  public int poll() {
    int least = values[0];
    long key = keys[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      hole = fill(hole, child);
    }
    fill(hole, size);
    return least;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  private int fill(int hole, int from) {
    keys[hole] = keys[from];
    values[hole] = values[from];
    return from;
  }
}
