package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Budget;
import dev.termin.core.Sorting;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.Lateness;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The optimal parameters for 1 | pmtn, prec, r_j, d_j = r_j + kp_j^c + q | Φ(k, c, q) + αT_max, to
 * a relative gap of 1e-9. Among equal optima it takes the least c, then the least k, then the least
 * q.
 *
 * <p>The ranking of these due dates changes with k and c, so no one schedule serves them all, and
 * the cost is not convex even in k. This is a branch and bound over boxes of (k, c). A trial builds
 * the best schedule for one point, in O(n log n + arcs), and then the best k and q for that
 * schedule. Its {@link CriticalBlock} bounds the lateness everywhere, and a {@link ParameterBox}
 * turns that into a bound on the cost.
 */
final class ReleaseRelativeSearch {
  private static final double GAP = 1e-9;
  private static final double TIE = 1e-13;

  /** A box this narrow, as a share of its far side, holds no other optimum worth telling apart. */
  private static final double NARROW = 1e-8;

  private static final int MAX_BOXES = 200_000;

  /** The best schedule and parameters found, and a bound on the cost of all. */
  record Result(DueDatePlan plan, double lowerBound, boolean proved) {}

  private record Trial(
      PreemptiveSchedule schedule, CriticalOrders flows, Parameters parameters, double cost) {}

  private record Open(ParameterBox box, double bound) {}

  private final MaxTardinessProblem problem;
  private final OrderBook orders;
  private final int[] byDuration;
  private final double[] sortedDurations;
  private final double slackWorthBuying;

  /** The most that the logarithm of a due date's allowance changes with the exponent. */
  private final double sensitivity;

  private Trial best;

  ReleaseRelativeSearch(MaxTardinessProblem problem) {
    this.problem = problem;
    orders = problem.orders();
    sortedDurations = orders.durations().clone();
    byDuration = Sorting.inPlace(sortedDurations);
    slackWorthBuying =
        problem.rule() == DueDateRule.PPW
            ? new MarginalCost(problem.slackCost()).amountWorth(problem.tardinessRate())
            : 0;
    sensitivity =
        Math.max(
            Math.abs(Math.log(sortedDurations[0])),
            Math.abs(Math.log(sortedDurations[orders.size() - 1])));
    best = trial(new PreemptiveSchedule(orders, dueDates(0, 1)), 1);
  }

  Result run(Budget budget) {
    double bound = Double.POSITIVE_INFINITY;
    if (problem.maxExponent() > 1) {
      bound = search(1, problem.maxExponent(), budget);
      Parameters tuned = WorkPower.best(problem, best.flows, budget).parameters();
      keepIfBetter(priced(best.schedule, best.flows, tuned));
    }
    double exponent = exponentOf(best);
    bound = Math.min(bound, search(exponent, exponent, budget));
    boolean proved = bound >= best.cost * (1 - GAP);
    return new Result(
        best.schedule.plan(best.parameters), proved ? best.cost : Math.max(0, bound), proved);
  }

  /** Searches all k for these exponents, and gives the least bound of what it left open. */
  private double search(double lowExponent, double highExponent, Budget budget) {
    double shortest =
        Math.min(
            Math.pow(sortedDurations[0], lowExponent), Math.pow(sortedDurations[0], highExponent));
    double horizon =
        Arrays.stream(sortedDurations).sum()
            + IntStream.range(0, orders.size()).mapToDouble(orders::release).max().orElse(0);
    PriorityQueue<Open> open = new PriorityQueue<>(Comparator.comparingDouble(Open::bound));
    open.add(new Open(new ParameterBox(0, 2 * horizon / shortest, lowExponent, highExponent), 0));
    for (int boxes = 0; !open.isEmpty() && boxes < MAX_BOXES && budget.spend(1); boxes++) {
      Open next = open.remove();
      if (mayHoldBetter(next.box, next.bound)) {
        double bound =
            Math.max(
                next.bound,
                next.box.leastCost(tryCorners(next.box), problem, this::costOfLateness));
        if (mayHoldBetter(next.box, bound)) {
          next.box.halves(sensitivity).forEach(half -> open.add(new Open(half, bound)));
        }
      }
    }
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound;
  }

