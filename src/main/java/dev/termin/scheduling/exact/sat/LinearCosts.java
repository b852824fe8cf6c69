package dev.termin.scheduling.exact.sat;

import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A minimax objective as straight lines in whole numbers, which is how CP-SAT can minimise it. The
 * objective, counted in units, is the largest of the lines.
 *
 * @param unit the greatest cost of which every value is a multiple
 */
record LinearCosts(List<Line> lines, double unit) {
  /** Up to so many units, a double tells half a unit from rounding. */
  private static final double MAX_UNITS = 1e12;

  private static final int MAX_DECIMALS = 6;

  /** The task costs at least {@code slope * moment + offset} units, at its start or its end. */
  record Line(int task, boolean atEnd, long slope, long offset) {}

  private record ExactLine(int task, boolean atEnd, BigDecimal slope, BigDecimal offset) {}

  /** Empty if a cost is bent, or needs too many digits up to the horizon. */
  static Optional<LinearCosts> of(Instance instance, Objective objective, long horizon) {
    TimeGrid grid = instance.model.grid();
    if (objective == Objective.MAKESPAN) {
      List<Line> ends =
          IntStream.range(0, instance.size)
              .filter(it -> instance.routeAfter[it] == instance.none)
              .filter(it -> instance.arcsFrom[it].length == 0)
              .mapToObj(task -> new Line(task, true, 1, 0))
              .toList();
      return Optional.of(new LinearCosts(ends, grid.time(1)));
    }
    List<ExactLine> exact = new ArrayList<>();
    for (int task = 0; task < instance.size; task++) {
      Target target = instance.model.tasks().get(task).target();
      if (target != null && !addLines(task, target, objective, grid, exact)) {
        return Optional.empty();
      }
    }
    BigInteger divisor =
        exact.stream()
            .map(line -> line.slope.toBigInteger().gcd(line.offset.toBigInteger()))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    List<Line> lines = new ArrayList<>();
    for (ExactLine line : exact) {
      BigInteger slope = line.slope.toBigInteger().divide(divisor);
      BigInteger offset = line.offset.toBigInteger().divide(divisor);
      if (slope.abs().doubleValue() * (horizon + 1.0) + offset.abs().doubleValue() > MAX_UNITS) {
        return Optional.empty();
      }
      lines.add(new Line(line.task, line.atEnd, slope.longValue(), offset.longValue()));
    }
    double unit = grid.time(1) * divisor.doubleValue() / Math.pow(10, MAX_DECIMALS);
    return Optional.of(new LinearCosts(lines, unit));
  }

  /** The nearest number of units. */
  long unitsOf(double cost) {
    return Math.round(cost / unit);
  }

  /** A threshold that only costs of fewer units are within, whatever the rounding. */
  double thresholdBelow(long units) {
    return (units - 0.5) * unit;
  }

  /** Counts in millionths of what one tick costs at a rate of 1. */
  private static boolean addLines(
      int task, Target target, Objective objective, TimeGrid grid, List<ExactLine> lines) {
    boolean signed = objective == Objective.MAX_LATENESS;
    BigDecimal early = rateOf(signed ? Cost.NONE : target.earliness());
    BigDecimal late = rateOf(signed ? Cost.linear(1) : target.tardiness());
    BigDecimal base = millionths(signed ? 0 : target.baseCost());
    if (early == null || late == null || base.scale() > 0) {
      return false;
    }
    base = base.multiply(BigDecimal.valueOf(grid.ticksPerUnit()));
    boolean atEnd = target.dueOn() == DueOn.END;
    BigDecimal lateOffset = base.subtract(late.multiply(BigDecimal.valueOf(target.due())));
    lines.add(new ExactLine(task, atEnd, late, lateOffset));
    if (!signed) {
      BigDecimal earlyOffset = base.add(early.multiply(BigDecimal.valueOf(target.dueFrom())));
      lines.add(new ExactLine(task, atEnd, early.negate(), earlyOffset));
      lines.add(new ExactLine(task, atEnd, BigDecimal.ZERO, base));
    }
    return true;
  }

  /** Null unless the cost is a straight line with few decimals. */
  private static @Nullable BigDecimal rateOf(Cost cost) {
    if (cost.isFree()) {
      return BigDecimal.ZERO;
    }
    if (cost instanceof PowerCost power && power.fixed() == 0 && power.exponent() == 1) {
      BigDecimal rate = millionths(power.rate());
      return rate.scale() > 0 ? null : rate;
    }
    return null;
  }

  private static BigDecimal millionths(double value) {
    return BigDecimal.valueOf(value).movePointRight(MAX_DECIMALS).stripTrailingZeros();
  }
}
