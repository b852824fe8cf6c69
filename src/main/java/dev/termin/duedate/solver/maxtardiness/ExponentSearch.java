package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.Parameters;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * Branch and bound over the exponent c of due dates kp^c. Each trial of a c gets its exact k from
 * {@link WorkMultiple}. The cost may have several local minima in c; see {@link #boundBetween} for
 * what rules out a range.
 */
final class ExponentSearch {
  /** A range is closed when it cannot beat the best trial by this share. */
  private static final double GAP = 1e-9;

  /** Costs closer than this share are equal. */
  private static final double TIE = 1e-13;

  /** Bounds the memory. A search usually takes a few dozen. */
  private static final int MAX_TRIALS = 100_000;

  private static final MathContext SHORT_DECIMAL = new MathContext(12);

  /** The best parameters found, a bound on the cost of all, and whether the two meet. */
  record Result(Parameters parameters, double lowerBound, boolean proved) {}

  /** An exponent with its best k. {@code rest} is the cost without that of the exponent. */
  record Trial(double exponent, double multiplier, double rest, double cost, Blame blame) {}

  private record Range(Trial low, Trial high, double bound) {}

  private final MaxTardinessProblem problem;
  private final CriticalOrders orders;
  private final WorkMultiple multiple;
  private final MarginalCost multiplierPrice;
  private final MarginalCost exponentPrice;
  private final NavigableMap<Double, Trial> trials = new TreeMap<>();
  private final PriorityQueue<Range> open =
      new PriorityQueue<>(Comparator.comparingDouble(Range::bound));
  private double leastCost = Double.POSITIVE_INFINITY;

  ExponentSearch(MaxTardinessProblem problem, CriticalOrders orders) {
    this.problem = problem;
    this.orders = orders;
    multiple = new WorkMultiple(problem);
    multiplierPrice = new MarginalCost(problem.multiplierCost());
    exponentPrice = new MarginalCost(problem.exponentCost());
  }

  Result run(Budget budget) {
    addRange(keep(tryExponent(1)), keep(tryExponent(problem.maxExponent())));
    while (hasGap() && trials.size() < MAX_TRIALS && budget.spend(1)) {
      Range range = open.remove();
      Trial middle = keep(tryExponent((range.low.exponent + range.high.exponent) / 2));
      addRange(range.low, middle);
      addRange(middle, range.high);
    }
    Trial first = trials.values().stream().filter(this::isBest).findFirst().orElseThrow();
    Trial best = withoutNoise(bottomNear(first));
    return new Result(
        Parameters.ofPower(best.multiplier, best.exponent),
        hasGap() ? open.element().bound : leastCost * (1 - GAP),
        !hasGap());
  }

  Trial tryExponent(double exponent) {
    TardinessCurve curve = orders.curve(exponent);
    double multiplier = multiple.bestMultiplier(curve);
    double rest =
        problem.multiplierCost().at(multiplier) + problem.tardinessRate() * curve.at(multiplier);
    double cost = rest + problem.exponentCost().at(exponent);
    return new Trial(exponent, multiplier, rest, cost, multiple.blame(curve, multiplier));
  }

  /**
   * No exponent between the trials costs less than this, unless all cost more than {@code toBeat}.
   *
   * <p>At the share s of the way, mix the two trials' dual solutions in that proportion, and
   * replace each p^c by its chord, which lies above it. By weak duality the rest then costs at
   * least the straight line between the trials, less s(1 − s)·k·Σ(y_low − y_high)(p^high − p^low).
   * The exponent's own cost is at least its tangent. So the bound is the bottom of a parabola, and
   * near a smooth minimum its error falls with the square of the range's width.
   */
  double boundBetween(Trial low, Trial high, double toBeat) {
    double exponentCost = problem.exponentCost().at(low.exponent);
    IntToDoubleFunction growth = order -> work(order, high) - work(order, low);
    double drift = low.blame.weigh(growth) - high.blame.weigh(growth);
    double sag = drift > 0 ? drift * affordableMultiplier(low, high, toBeat - exponentCost) : 0;
    if (Double.isInfinite(sag)) {
      return exponentCost;
    }
    double left = low.rest;
    double right =
        high.rest + exponentPrice.slopeAbove(low.exponent) * (high.exponent - low.exponent);
    if (sag <= Math.abs(right - left)) {
      return exponentCost + Math.min(left, right);
    }
    double share = (1 + (left - right) / sag) / 2;
    return exponentCost + Math.max(0, left - sag * share * share);
  }

  /** No larger k fits the money, together with the tardiness that it leaves to one late order. */
  private double affordableMultiplier(Trial low, Trial high, double money) {
    Cost price = problem.multiplierCost();
    int order = low.blame.shorter();
    double rate = problem.tardinessRate();
    double work = Math.max(work(order, low), work(order, high));
    double most = price.largestAmountWithin(money);
    double cheapest = Math.min(most, multiplierPrice.amountWorth(rate * work));
    return DoubleBisection.first(
        cheapest, most, k -> price.at(k) + rate * (orders.end(order) - k * work) > money);
  }

  private Trial keep(Trial trial) {
    trials.put(trial.exponent, trial);
    leastCost = Math.min(leastCost, trial.cost);
    return trial;
  }

  private void addRange(Trial low, Trial high) {
    if (Math.nextUp(low.exponent) < high.exponent) {
      open.add(new Range(low, high, boundBetween(low, high, leastCost)));
    }
  }

  private boolean hasGap() {
    return !open.isEmpty() && open.element().bound < leastCost * (1 - GAP);
  }

  private boolean isBest(Trial trial) {
    return trial.cost <= leastCost * (1 + TIE);
  }

  /** Follows the slope to the very corner or bottom, or to where a level stretch begins. */
  private Trial bottomNear(Trial trial) {
    double at = trial.exponent;
    boolean falls = falls(trial);
    double from = falls ? at : Objects.requireNonNullElse(trials.lowerKey(at), at);
    double to = falls ? Objects.requireNonNullElse(trials.higherKey(at), at) : at;
    Trial bottom = tryExponent(DoubleBisection.first(from, to, c -> !falls(tryExponent(c))));
    return isBest(bottom) ? bottom : trial;
  }

  private boolean falls(Trial trial) {
    double gain = trial.blame.weigh(order -> work(order, trial) * Math.log(orders.basis(order)));
    return exponentPrice.slopeAbove(trial.exponent) < trial.multiplier * gain;
  }

  /** Takes 2 for 1.9999999999999998, if that is as good. */
  private Trial withoutNoise(Trial trial) {
    double rounded = BigDecimal.valueOf(trial.exponent).round(SHORT_DECIMAL).doubleValue();
    if (Math.abs(rounded - trial.exponent) > TIE * rounded || rounded > problem.maxExponent()) {
      return trial;
    }
    Trial tidy = tryExponent(rounded);
    return tidy.cost <= trial.cost * (1 + TIE) ? tidy : trial;
  }

  private double work(int order, Trial trial) {
    return Math.pow(orders.basis(order), trial.exponent);
  }
}
