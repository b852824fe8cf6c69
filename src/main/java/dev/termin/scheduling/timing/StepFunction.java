package dev.termin.scheduling.timing;

import dev.termin.core.WorkingTime;
import java.util.Arrays;

/** An amount over time, which changes in steps. Not thread-safe. */
class StepFunction {
  /** Where each step begins. One more entry ends the last. */
  long[] times = new long[8];

  long[] values = new long[8];
  int steps = 1;

  StepFunction(long initial) {
    times[0] = -Instance.OPEN;
    times[1] = WorkingTime.NEVER;
    values[0] = initial;
  }

  /** Adds an amount between two times. What would end beyond the calendars is left out. */
  final void add(long from, long to, long amount) {
    if (from < to && to < Instance.OPEN) {
      int first = splitAt(from);
      int next = splitAt(to);
      for (int i = first; i < next; i++) {
        values[i] += amount;
      }
      joinIfLevel(next);
      joinIfLevel(first);
    }
  }

  /** Adds an amount from a time on. */
  final void addFrom(long from, long amount) {
    if (amount != 0 && from < Instance.OPEN) {
      int first = splitAt(from);
      for (int i = first; i < steps; i++) {
        values[i] += amount;
      }
      joinIfLevel(first);
    }
  }

  final int stepAt(long time) {
    int found = Arrays.binarySearch(times, 0, steps, time);
    return found >= 0 ? found : -found - 2;
  }

  private int splitAt(long time) {
    int step = stepAt(time);
    if (times[step] == time) {
      return step;
    }
    if (steps + 2 > times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      values = Arrays.copyOf(values, 2 * values.length);
    }
    System.arraycopy(times, step + 1, times, step + 2, steps - step);
    System.arraycopy(values, step, values, step + 1, steps - step);
    times[step + 1] = time;
    steps++;
    return step + 1;
  }

  private void joinIfLevel(int step) {
    if (step > 0 && values[step] == values[step - 1]) {
      System.arraycopy(times, step + 1, times, step, steps - step);
      System.arraycopy(values, step + 1, values, step, steps - step - 1);
      steps--;
    }
  }
}
