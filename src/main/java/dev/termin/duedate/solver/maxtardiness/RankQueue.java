package dev.termin.duedate.solver.maxtardiness;

/**
 * A priority queue of distinct numbers below a limit: a tree of bits with 64 children to a node.
 * For a million numbers it has four levels and stays in the cache, which a binary heap does not.
 */
final class RankQueue {
  private static final int WORD_BITS = 6;

  /** From the leaves up. A bit is set if the word below it has one. */
  private final long[][] levels;

  RankQueue(int limit) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(limit);
    levels = new long[bits / WORD_BITS + 1][];
    int words = limit;
    for (int level = 0; level < levels.length; level++) {
      words >>= WORD_BITS;
      levels[level] = new long[words + 1];
    }
  }

  boolean isEmpty() {
    return levels[levels.length - 1][0] == 0;
  }

  void add(int rank) {
    int bit = rank;
    for (long[] level : levels) {
      level[bit >> WORD_BITS] |= 1L << bit;
      bit >>= WORD_BITS;
    }
  }

  /** Removes and returns the least. */
  int poll() {
    int least = 0;
    for (int level = levels.length - 1; level >= 0; level--) {
      least = (least << WORD_BITS) + Long.numberOfTrailingZeros(levels[level][least]);
    }
    int bit = least;
    for (long[] level : levels) {
      level[bit >> WORD_BITS] &= ~(1L << bit);
      bit >>= WORD_BITS;
      if (level[bit] != 0) {
        break;
      }
    }
    return least;
  }
}
