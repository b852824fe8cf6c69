package dev.termin.scheduling.specialist;

import java.util.Arrays;

/**
 * The pairs of operations that were turned round lately and may not be turned back yet. In a very
 * large shop pairs share cells, which now and then forbids a move for no reason and does no harm.
 */
public final class TabuList {
  private static final int MAX_CELLS = 1 << 20;

  private final int[] slot;
  private final int rowLength;
  private final long[] forbiddenUntil;
  private long now;

  /**
   * An empty list.
   *
   * @param firsts how many can be the first of a pair
   * @param slot for each second of a pair, a number that no other partner of the same first has
   */
  public TabuList(int firsts, int[] slot) {
    this.slot = slot;
    rowLength = (Arrays.stream(slot).max().orElse(0) + 1) | 1;
    long cells = Math.min(MAX_CELLS, (long) firsts * rowLength);
    forbiddenUntil = new long[Integer.highestOneBit((int) cells * 2 - 1)];
  }

  public void tick() {
    now++;
  }

  /** Lets every ban run out. */
  public void clear() {
    now += Integer.MAX_VALUE;
  }

  public void forbid(int first, int second, int moves) {
    forbiddenUntil[cell(first, second)] = now + moves;
  }

  public boolean isForbidden(int first, int second) {
    return forbiddenUntil[cell(first, second)] > now;
  }

  private int cell(int first, int second) {
    return (first * rowLength + slot[second]) & (forbiddenUntil.length - 1);
  }
}
