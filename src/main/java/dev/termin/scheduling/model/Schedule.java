package dev.termin.scheduling.model;

import java.util.Arrays;

/** When each task starts, in ticks, and which of its modes it takes. Immutable. */
public final class Schedule {
  /** The start of a task that a caller's schedule leaves out. */
  public static final long UNSCHEDULED = Long.MIN_VALUE;

  private final long[] starts;
  private final int[] modes;

  public Schedule(long[] starts, int[] modes) {
    this.starts = starts.clone();
    this.modes = modes.clone();
  }

  /** Every task takes its first mode. */
  public Schedule(long[] starts) {
    this(starts, new int[starts.length]);
  }

  public long start(int task) {
    return starts[task];
  }

  /** The index, among the task's modes, of the one that it takes. */
  public int mode(int task) {
    return modes[task];
  }

  public boolean has(int task) {
    return starts[task] != UNSCHEDULED;
  }

  public boolean isComplete() {
    return Arrays.stream(starts).noneMatch(start -> start == UNSCHEDULED);
  }

  /** A copy of all starts. */
  public long[] starts() {
    return starts.clone();
  }

  /** A copy of all modes. */
  public int[] modes() {
    return modes.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Schedule schedule
        && Arrays.equals(starts, schedule.starts)
        && Arrays.equals(modes, schedule.modes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return Arrays.toString(starts) + " in modes " + Arrays.toString(modes);
  }
}
