package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Bisection;
import java.util.function.DoublePredicate;

/** Bisects the doubles themselves, so that it ends exactly on a corner within 64 steps. */
final class DoubleBisection {
  private DoubleBisection() {}

  /** The first number in {@code [from, to)} that passes the test, or else {@code to}; from ≥ 0. */
  static double first(double from, double to, DoublePredicate test) {
    return Double.longBitsToDouble(
        Bisection.first(
            Double.doubleToLongBits(from),
            Double.doubleToLongBits(to),
            bits -> test.test(Double.longBitsToDouble(bits))));
  }
}
