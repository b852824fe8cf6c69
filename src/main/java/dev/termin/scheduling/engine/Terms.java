package dev.termin.scheduling.engine;

import dev.termin.core.Budget;
import java.util.SplittableRandom;

/**
 * What a team works under.
 *
 * @param forced the method that the caller asked for, or {@link Method#AUTO}
 * @param budget all that the team may spend on the stage
 * @param untilStall the work also ends once the schedule stops improving
 */
public record Terms(Method forced, Budget budget, boolean untilStall) {
  /** The random choices of the thread with this number. */
  public SplittableRandom random(int worker) {
    return new SplittableRandom(budget.seedOf(worker));
  }
}
