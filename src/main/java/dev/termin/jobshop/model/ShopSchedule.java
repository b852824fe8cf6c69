package dev.termin.jobshop.model;

import java.util.Arrays;

/**
 * When each operation of a job shop starts, in ticks, and which of its alternatives it takes.
 * Immutable.
 */
public final class ShopSchedule {
  private final long[] starts;
  private final int[] alternatives;

  public ShopSchedule(long[] starts, int[] alternatives) {
    this.starts = starts.clone();
    this.alternatives = alternatives.clone();
  }

  /** Every operation takes its first alternative. */
  public ShopSchedule(long[] starts) {
    this(starts, new int[starts.length]);
  }

  public long start(int operation) {
    return starts[operation];
  }

  /** The index of the alternative that the operation takes. */
  public int alternative(int operation) {
    return alternatives[operation];
  }

  /** Whether the other schedule gives the operation the same start and alternative. */
  public boolean agrees(ShopSchedule other, int operation) {
    return starts[operation] == other.starts[operation]
        && alternatives[operation] == other.alternatives[operation];
  }

  /** A copy of all starts. */
  public long[] starts() {
    return starts.clone();
  }

  /** A copy of all alternatives. */
  public int[] alternatives() {
    return alternatives.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ShopSchedule schedule
        && Arrays.equals(starts, schedule.starts)
        && Arrays.equals(alternatives, schedule.alternatives);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return Arrays.toString(starts) + " on " + Arrays.toString(alternatives);
  }
}
