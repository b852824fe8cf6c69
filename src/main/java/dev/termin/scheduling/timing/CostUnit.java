package dev.termin.scheduling.timing;

import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds an amount of which every schedule's cost is a multiple, so that a bound can be rounded up.
 */
public final class CostUnit {
  private static final int DECIMALS = 6;

  /** Beyond so many units, rounding errors could reach a whole one. */
  private static final double MAX_UNITS = 1e9;

  private final double unit;

  /** For the total penalty, with or without the other costs. */
  public CostUnit(Model model, boolean withOtherCosts) {
    Set<Double> rates = new HashSet<>();
    Set<Double> amounts = new HashSet<>();
    boolean straight = true;
    for (Task task : model.tasks()) {
      Target target = task.target();
      if (target != null) {
        amounts.add(target.baseCost());
        straight &=
            read(target.earliness(), rates, amounts) && read(target.tardiness(), rates, amounts);
      }
      if (withOtherCosts) {
        task.modes().forEach(mode -> amounts.add(mode.cost()));
      }
    }
    if (withOtherCosts) {
      model.machines().forEach(machine -> rates.add(machine.setupRate()));
      model.orders().forEach(order -> rates.add(order.flowRate()));
      rates.add(model.goal().moveCost().rate());
      amounts.add(model.goal().moveCost().fixed());
    }
    long ticksPerUnit = model.grid().ticksPerUnit();
    List<BigDecimal> scaled =
        Stream.concat(
                rates.stream().map(BigDecimal::valueOf),
                amounts.stream()
                    .map(it -> BigDecimal.valueOf(it).multiply(BigDecimal.valueOf(ticksPerUnit))))
            .map(it -> it.movePointRight(DECIMALS).stripTrailingZeros())
            .toList();
    unit =
        straight && scaled.stream().allMatch(it -> it.scale() <= 0)
            ? scaled.stream()
                    .map(BigDecimal::toBigInteger)
                    .reduce(BigInteger.ZERO, BigInteger::gcd)
                    .doubleValue()
                / Math.pow(10, DECIMALS)
                / (double) ticksPerUnit
            : 0;
  }

  /** The least cost from a bound on that a schedule can have. */
  public double roundUp(double bound) {
    return unit > 0 && bound / unit < MAX_UNITS
        ? Math.max(bound, Math.ceil(bound / unit - 1e-4) * unit)
        : bound;
  }

  private static boolean read(Cost cost, Set<Double> rates, Set<Double> amounts) {
    if (cost instanceof PowerCost power && (power.exponent() == 1 || power.rate() == 0)) {
      rates.add(power.rate());
      amounts.add(power.fixed());
      return true;
    }
    return false;
  }
}
