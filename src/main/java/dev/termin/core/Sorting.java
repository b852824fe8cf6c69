package dev.termin.core;

import java.util.Arrays;

/** Sorts indices by primitive keys, without the boxing that a comparator would need. */
public final class Sorting {
  private static final int BITS = 11;
  private static final int DIGITS = 1 << BITS;

  /** Below this size, clearing the radix sort's counters costs more than it saves. */
  private static final int FEW = 64;

  private Sorting() {}

  /** The indices of the keys, least key first and equal keys by index. A radix sort: O(n). */
  public static int[] ascending(double[] keys) {
    long[] bits = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      long raw = Double.doubleToLongBits(keys[i] + 0.0);
      bits[i] = raw < 0 ? raw ^ Long.MAX_VALUE : raw;
    }
    return sort(bits);
  }

  /** Likewise for long keys. */
  public static int[] ascending(long[] keys) {
    return sort(keys.clone());
  }

  private static int[] sort(long[] ownKeys) {
    int[] order = new int[ownKeys.length];
    Arrays.setAll(order, i -> i);
    return ownKeys.length < FEW ? byInsertion(ownKeys, order) : byRadix(ownKeys, order);
  }

  private static int[] byInsertion(long[] keys, int[] order) {
    for (int i = 1; i < keys.length; i++) {
      int place = i;
      for (; place > 0 && keys[order[place - 1]] > keys[i]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
    }
    return order;
  }

  private static int[] byRadix(long[] firstKeys, int[] firstOrder) {
    long[] keys = firstKeys;
    int[] order = firstOrder;
    long[] nextKeys = new long[keys.length];
    int[] nextOrder = new int[keys.length];
    long varying = 0;
    for (long key : keys) {
      varying |= key ^ keys[0];
    }
    int[] place = new int[DIGITS + 1];
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      varying &= ~((DIGITS - 1L) << shift);
      Arrays.fill(place, 0);
      for (long key : keys) {
        place[digit(key, shift) + 1]++;
      }
      for (int digit = 1; digit < DIGITS; digit++) {
        place[digit] += place[digit - 1];
      }
      for (int i = 0; i < keys.length; i++) {
        int to = place[digit(keys[i], shift)]++;
        nextKeys[to] = keys[i];
        nextOrder[to] = order[i];
      }
      long[] usedKeys = keys;
      keys = nextKeys;
      nextKeys = usedKeys;
      int[] usedOrder = order;
      order = nextOrder;
      nextOrder = usedOrder;
    }
    return order;
  }

  private static int digit(long key, int shift) {
    return (int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
  }
}
