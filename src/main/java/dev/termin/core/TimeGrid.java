package dev.termin.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the caller's decimal times into whole ticks, and says on which ticks work may start.
 *
 * <p>Ticks are finer than the step where the times need it. A duration that is off the step thus
 * keeps its true length, and only the next start waits for the step.
 *
 * @param ticksPerUnit a power of ten, or under a timeline a divisor of the unit's milliseconds
 * @param step starts are multiples of this many ticks
 */
public record TimeGrid(long ticksPerUnit, long step) {
  /** Whole times. */
  public static final TimeGrid WHOLE = new TimeGrid(1, 1);

  /** Up to here ticks are exact as doubles, with room for sums. */
  public static final long MAX_TICKS = 1L << 50;

  private static final long FINEST_DEFAULT_STEP = 1_000;
  private static final long FINEST_TICK = 1_000_000_000;

  /**
   * The grid for a request.
   *
   * @param times every point in time and every length of time in the request
   * @param timeStep the step that was asked for; 0 for continuous time, which gets the finest ticks
   *     that the horizon allows; null for the largest of 1, 0.1, 0.01 and 0.001 that fits the times
   * @param horizon no time in the request or in a sensible schedule lies beyond it
   * @return empty if the horizon holds too many steps
   */
  public static Optional<TimeGrid> fitting(
      double[] times, @Nullable Double timeStep, double horizon) {
    if (!(horizon <= MAX_TICKS)) {
      return Optional.empty();
    }
    long finest = FINEST_TICK;
    while (finest * horizon > MAX_TICKS) {
      finest /= 10;
    }
    if (timeStep != null && timeStep == 0) {
      return Optional.of(new TimeGrid(finest, 1));
    }
    long needed = 1;
    while (needed < finest && !holdsExactly(needed, times, timeStep)) {
      needed *= 10;
    }
    if (timeStep == null) {
      return Optional.of(new TimeGrid(needed, Math.max(1, needed / FINEST_DEFAULT_STEP)));
    }
    TimeGrid ticks = new TimeGrid(needed, 1);
    return ticks.isExact(timeStep)
        ? Optional.of(new TimeGrid(needed, ticks.nearest(timeStep)))
        : Optional.empty();
  }

  /**
   * The grid for a request whose times are all whole milliseconds, on which each of them is exact.
   *
   * @param common the greatest common divisor of the times, in milliseconds like the others
   * @param timeStep 0 for continuous time; null for the largest of 1, 0.1, 0.01 and 0.001 units
   *     that fits the times, or else of a minute, a second and a millisecond
   */
  public static TimeGrid ofMillis(long common, long unit, @Nullable Long timeStep) {
    if (timeStep != null) {
      long tick = timeStep == 0 ? 1 : commonDivisor(commonDivisor(common, unit), timeStep);
      return new TimeGrid(unit / tick, Math.max(1, timeStep / tick));
    }
    long tick =
        LongStream.of(unit, unit / 10, unit / 100, unit / FINEST_DEFAULT_STEP, 60_000, 1_000, 1)
            .filter(step -> common % step == 0 && unit % step == 0)
            .findFirst()
            .orElseThrow();
    return new TimeGrid(unit / tick, 1);
  }

  private static boolean holdsExactly(long ticksPerUnit, double[] times, @Nullable Double step) {
    TimeGrid grid = new TimeGrid(ticksPerUnit, 1);
    return (step == null || grid.isExact(step)) && Arrays.stream(times).allMatch(grid::isExact);
  }

  /** The greatest common divisor of two numbers that are at least 0. */
  public static long commonDivisor(long a, long b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }

  /** The caller's time for a number of ticks. */
  public double time(long ticks) {
    return (double) ticks / ticksPerUnit;
  }

  /** The nearest tick. */
  public long nearest(double time) {
    return Math.round(time * ticksPerUnit);
  }

  /** The first tick not before the time: the safe side for durations and release dates. */
  public long roundUp(double time) {
    return isExact(time) ? nearest(time) : (long) Math.ceil(time * ticksPerUnit);
  }

  /** The last tick not after the time: the safe side for deadlines. */
  public long roundDown(double time) {
    return isExact(time) ? nearest(time) : (long) Math.floor(time * ticksPerUnit);
  }

  /** Whether the time is a whole number of ticks, forgiving the noise of a sum like 0.1 + 0.2. */
  public boolean isExact(double time) {
    return Math.abs(time(nearest(time)) - time) <= 2 * Math.ulp(time);
  }

  /** Whether the time is a multiple of the step. */
  public boolean isOnStep(double time) {
    return isExact(time) && nearest(time) % step == 0;
  }

  /** Whether the step is so small that it is there for precision, and not to hold work back. */
  public boolean hasFineStep() {
    return step <= ticksPerUnit / FINEST_DEFAULT_STEP;
  }

  /** The fewest steps that cover the ticks. */
  public long stepsCovering(long ticks) {
    return -Math.floorDiv(-ticks, step);
  }

  /** The most steps that fit into the ticks. */
  public long stepsWithin(long ticks) {
    return Math.floorDiv(ticks, step);
  }
}
