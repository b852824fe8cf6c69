package dev.termin.scheduling.timing;

import static dev.termin.scheduling.timing.Instance.OPEN;

import dev.termin.core.WorkingTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The starts that each mode may take if nothing is to cost more than a threshold, narrowed by the
 * routes and links. A schedule is within the threshold exactly when every task starts in its
 * window.
 */
public final class TimeWindows {
  /** The threshold at which only the hard limits count. */
  public static final double ANY_COST = Double.MAX_VALUE;

  /** By mode, the first valid start. */
  public final long[] earliest;

  /** By mode, the last valid start; {@link Instance#OPEN} if there is no limit. */
  public final long[] latest;

  /** By task, the soonest end over its modes. */
  public final long[] soonestEnd;

  /** By task, the last start over its modes. */
  final long[] lastStart;

  /** By task: its own limits, which its successors do not narrow. */
  public final long[] startBy;

  public final long[] endBy;

  private final Penalties penalties;
  private final Instance instance;

  public TimeWindows(Penalties penalties) {
    this.penalties = penalties;
    instance = penalties.instance;
    earliest = new long[instance.taskOf.length];
    latest = new long[instance.taskOf.length];
    soonestEnd = new long[instance.size];
    lastStart = new long[instance.size];
    startBy = new long[instance.size];
    endBy = new long[instance.size];
  }

  public TimeWindows at(double threshold) {
    for (int task : instance.precedenceOrder) {
      openWindows(task, threshold);
    }
    for (int i = instance.size - 1; i >= 0; i--) {
      int task = instance.precedenceOrder[i];
      closeWindows(task, penalties.lastMoment(task, threshold));
    }
    return this;
  }

  /** Whether every task has a mode whose window is open. */
  public boolean leaveEachTaskAMode() {
    return IntStream.range(0, instance.size)
        .allMatch(task -> instance.modesOf(task).anyMatch(this::isOpen));
  }

  /** Whether some start in the mode's window gets its work done. */
  public boolean isOpen(int mode) {
    return earliest[mode] <= latest[mode] && instance.end(mode, earliest[mode]) < OPEN;
  }

  public boolean contains(int mode, long start) {
    return earliest[mode] <= start && start <= latest[mode];
  }

  /** Whether the task's plan, if it has one, lies in its window. */
  public boolean allowPlanOf(int task) {
    int mode = instance.plannedMode[task];
    long start = instance.plannedStart[task];
    return mode >= 0 && contains(mode, start) && instance.startFrom(mode, start) == start;
  }

  /** The least that the task costs inside these windows, were its machines free. */
  public double leastCost(int task) {
    long soonestStart =
        Arrays.stream(earliest, instance.firstMode[task], instance.firstMode[task + 1])
            .min()
            .orElseThrow();
    return penalties.leastFrom(task, soonestStart, soonestEnd[task]);
  }

  /**
   * By task, the last start. What has no limit comes after all that has, the sooner ready first.
   */
  public long[] urgencies() {
    long lastLimit = Arrays.stream(lastStart).filter(last -> last < OPEN).max().orElse(0);
    return IntStream.range(0, instance.size)
        .mapToLong(task -> lastStart[task] < OPEN ? lastStart[task] : lastLimit + soonestEnd[task])
        .toArray();
  }

  private void openWindows(int task, double threshold) {
    long ready = Math.max(instance.release[task], instance.readyTime(task, soonestEnd));
    soonestEnd[task] = WorkingTime.NEVER;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {

      earliest[mode] =
          instance.startFrom(mode, Math.max(ready, penalties.firstStart(mode, threshold)));
      soonestEnd[task] = Math.min(soonestEnd[task], instance.end(mode, earliest[mode]));
    }
  }

  private void closeWindows(int task, long lastMoment) {
    boolean onStart = penalties.isDueOnStart(task);
    startBy[task] = Math.min(instance.lastStart[task], onStart ? lastMoment : OPEN);
    endBy[task] = Math.min(instance.deadline[task], onStart ? OPEN : lastMoment);
    long needed = Math.min(endBy[task], instance.neededTime(task, lastStart));
    lastStart[task] = -OPEN;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      latest[mode] =
          Math.min(instance.startBy(mode, startBy[task]), instance.startToEndBy(mode, needed));
      lastStart[task] = Math.max(lastStart[task], latest[mode]);
    }
  }
}
