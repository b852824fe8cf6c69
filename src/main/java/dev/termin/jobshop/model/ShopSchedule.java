package dev.termin.jobshop.model;

import java.util.Arrays;

/** When each operation of a job shop starts, in ticks. Immutable. */
public final class ShopSchedule {
  private final long[] starts;

  public ShopSchedule(long[] starts) {
    this.starts = starts.clone();
  }

  public long start(int operation) {
    return starts[operation];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ShopSchedule schedule && Arrays.equals(starts, schedule.starts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return Arrays.toString(starts);
  }
}
