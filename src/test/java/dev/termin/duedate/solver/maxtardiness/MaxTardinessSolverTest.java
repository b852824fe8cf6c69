package dev.termin.duedate.solver.maxtardiness;

import static dev.termin.duedate.model.DueDateRule.PPW;
import static dev.termin.duedate.model.DueDateRule.SLK;
import static dev.termin.duedate.model.DueDateRule.TWK;
import static dev.termin.duedate.model.DueDateRule.TWK_POWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PiecewiseCost.Point;
import dev.termin.core.PowerCost;
import dev.termin.core.Status;
import dev.termin.duedate.model.CheckedPlan;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.DueDateSolution;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MaxTardinessSolverTest {
  private static final Cost FREE = Cost.NONE;

  @Property(seed = "1", tries = 300)
  void noParametersAreCheaperAndNoSmallerOnesAsCheap(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = RandomProblems.oneOf(random, 1, 1, 0.3, 0.1);
    DueDateRule rule = List.of(SLK, TWK, TWK_POWER, PPW).get(random.nextInt(4));
    MaxTardinessProblem problem =
        RandomProblems.problem(
            random, RandomProblems.orders(random, 1 + random.nextInt(6), unit), rule);

    DueDateSolution solution = solve(problem);

    CheckedPlan plan = new CheckedPlan(problem, solution.plan());
    assertThat(plan.objective())
        .isLessThanOrEqualTo(leastCost(problem, plan::end) * (1 + 2e-9) + 1e-12);
    Parameters best = solution.plan().parameters();
    double q = best.slack();
    double k = best.multiplier();
    double c = best.exponent();
    if (q > 1e-3) {
      assertThat(cost(problem, plan::end, q / 2, k, c)).isGreaterThan(plan.objective());
    }
    if (k > 1e-3) {
      assertThat(cost(problem, plan::end, q, k / 2, c)).isGreaterThan(plan.objective());
    }
    if (c > 1.01) {
      assertThat(minimum(x -> cost(problem, plan::end, 0, x, c - 0.01)))
          .isGreaterThan(plan.objective());
    }
  }

  @Property(seed = "2", tries = 1000)
  void extremeValuesGiveProvedFinitePlans(@ForAll long seed) {
    Random random = new Random(seed);
    double[] durations =
        random.doubles(1 + random.nextInt(8), -9, 12).map(x -> Math.pow(10, x)).toArray();
    MaxTardinessProblem problem =
        new MaxTardinessProblem(
            OrderBook.of(durations),
            List.of(SLK, TWK, TWK_POWER, PPW).get(random.nextInt(4)),
            RandomProblems.oneOf(random, 1e-9, 1, 1e15),
            extremeCost(random),
            extremeCost(random),
            extremeCost(random),
            12);
    double cost = solve(problem).lowerBound();
    double quotingNothing =
        problem.exponentCost().at(1) + problem.tardinessRate() * Arrays.stream(durations).sum();
    assertThat(cost).isBetween(0.0, quotingNothing * (1 + 1e-9));
  }

  @Property(seed = "3", tries = 30)
  void aSampleOfManyOrdersLeadsToTheOptimumOfAll(@ForAll long seed) {
    Random random = new Random(seed);
    OrderBook orders = OrderBook.of(random.doubles(1000, 0.01, 3).toArray());
    MaxTardinessProblem problem =
        new MaxTardinessProblem(
            orders, TWK_POWER, 1, FREE, Cost.linear(5 * random.nextDouble()), Cost.linear(20), 4);
    CriticalOrders all = new PreemptiveSchedule(orders, TWK_POWER).criticalOrders();
    double bound = new ExponentSearch(problem, all).run(Budget.ofSteps(10_000, 0)).lowerBound();
    assertThat(solve(problem).lowerBound()).isCloseTo(bound, withinPercentage(1e-6));
  }

  @Property(seed = "4", tries = 60)
  void fromReleaseNoPriorityOrderAndNoParametersAreCheaper(@ForAll long seed) {
    Random random = new Random(seed);
    MaxTardinessProblem problem = fromRelease(random, 2 + random.nextInt(3));
    CheckedPlan plan = new CheckedPlan(problem, solve(problem).plan());
    List<double[]> schedules = EveryPriorityOrder.ends(problem.orders());
    assertThat(plan.objective())
        .isLessThanOrEqualTo(
            schedules.stream()
                        .mapToDouble(ends -> leastCost(problem, order -> ends[order]))
                        .min()
                        .orElseThrow()
                    * (1 + 2e-9)
                + 1e-9);
    Parameters best = solve(problem).plan().parameters();
    for (double[] ends : best.multiplier() > 1e-3 ? schedules : List.<double[]>of()) {
      assertThat(
              minimum(
                  q ->
                      cost(
                          problem,
                          order -> ends[order],
                          q,
                          0.999 * best.multiplier(),
                          best.exponent())))
          .isGreaterThan(plan.objective());
    }
  }

  @Property(seed = "5", tries = 30)
  void fromReleaseManyOrdersAreProvedToo(@ForAll long seed) {
    MaxTardinessProblem problem = fromRelease(new Random(seed), 60);
    CheckedPlan plan = new CheckedPlan(problem, solve(problem).plan());
    assertThat(plan.objective())
        .isLessThanOrEqualTo(leastCost(problem, plan::end) * (1 + 2e-9) + 1e-9);
  }

  @Example
  void aSearchThatIsCutShortGivesAPlanAndATrueBound() {
    MaxTardinessProblem problem =
        new MaxTardinessProblem(
            OrderBook.of(2, 3, 5), TWK_POWER, 9, FREE, Cost.linear(6), Cost.linear(2), 3);
    DueDateSolution early = new MaxTardinessSolver(problem).solve(Budget.ofSteps(0, 0));
    assertThat(early.status()).isEqualTo(Status.FEASIBLE);
    assertThat(new CheckedPlan(problem, early.plan()).violations()).isEmpty();
    assertThat(early.lowerBound()).isPositive().isLessThan(solve(problem).lowerBound());
  }

  @Example
  void tiesGoToTheSmallerParameterEvenInDecimals() {
    assertThat(best(SLK, 0.1 * 3, Cost.linear(0.3), FREE, FREE, 1, 2).slack()).isZero();
    assertThat(best(TWK, 0.1, FREE, Cost.linear(0.3), FREE, 3).multiplier()).isZero();
    assertThat(best(PPW, 1, Cost.linear(0.1), Cost.linear(0.3), FREE, 3))
        .isEqualTo(Parameters.ofLine(0, 3));
    assertThat(best(TWK_POWER, 1, FREE, FREE, FREE, 2, 4)).isEqualTo(Parameters.ofPower(1.5, 1));
  }

  @Example
  void cornersAreMetExactly() {
    assertThat(best(PPW, 9, freeUpTo(0.1), Cost.linear(1), FREE, 3))
        .isEqualTo(Parameters.ofLine((3 - 0.1) / 3, 0.1));
    assertThat(best(PPW, 9, Cost.linear(1), freeUpTo(0.7), FREE, 3).multiplier()).isEqualTo(0.7);
    assertThat(best(TWK, 1, FREE, new PowerCost(0, 4, 2), FREE, 2).multiplier()).isEqualTo(0.25);
    assertThat(best(TWK_POWER, 9, FREE, Cost.linear(1), freeUpTo(1.7), 3).exponent())
        .isEqualTo(1.7);
    // From c = 2 on, the free k = 0.2 leaves the order on time.
    assertThat(best(TWK_POWER, 1, FREE, freeUpTo(0.2), FREE, 5))
        .isEqualTo(Parameters.ofPower(0.2, 2));
  }

  private static MaxTardinessProblem fromRelease(Random random, int size) {
    DueDateRule rule = List.of(TWK, TWK_POWER, PPW).get(random.nextInt(3));
    MaxTardinessProblem drawn =
        RandomProblems.problem(
            random,
            RandomProblems.orders(random, size, RandomProblems.oneOf(random, 1, 0.25)),
            rule);
    return new MaxTardinessProblem(
        drawn.orders(),
        rule,
        drawn.tardinessRate(),
        rule == PPW ? drawn.slackCost() : FREE,
        drawn.multiplierCost(),
        rule == TWK_POWER ? drawn.exponentCost() : FREE,
        rule == TWK_POWER ? drawn.maxExponent() : 1,
        true);
  }

  private static Cost freeUpTo(double amount) {
    return new PiecewiseCost(List.of(new Point(amount, 0), new Point(amount + 1, 100)));
  }

  private static Cost extremeCost(Random random) {
    return new PowerCost(
        0,
        RandomProblems.oneOf(random, 0, 1e-9, 1, 1e15),
        RandomProblems.oneOf(random, 1, 1.0001, 2, 40));
  }

  private static Parameters best(
      DueDateRule rule, double rate, Cost slack, Cost multiplier, Cost exponent, double... work) {
    OrderBook orders = OrderBook.of(work);
    return solve(new MaxTardinessProblem(orders, rule, rate, slack, multiplier, exponent, 3.5))
        .plan()
        .parameters();
  }

  private static DueDateSolution solve(MaxTardinessProblem problem) {
    DueDateSolution solution = new MaxTardinessSolver(problem).solve(Budget.ofSteps(10_000, 0));
    CheckedPlan checked = new CheckedPlan(problem, solution.plan());
    assertThat(checked.violations()).isEmpty();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.lowerBound())
        .isCloseTo(checked.objective(), within(problem.fromRelease() ? 1e-11 : 0));
    return solution;
  }

  /** For given ends. {@link PreemptiveScheduleTest} shows a plan's to be the best from time 0. */
  private static double leastCost(MaxTardinessProblem problem, IntToDoubleFunction ends) {
    return switch (problem.rule()) {
      case SLK -> minimum(q -> cost(problem, ends, q, 0, 0));
      case TWK -> minimum(k -> cost(problem, ends, 0, k, 0));
      case PPW -> minimum(k -> minimum(q -> cost(problem, ends, q, k, 0)));
      default ->
          IntStream.rangeClosed(0, 100)
              .mapToDouble(step -> 1 + (problem.maxExponent() - 1) * step / 100)
              .map(c -> minimum(k -> cost(problem, ends, 0, k, c)))
              .min()
              .orElseThrow();
    };
  }

  private static double cost(
      MaxTardinessProblem problem, IntToDoubleFunction ends, double q, double k, double c) {
    Parameters given = new Parameters(0, q, k, c);
    double[] lateness = new double[problem.orders().size()];
    for (int order = 0; order < lateness.length; order++) {
      lateness[order] = ends.applyAsDouble(order) - problem.due(order, given);
    }
    return problem.objective(lateness, given);
  }

  /** Ternary search for the least value of a convex function. */
  private static double minimum(DoubleUnaryOperator convex) {
    double low = 0;
    double high = 1e7;
    for (int step = 0; step < 80; step++) {
      double left = 0.55 * low + 0.45 * high;
      double right = 0.45 * low + 0.55 * high;
      if (convex.applyAsDouble(left) <= convex.applyAsDouble(right)) {
        high = right;
      } else {
        low = left;
      }
    }
    return convex.applyAsDouble(low);
  }
}
