package dev.termin.core;

/** A priority queue of distinct small numbers, as a tree of bits: it stays in the cache. */
public final class RankQueue {
  /** Level 0 has a bit per number, and each further level a bit per word of the one below. */
  private final long[][] levels;

  /** For the numbers below the size. */
  public RankQueue(int size) {
    levels = new long[(Integer.SIZE - Integer.numberOfLeadingZeros(size) + 5) / 6][];
    for (int level = 0, words = size; level < levels.length; level++) {
      words = (words + 63) >>> 6;
      levels[level] = new long[words];
    }
  }

  public boolean isEmpty() {
    return levels[levels.length - 1][0] == 0;
  }

  public void add(int number) {
    for (int level = 0, bit = number; level < levels.length; level++, bit >>>= 6) {
      levels[level][bit >>> 6] |= 1L << bit;
    }
  }

  public void remove(int number) {
    for (int level = 0, bit = number; level < levels.length; level++, bit >>>= 6) {
      levels[level][bit >>> 6] &= ~(1L << bit);
      if (levels[level][bit >>> 6] != 0) {
        return;
      }
    }
  }

  public int least() {
    int number = 0;
    for (int level = levels.length - 1; level >= 0; level--) {
      number = (number << 6) + Long.numberOfTrailingZeros(levels[level][number]);
    }
    return number;
  }
}
