package dev.termin.scheduling.timing;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Resource;
import java.util.Arrays;

/** How much of a resource is free over time, as a step function. Not thread-safe. */
final class ResourceProfile {
  private final Instance instance;

  /** Where each step begins. One more entry ends the last. */
  private long[] times = new long[8];

  private long[] free = new long[8];
  private int steps = 1;

  ResourceProfile(Instance instance, Resource resource) {
    this.instance = instance;
    times[0] = -Instance.OPEN;
    times[1] = WorkingTime.NEVER;
    free[0] = resource.capacity();
    resource.downtime().forEach(away -> add(away.from(), away.to(), -away.amount()));
  }

  /** Changes what is free while the mode's work proceeds. */
  void add(int mode, long start, long end, long amount) {
    if (end - start == instance.duration[mode]) {
      add(start, end, amount);
    } else if (end < Instance.OPEN) {
      for (Span piece : instance.workingTime(mode).spans(start, end)) {
        add(piece.start(), piece.end(), amount);
      }
    }
  }

  /** The first valid start, from a valid one on, at which the amount is free for the mode. */
  long firstFit(int mode, long amount, long from) {
    long start = from;
    long end = instance.end(mode, start);
    for (int i = stepAt(start); i < steps && times[i] < end && end < Instance.OPEN; i++) {
      if (lacks(i, mode, amount, start, end)) {
        start = instance.startFrom(mode, times[i + 1]);
        end = instance.end(mode, start);
      }
    }
    return start;
  }

  /** The last such start up to a valid one; below 0 if there is none. */
  long lastFit(int mode, long amount, long by) {
    long start = by;
    long end = instance.end(mode, start);
    for (int i = stepAt(end - 1); start >= 0 && i >= 0 && times[i + 1] > start; i--) {
      if (lacks(i, mode, amount, start, end)) {
        start = instance.startToEndBy(mode, times[i]);
        end = instance.end(mode, start);
      }
    }
    return start;
  }

  private boolean lacks(int step, int mode, long amount, long start, long end) {
    return free[step] < amount
        && instance.workBetween(mode, Math.max(start, times[step]), Math.min(end, times[step + 1]))
            > 0;
  }

  private void add(long from, long to, long amount) {
    if (from < to && to < Instance.OPEN) {
      int first = splitAt(from);
      int next = splitAt(to);
      for (int i = first; i < next; i++) {
        free[i] += amount;
      }
      joinIfLevel(next);
      joinIfLevel(first);
    }
  }

  private int splitAt(long time) {
    int step = stepAt(time);
    if (times[step] == time) {
      return step;
    }
    if (steps + 2 > times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      free = Arrays.copyOf(free, 2 * free.length);
    }
    System.arraycopy(times, step + 1, times, step + 2, steps - step);
    System.arraycopy(free, step, free, step + 1, steps - step);
    times[step + 1] = time;
    steps++;
    return step + 1;
  }

  private void joinIfLevel(int step) {
    if (step > 0 && free[step] == free[step - 1]) {
      System.arraycopy(times, step + 1, times, step, steps - step);
      System.arraycopy(free, step + 1, free, step, steps - step - 1);
      steps--;
    }
  }

  private int stepAt(long time) {
    int found = Arrays.binarySearch(times, 0, steps, time);
    return found >= 0 ? found : -found - 2;
  }
}
