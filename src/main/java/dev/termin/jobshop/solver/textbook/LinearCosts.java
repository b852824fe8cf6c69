package dev.termin.jobshop.solver.textbook;

import dev.termin.core.PowerCost;
import dev.termin.jobshop.solver.textbook.Penalties.Side;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A shop's penalties as straight lines in whole numbers, which is how CP-SAT can minimise them. The
 * objective, counted in units, is the largest of the lines and the base costs.
 *
 * @param unit the greatest cost of which every penalty is a multiple
 */
record LinearCosts(List<Line> lines, double unit) {
  /** Up to so many units, a double tells half a unit from rounding. */
  private static final double MOST_UNITS = 1e12;

  private static final int MOST_DECIMALS = 6;

  /** The operation costs at least {@code slope * start + offset} units. */
  record Line(int op, long slope, long offset) {}

  private record ExactLine(int op, BigInteger slope, BigInteger offset) {}

  /** Empty if a cost is bent, or needs too many digits. */
  static Optional<LinearCosts> of(Penalties penalties) {
    List<ExactLine> exact = new ArrayList<>();
    for (int op = 0; op < penalties.graph.size; op++) {
      if (!addLine(op, penalties.earlySide(op), -1, penalties, exact)
          || !addLine(op, penalties.lateSide(op), 1, penalties, exact)) {
        return Optional.empty();
      }
    }
    BigInteger divisor =
        exact.stream()
            .map(line -> line.slope.gcd(line.offset))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    List<Line> lines = new ArrayList<>();
    for (ExactLine line : exact) {
      BigInteger slope = line.slope.divide(divisor);
      BigInteger offset = line.offset.divide(divisor);
      double steps = penalties.graph.horizon + 1.0;
      if (slope.abs().doubleValue() * steps + offset.abs().doubleValue() > MOST_UNITS) {
        return Optional.empty();
      }
      if (slope.signum() != 0) {
        lines.add(new Line(line.op, slope.longValue(), offset.longValue()));
      }
    }
    double unit = penalties.grid.time(1) * divisor.doubleValue() / Math.pow(10, MOST_DECIMALS);
    return Optional.of(new LinearCosts(lines, unit));
  }

  /** The nearest number of units. */
  long unitsOf(double cost) {
    return Math.round(cost / unit);
  }

  /** A level that only costs of fewer units are within, whatever the rounding. */
  double levelBelow(long units) {
    return (units - 0.5) * unit;
  }

  /** Counts in millionths of what one tick costs at a rate of 1. */
  private static boolean addLine(
      int op, Side side, int direction, Penalties penalties, List<ExactLine> lines) {
    if (side.base() == Double.NEGATIVE_INFINITY) {
      return true;
    }
    BigDecimal rate;
    if (side.signed() || side.isConstant()) {
      rate = millionths(side.signed() ? 1 : 0);
    } else if (side.cost() instanceof PowerCost cost && cost.fixed() == 0 && cost.exponent() == 1) {
      rate = millionths(cost.rate());
    } else {
      return false;
    }
    BigDecimal base = millionths(side.base());
    if (rate.scale() > 0 || base.scale() > 0) {
      return false;
    }
    BigInteger perTick = times(rate.toBigInteger(), direction);
    BigInteger offset =
        times(base.toBigInteger(), penalties.grid.ticksPerUnit())
            .subtract(times(perTick, side.anchor()));
    lines.add(new ExactLine(op, times(perTick, penalties.grid.step()), offset));
    return true;
  }

  private static BigDecimal millionths(double value) {
    return BigDecimal.valueOf(value).movePointRight(MOST_DECIMALS).stripTrailingZeros();
  }

  private static BigInteger times(BigInteger value, long factor) {
    return value.multiply(BigInteger.valueOf(factor));
  }
}
