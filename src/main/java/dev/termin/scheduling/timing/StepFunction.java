package dev.termin.scheduling.timing;

import dev.termin.core.WorkingTime;
import java.util.Arrays;

/**
 * An amount over time, which changes in steps. They lie in a gap buffer, so a change costs as much
 * as it is far from the one before, however many steps follow. Not thread-safe.
 */
class StepFunction {

  /** Where each step begins. One more entry ends the last. */
  private long[] times = new long[8];

  private long[] values = new long[8];

  /** The entries from this one on lie behind the gap. */
  private int gapAt = 2;

  private int gap = times.length - gapAt;

  int steps = 1;

  StepFunction(long initial) {
    times[0] = -Instance.OPEN;
    times[1] = WorkingTime.NEVER;
    values[0] = initial;
  }

  /** When a step begins, or the last one ends. */
  final long time(int step) {
    return times[cell(step)];
  }

  final long value(int step) {
    return values[cell(step)];
  }

  /** Adds an amount between two times. What would end beyond the calendars is left out. */
  final void add(long from, long to, long amount) {
    if (from < to && to < Instance.OPEN) {
      int first = splitAt(from);
      int next = splitAt(to);
      addToSteps(first, next, amount);
      joinIfLevel(next);
      joinIfLevel(first);
    }
  }

  /** Adds an amount from a time on. */
  final void addFrom(long from, long amount) {
    if (amount != 0 && from < Instance.OPEN) {
      int first = splitAt(from);
      addToSteps(first, steps, amount);
      joinIfLevel(first);
    }
  }

  final int stepAt(long time) {
    boolean behind = gapAt < steps && times[gapAt + gap] <= time;
    int found =
        behind
            ? Arrays.binarySearch(times, gapAt + gap, steps + gap, time)
            : Arrays.binarySearch(times, 0, Math.min(gapAt, steps), time);
    return (found >= 0 ? found : -found - 2) - (behind ? gap : 0);
  }

  private int cell(int step) {
    return step < gapAt ? step : step + gap;
  }

  private void addToSteps(int first, int behind, long amount) {
    for (int i = first, last = Math.min(behind, gapAt); i < last; i++) {
      values[i] += amount;
    }
    for (int i = Math.max(first, gapAt) + gap, last = behind + gap; i < last; i++) {
      values[i] += amount;
    }
  }

  private int splitAt(long time) {
    int step = stepAt(time);
    if (time(step) == time) {
      return step;
    }
    if (gap == 0) {
      gapAt = times.length;
      gap = times.length;
      times = Arrays.copyOf(times, 2 * gap);
      values = Arrays.copyOf(values, 2 * gap);
    }
    moveGapTo(step + 1);
    times[gapAt] = time;
    values[gapAt++] = values[step];
    gap--;
    steps++;
    return step + 1;
  }

  private void joinIfLevel(int step) {
    if (step > 0 && value(step) == value(step - 1)) {
      moveGapTo(step);
      gap++;
      steps--;
    }
  }

  private void moveGapTo(int step) {
    int from = step < gapAt ? step : gapAt + gap;
    int to = step < gapAt ? step + gap : gapAt;
    System.arraycopy(times, from, times, to, Math.abs(step - gapAt));
    System.arraycopy(values, from, values, to, Math.abs(step - gapAt));
    gapAt = step;
  }
}
