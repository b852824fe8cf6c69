package dev.termin.duedate.solver.common;

/** A set of small numbers as a tree of bit masks: several times quicker than a heap. */
final class RankQueue {
  /** Level 0 has a bit per number, and each further level a bit per word of the one below. */
  private final long[][] levels;

  /** For the numbers below the size. */
  RankQueue(int size) {
    levels = new long[(Integer.SIZE - Integer.numberOfLeadingZeros(size) + 5) / 6][];
    for (int level = 0, words = size; level < levels.length; level++) {
      words = (words + 63) >>> 6;
      levels[level] = new long[words];
    }
  }

  boolean isEmpty() {
    return levels[levels.length - 1][0] == 0;
  }

  void add(int number) {
    for (int level = 0, bit = number; level < levels.length; level++, bit >>>= 6) {
      levels[level][bit >>> 6] |= 1L << bit;
    }
  }

  void remove(int number) {
    for (int level = 0, bit = number; level < levels.length; level++, bit >>>= 6) {
      levels[level][bit >>> 6] &= ~(1L << bit);
      if (levels[level][bit >>> 6] != 0) {
        return;
      }
    }
  }

  int least() {
    int number = 0;
    for (int level = levels.length - 1; level >= 0; level--) {
      number = (number << 6) + Long.numberOfTrailingZeros(levels[level][number]);
    }
    return number;
  }
}
