package dev.termin.scheduling.timing;

import static dev.termin.scheduling.timing.Instance.OPEN;

import dev.termin.core.WorkingTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The starts that each mode may take if nothing is to cost more than a threshold, narrowed by the
 * routes, the links and the {@link FixedWork}. A valid schedule is within the threshold exactly
 * when every task starts in its window.
 */
public final class TimeWindows {
  /** The threshold at which only the hard limits count. */
  public static final double ANY_COST = Double.MAX_VALUE;

  /** Cycles of time lags narrow the windows pass by pass, for up to so many visits of a task. */
  private static final int MAX_VISITS = 20_000;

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
  private final @Nullable FixedWork fixed;

  // By task, over its modes, for the time lags.
  private final long[] soonestStart;
  private final long[] lastEnd;
  private final int[] onlyMode;

  public TimeWindows(Penalties penalties) {
    this.penalties = penalties;
    instance = penalties.instance;
    earliest = new long[instance.taskOf.length];
    latest = new long[instance.taskOf.length];
    soonestEnd = new long[instance.size];
    lastStart = new long[instance.size];
    startBy = new long[instance.size];
    endBy = new long[instance.size];
    soonestStart = new long[instance.size];
    lastEnd = new long[instance.size];
    onlyMode = new int[instance.size];
    Arrays.setAll(
        onlyMode, task -> instance.hasChoice(task) ? TimeLags.ANY_MODE : instance.firstMode[task]);
    fixed = FixedWork.matters(instance) ? new FixedWork(instance) : null;
  }

  public TimeWindows at(double threshold) {
    int passes =
        instance.lags.isEmpty()
            ? 1
            : 2 + Math.min(instance.lags.all.size() + 8, MAX_VISITS / instance.size);
    Arrays.fill(soonestStart, 0);
    Arrays.fill(soonestEnd, 0);
    Arrays.fill(lastStart, OPEN);
    Arrays.fill(lastEnd, OPEN);
    boolean changed = true;
    for (int pass = 0; pass < passes && changed; pass++) {
      changed = false;
      for (int task : instance.precedenceOrder) {
        changed |= openWindows(task, threshold);
      }
    }
    changed = true;
    for (int pass = 0; pass < passes && changed; pass++) {
      changed = false;
      for (int i = instance.size - 1; i >= 0; i--) {
        int task = instance.precedenceOrder[i];
        changed |= closeWindows(task, penalties.lastMoment(task, threshold));
      }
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

  /** Whether the task has a plan that lies in the window of some mode. */
  public boolean allowAnyPlanOf(int task) {
    return instance.modesOf(task).anyMatch(this::allowPlanIn);
  }

  /** Whether the task's plan, if it has one, lies in the window of its likeliest mode. */
  public boolean allowPlanOf(int task) {
    return instance.plannedMode[task] >= 0 && allowPlanIn(instance.plannedMode[task]);
  }

  public boolean allowPlanIn(int mode) {
    long start = instance.plannedStart[instance.taskOf[mode]];
    return instance.isAsPlanned(mode)
        && contains(mode, start)
        && instance.startFrom(mode, start) == start;
  }

  /**
   * The first start from a time on that is valid, and that the fixed work allows. Not thread-safe.
   */
  public long firstStart(int mode, long from) {
    long start = instance.startFrom(mode, from);
    return fixed == null ? start : fixed.firstFit(mode, start);
  }

  /** Whether {@link #firstStart} does nothing but round up to the step. */
  public boolean delayNothing() {
    return fixed == null
        && IntStream.range(0, earliest.length)
            .allMatch(mode -> instance.workingTime(mode).hasNoBreaks());
  }

  /** The least that the task costs inside these windows, were its machines free. */
  public double leastCost(int task) {
    return penalties.leastFrom(task, soonestStart[task], soonestEnd[task]);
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

  private boolean openWindows(int task, double threshold) {
    long ready = Math.max(instance.release[task], instance.readyTime(task, soonestEnd));
    long start = WorkingTime.NEVER;
    long end = WorkingTime.NEVER;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      long lagged = instance.lags.firstStart(mode, soonestStart, soonestEnd, onlyMode);
      earliest[mode] =
          firstStart(
              mode, Math.max(Math.max(ready, lagged), penalties.firstStart(mode, threshold)));
      start = Math.min(start, earliest[mode]);
      end = Math.min(end, instance.end(mode, earliest[mode]));
    }
    boolean changed = start != soonestStart[task] || end != soonestEnd[task];
    soonestStart[task] = start;
    soonestEnd[task] = end;
    return changed;
  }

  private boolean closeWindows(int task, long lastMoment) {
    boolean onStart = penalties.isDueOnStart(task);
    startBy[task] = Math.min(instance.lastStart[task], onStart ? lastMoment : OPEN);
    endBy[task] = Math.min(instance.deadline[task], onStart ? OPEN : lastMoment);
    long needed = Math.min(endBy[task], instance.neededTime(task, lastStart));
    long start = -1;
    long end = -1;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      latest[mode] =
          Math.min(instance.startBy(mode, startBy[task]), instance.startToEndBy(mode, needed));
      if (!instance.lags.isEmpty()) {
        // Only a cycle takes a start so far below 0, where sums could overflow.
        latest[mode] =
            Math.max(
                -OPEN / 2,
                Math.min(
                    latest[mode], instance.lags.lastStart(mode, lastStart, lastEnd, onlyMode)));
        end = Math.max(end, Math.min(OPEN, instance.end(mode, latest[mode])));
      }
      start = mode == instance.firstMode[task] ? latest[mode] : Math.max(start, latest[mode]);
    }
    boolean changed = start != lastStart[task] || end != lastEnd[task];
    lastStart[task] = start;
    lastEnd[task] = end;
    return changed;
  }
}
