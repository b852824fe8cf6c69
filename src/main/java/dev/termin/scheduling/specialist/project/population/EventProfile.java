package dev.termin.scheduling.specialist.project.population;

import java.util.Arrays;

/**
 * A profile with one entry for each moment at which it changes, so that its cost does not depend on
 * the time unit. It is quickest near its end, where a list in order of time books.
 */
final class EventProfile implements Profile {
  private final long guards;
  private final long idle;

  /** Step i lasts from {@code moments[i]} to {@code moments[i + 1]}; the last is idle for ever. */
  private long[] moments = new long[16];

  private long[] free = new long[16];
  private int steps;

  /** The step in which the last fit begins, and the first one after that fit. */
  private int fitFirst;

  private int fitBeyond;

  EventProfile(long guards, long idle) {
    this.guards = guards;
    this.idle = idle;
    clear();
  }

  @Override
  public void clear() {
    steps = 1;
    free[0] = idle;
    moments[1] = Long.MAX_VALUE;
  }

  @Override
  public long firstFit(long from, long duration, long demand) {
    int first = stepAt(from);
    int step = first;
    long end = from + duration;
    do {
      if (((free[step++] - demand) & guards) != guards) {
        first = step;
        end = moments[step] + duration;
      }
    } while (moments[step] < end);
    fitFirst = first;
    fitBeyond = step;
    return end - duration;
  }

  @Override
  public void book(long start, long duration, long demand) {
    bookFirstFit(start, duration, demand);
  }

  @Override
  public long bookFirstFit(long from, long duration, long demand) {
    long start = firstFit(from, duration, demand);
    int first = fitFirst;
    int beyond = fitBeyond;
    if (moments[beyond] > start + duration) {
      split(beyond - 1, start + duration);
    }
    if (moments[first] < start) {
      split(first++, start);
      beyond++;
    }
    for (int step = first; step < beyond; step++) {
      free[step] -= demand;
    }
    return start;
  }

  @Override
  public long freeFrom(long demand) {
    int step = steps - 1;
    while (step > 0 && ((free[step - 1] - demand) & guards) == guards) {
      step--;
    }
    return moments[step];
  }

  @Override
  public long stepsBefore(long moment, int back) {
    return moments[Math.max(0, stepAt(moment) - back)];
  }

  /** Gallops back from the end, and then bisects. */
  private int stepAt(long moment) {
    int span = 16;
    while (span < steps && moments[steps - span] > moment) {
      span *= 4;
    }
    span = Math.min(span, steps);
    int step = steps - span;
    while (span > 1) {
      int half = span >>> 1;
      step += half & ~(int) ((moment - moments[step + half]) >> 63);
      span -= half;
    }
    return step;
  }

  private void split(int step, long moment) {
    if (steps + 2 > moments.length) {
      moments = Arrays.copyOf(moments, 2 * moments.length);
      free = Arrays.copyOf(free, moments.length);
    }
    System.arraycopy(moments, step + 1, moments, step + 2, steps - step);
    System.arraycopy(free, step, free, step + 1, steps - step);
    moments[step + 1] = moment;
    steps++;
  }
}
