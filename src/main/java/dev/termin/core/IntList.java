package dev.termin.core;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of ints, for loops that cannot afford boxing. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public int removeLast() {
    return values[--size];
  }

  public void removeIf(IntPredicate unwanted) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!unwanted.test(values[i])) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void reverse() {
    for (int left = 0, right = size - 1; left < right; left++, right--) {
      int value = values[left];
      values[left] = values[right];
      values[right] = value;
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
