package dev.termin.project.model;

import java.util.Arrays;

/** When each task of a project starts. Immutable. */
public final class ProjectSchedule {
  /** The start of a task that a caller's plan leaves out. */
  public static final long UNPLANNED = Long.MIN_VALUE;

  private final long[] starts;

  public ProjectSchedule(long[] starts) {
    this.starts = starts.clone();
  }

  public long start(int task) {
    return starts[task];
  }

  public boolean has(int task) {
    return starts[task] != UNPLANNED;
  }

  /** A copy of all starts. */
  public long[] starts() {
    return starts.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ProjectSchedule schedule && Arrays.equals(starts, schedule.starts);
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
