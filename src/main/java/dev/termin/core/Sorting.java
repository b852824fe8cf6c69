package dev.termin.core;

import java.util.Arrays;

/** Sorts indices by primitive keys, without the boxing that a comparator would need. */
public final class Sorting {
  private static final int MAX_BITS = 11;

  /** Up to this size, counting digits costs more than it saves. */
  private static final int FEW = 32;

  private final long[] keys;
  private final int[] order;
  private final long[] spareKeys;
  private final int[] spareOrder;

  private Sorting(long[] keys) {
    this.keys = keys;
    order = new int[keys.length];
    Arrays.setAll(order, i -> i);
    spareKeys = new long[keys.length];
    spareOrder = new int[keys.length];
  }

  /** The indices of the keys, least key first and equal keys by index. A radix sort: O(n). */
  public static int[] ascending(double[] keys) {
    return sort(comparableBits(keys));
  }

  /** Likewise, and leaves the keys sorted, which spares the caller a pass of cache misses. */
  public static int[] inPlace(double[] keys) {
    long[] bits = comparableBits(keys);
    int[] order = sort(bits);
    Arrays.setAll(keys, i -> Double.longBitsToDouble(mirrorIfNegative(bits[i])));
    return order;
  }

  /** The same as {@link #ascending(double[])} for long keys. */
  public static int[] ascending(long[] keys) {
    return sort(keys.clone());
  }

  /** The place of each index in a sequence of all of them. */
  public static int[] places(int[] sequence) {
    int[] places = new int[sequence.length];
    for (int place = 0; place < sequence.length; place++) {
      places[sequence[place]] = place;
    }
    return places;
  }

  private static long[] comparableBits(double[] keys) {
    long[] bits = new long[keys.length];
    Arrays.setAll(bits, i -> mirrorIfNegative(Double.doubleToRawLongBits(keys[i] + 0.0)));
    return bits;
  }

  private static long mirrorIfNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  private static int[] sort(long[] ownKeys) {
    Sorting sorting = new Sorting(ownKeys);
    sorting.sort(0, ownKeys.length);
    return sorting.order;
  }

  /** Splits by the leading digit, so that all further work on a part stays in the cache. */
  private void sort(int from, int to) {
    if (to - from <= FEW) {
      sortByInsertion(from, to);
      return;
    }
    long least = keys[from];
    long most = least;
    for (int i = from; i < to; i++) {
      least = Math.min(least, keys[i]);
      most = Math.max(most, keys[i]);
    }
    if (least == most) {
      return;
    }
    int bits = Math.min(MAX_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(to - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
    int begin = from;
    for (int end : split(from, to, least, shift, 1 << bits)) {
      if (end - begin > 1) {
        sort(begin, end);
      }
      begin = end;
    }
  }

  /** Groups the range by digit, and returns where each group ends. */
  private int[] split(int from, int to, long least, int shift, int digits) {
    int[] next = new int[digits];
    for (int i = from; i < to; i++) {
      next[(int) ((keys[i] - least) >>> shift)]++;
    }
    for (int digit = 0, place = from; digit < digits; digit++) {
      int count = next[digit];
      next[digit] = place;
      place += count;
    }
    System.arraycopy(keys, from, spareKeys, 0, to - from);
    System.arraycopy(order, from, spareOrder, 0, to - from);
    for (int i = 0; i < to - from; i++) {
      int place = next[(int) ((spareKeys[i] - least) >>> shift)]++;
      keys[place] = spareKeys[i];
      order[place] = spareOrder[i];
    }
    return next;
  }

  private void sortByInsertion(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int index = order[i];
      int place = i;
      for (; place > from && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        order[place] = order[place - 1];
      }
      keys[place] = key;
      order[place] = index;
    }
  }
}
