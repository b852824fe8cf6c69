package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Bisection;
import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PowerCost;
import java.util.function.IntPredicate;

/**
 * The slope of a convex cost. On piece i, which begins at corner i, it is {@code rates[i] *
 * amount^growth}: a power cost has one piece, and a piecewise cost no growth.
 */
final class MarginalCost {
  /** Constant slopes closer than this share are equal, like 0.3 and 0.1 · 3. */
  private static final double TIE = 1e-12;

  private final double[] corners;
  private final double[] rates;
  private final double growth;

  MarginalCost(Cost cost) {
    if (!cost.isConvex()) {
      throw new IllegalArgumentException("The cost of a due date parameter must be convex");
    }
    if (cost instanceof PiecewiseCost lines) {
      corners = new double[lines.points().size()];
      rates = new double[corners.length];
      for (int piece = 0; piece < corners.length; piece++) {
        corners[piece] = piece == 0 ? 0 : lines.points().get(piece - 1).amount();
        rates[piece] = lines.slope(piece);
      }
      growth = 0;
    } else {
      PowerCost power = (PowerCost) cost;
      corners = new double[] {0};
      rates = new double[] {power.rate() * power.exponent()};
      growth = power.rate() == 0 ? 0 : power.exponent() - 1;
    }
  }

  /** Whether a constant slope is at least the other, or ties with it. */
  static boolean reaches(double slope, double other) {
    return slope >= other * (1 - TIE);
  }

  boolean isCurved() {
    return growth > 0;
  }

  int pieces() {
    return corners.length;
  }

  double corner(int piece) {
    return corners[piece];
  }

  /** The first piece that passes a test which all later ones pass too, or else their number. */
  int firstPiece(IntPredicate test) {
    return (int) Bisection.first(0, pieces(), piece -> test.test((int) piece));
  }

  double slopeOn(int piece, double amount) {
    return isCurved() ? rates[piece] * Math.pow(amount, growth) : rates[piece];
  }

  /** The slope just above the amount. */
  double slopeAbove(double amount) {
    return slopeOn(firstPiece(piece -> corners[piece] > amount) - 1, amount);
  }

  /** The least amount beyond which no unit is worth buying, if each gains so much; or infinity. */
  double amountWorth(double gain) {
    if (isCurved()) {
      return Math.pow(gain / rates[0], 1 / growth);
    }
    int tooDear = firstPiece(piece -> reaches(rates[piece], gain));
    return tooDear == pieces() ? Double.POSITIVE_INFINITY : corners[tooDear];
  }
}
