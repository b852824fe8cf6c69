package dev.termin.jobshop.solver.total;

import dev.termin.core.Budget;
import java.util.SplittableRandom;

/** Keeps the times of a {@link Layout} good while its operations are moved one at a time. */
interface Retiming {
  /** Takes up the layout's valid schedule, and may improve its times. False if time ran out. */
  boolean reset(Budget budget);

  /** The layout's total penalty. */
  double total();

  /** An operation that, if chance allows, is held up by its machine at a cost. */
  int pickHeldUp(SplittableRandom random);

  /**
   * Makes a move that {@link Layout#canMove} allows, and takes it back unless the schedule is valid
   * and its total has risen by no more than so much.
   */
  boolean tryMove(int op, int way, int behind, double mostRise, SplittableRandom random);

  /** Likewise for another start in the same place, where the timing leaves that to the search. */
  default boolean tryStart(int op, double mostRise, SplittableRandom random) {
    return false;
  }
}
