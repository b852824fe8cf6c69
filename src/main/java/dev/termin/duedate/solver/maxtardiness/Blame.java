package dev.termin.duedate.solver.maxtardiness;

import java.util.function.IntToDoubleFunction;

/**
 * The tardiness rate, split between two critical orders. Whatever the due dates are, their lateness
 * at these rates costs no more than the largest tardiness does.
 */
record Blame(int shorter, double shorterRate, int longer, double longerRate) {
  /** Sums a number per order at these rates. The dummy order counts as 0. */
  double weigh(IntToDoubleFunction number) {
    return (shorter == 0 ? 0 : shorterRate * number.applyAsDouble(shorter))
        + (longer == 0 ? 0 : longerRate * number.applyAsDouble(longer));
  }
}
