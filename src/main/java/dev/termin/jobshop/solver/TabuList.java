package dev.termin.jobshop.solver;

/**
 * The pairs of operations that were turned round lately and may not be turned back yet. In a very
 * large shop pairs share cells, which now and then forbids a move for no reason and does no harm.
 */
final class TabuList {
  private static final int MOST_CELLS = 1 << 20;

  private final int[] slot;
  private final int rowLength;
  private final long[] forbiddenUntil;
  private long now;

  TabuList(ShopGraph graph) {
    slot = graph.slot;
    rowLength = graph.longestQueue() | 1;
    long cells = Math.min(MOST_CELLS, (long) graph.size * rowLength);
    forbiddenUntil = new long[Integer.highestOneBit((int) cells * 2 - 1)];
  }

  void tick() {
    now++;
  }

  /** Lets every ban run out. */
  void clear() {
    now += Integer.MAX_VALUE;
  }

  void forbid(int first, int second, int moves) {
    forbiddenUntil[cell(first, second)] = now + moves;
  }

  boolean isForbidden(int first, int second) {
    return forbiddenUntil[cell(first, second)] > now;
  }

  private int cell(int first, int second) {
    return (first * rowLength + slot[second]) & (forbiddenUntil.length - 1);
  }
}
