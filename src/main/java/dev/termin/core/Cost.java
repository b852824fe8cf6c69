package dev.termin.core;

/** What an amount of something, such as lateness, costs: 0 up to 0, and never falling after it. */
public sealed interface Cost permits PowerCost, PiecewiseCost {
  /** Costs nothing, whatever the amount. */
  Cost NONE = linear(0);

  /** The cost {@code rate * amount}. */
  static Cost linear(double rate) {
    return new PowerCost(0, rate, 1);
  }

  /** The cost of the amount. */
  double at(double amount);

  /**
   * The largest amount that costs at most {@code limit}, to within rounding; infinity if no amount
   * costs more.
   */
  double largestAmountWithin(double limit);

  /** Whether it has no jump, and its slope never falls. */
  boolean isConvex();

  /** Whether every amount costs nothing. */
  default boolean isFree() {
    return largestAmountWithin(0) == Double.POSITIVE_INFINITY;
  }
}