  private boolean mayHoldBetter(ParameterBox box, double bound) {
    boolean comesFirst =
        box.lowExponent() < box.highExponent()
            ? box.lowExponent() < exponentOf(best) * (1 - Math.sqrt(NARROW))
            : box.lowMultiplier() < best.parameters.multiplier() * (1 - NARROW);
    return !box.isNarrowerThan(TIE)
        && (bound < best.cost * (1 - GAP)
            || (comesFirst && bound <= best.cost * (1 + TIE) && !box.isNarrowerThan(NARROW)));
  }

  /** Two opposite corners are enough: the halves of a box try the others. */
  private List<CriticalBlock> tryCorners(ParameterBox box) {
    return List.of(
        tryPoint(box.lowMultiplier(), box.lowExponent()),
        tryPoint(box.highMultiplier(), box.highExponent()));
  }

  private CriticalBlock tryPoint(double multiplier, double exponent) {
    double[] due = dueDates(multiplier, exponent);
    PreemptiveSchedule schedule = new PreemptiveSchedule(orders, due.clone());
    keepIfBetter(trial(schedule, exponent));
    return CriticalBlock.of(orders, due, schedule.plan(best.parameters));
  }

  private double[] dueDates(double multiplier, double exponent) {
    return IntStream.range(0, orders.size())
        .mapToDouble(order -> CriticalBlock.due(orders, order, multiplier, exponent))
        .toArray();
  }

  /** With the schedule fixed, flow times take the place of ends in the survey's algorithms. */
  private Trial trial(PreemptiveSchedule schedule, double exponent) {
    double[] ends = schedule.ends();
    CriticalOrders flows =
        CriticalOrders.among(
            sortedDurations,
            Arrays.stream(byDuration).mapToDouble(order -> flowTime(order, ends[order])).toArray());
    if (problem.rule() == DueDateRule.PPW) {
      return priced(schedule, flows, new ProcessingPlusWait(problem, flows).best());
    }
    double multiplier = new WorkMultiple(problem).bestMultiplier(flows.curve(exponent));
    return priced(
        schedule,
        flows,
        problem.rule() == DueDateRule.TWK
            ? Parameters.ofMultiplier(multiplier)
            : Parameters.ofPower(multiplier, exponent));
  }

  /** Work that never waits takes just its duration, whatever a late release rounds away. */
  private double flowTime(int order, double end) {
    return Lateness.of(end, orders.release(order) + orders.duration(order))
        + orders.duration(order);
  }

  private Trial priced(PreemptiveSchedule schedule, CriticalOrders flows, Parameters given) {
    double exponent = Math.max(1, given.exponent());
    return new Trial(
        schedule,
        flows,
        given,
        flows.cost(
            problem,
            given,
            duration -> given.multiplier() * Math.pow(duration, exponent) + given.slack()));
  }

  private void keepIfBetter(Trial trial) {
    boolean comesFirst =
        exponentOf(trial) < exponentOf(best)
            || (exponentOf(trial) == exponentOf(best)
                && trial.parameters.multiplier() < best.parameters.multiplier());
    if (trial.cost < best.cost * (1 - TIE) || (comesFirst && trial.cost <= best.cost * (1 + TIE))) {
      best = trial;
    }
  }

  /** Slack covers lateness while that is cheaper than paying for it. */
  private double costOfLateness(double lateness) {
    double slack = Math.min(slackWorthBuying, Math.max(0, lateness));
    return problem.slackCost().at(slack) + problem.tardinessRate() * Math.max(0, lateness - slack);
  }

  private static double exponentOf(Trial trial) {
    return Math.max(1, trial.parameters.exponent());
  }
}
