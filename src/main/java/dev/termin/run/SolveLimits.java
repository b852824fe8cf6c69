package dev.termin.run;

import dev.termin.core.Budget;
import java.time.Duration;

/**
 * What one solve may spend.
 *
 * @param timeLimit counted from the moment it is submitted
 * @param threads an upper limit; {@link #ALL_THREADS} for as many as the executor has cores
 * @param workLimit search steps, or {@link Budget#NO_WORK_LIMIT}
 * @param seed of every random choice
 */
public record SolveLimits(Duration timeLimit, int threads, long workLimit, long seed) {
  /** The thread limit that leaves the choice to the executor. */
  public static final int ALL_THREADS = Integer.MAX_VALUE;

  public SolveLimits {
    if (timeLimit.isNegative() || threads < 1 || workLimit < 0) {
      throw new IllegalArgumentException("A solve needs a thread, and no limit may be negative");
    }
  }

  /** So much time, and no other limit. */
  public static SolveLimits of(Duration timeLimit) {
    return new SolveLimits(timeLimit, ALL_THREADS, Budget.NO_WORK_LIMIT, 0);
  }
}
