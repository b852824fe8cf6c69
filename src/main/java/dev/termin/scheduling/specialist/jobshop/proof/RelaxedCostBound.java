package dev.termin.scheduling.specialist.jobshop.proof;

import static dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph.NEVER;

import dev.termin.core.Bisection;
import dev.termin.core.Budget;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The lower bounds of Smutnicki, "General job-shop problem with due dates" (1992), section 3.4.
 *
 * <p>Give every operation the least earliness cost and the least tardiness cost of them all. That
 * is the special case P1, whose value follows from the maximum lateness Δ between the targets, and
 * a {@link OneMachineBound} bounds Δ. Cheap operations weaken the result, so the bound is taken
 * again and again without the ones that set the least earliness cost, and then likewise for
 * tardiness. Each round is O(n log n).
 */
final class RelaxedCostBound {
  /** The paper drops one operation a round; large shops drop this share, to need few rounds. */
  private static final double DROPPED_SHARE = 0.2;

  private final StartPenalties penalties;
  private final DisjunctiveGraph graph;
  private final OneMachineBound oneMachine;
  private final long[] earliest;
  private final long[] latest;

  RelaxedCostBound(StartPenalties penalties) {
    this.penalties = penalties;
    graph = penalties.graph;
    oneMachine = new OneMachineBound(graph);
    earliest = new long[graph.size];
    latest = new long[graph.size];
  }

  double compute(Budget budget) {
    int[] early =
        IntStream.range(0, graph.size)
            .filter(op -> !penalties.earlySide(op).isConstant())
            .toArray();
    int[] late =
        IntStream.range(0, graph.size).filter(op -> !penalties.lateSide(op).isConstant()).toArray();
    // With no earliness cost left, the release dates alone hold the operations back.
    double bound = relax(new int[0], late).value();
    for (int[] kept = early; kept.length > 0 && budget.spend(1); ) {
      Split split = relax(kept, late);
      bound = Math.max(bound, split.value());
      kept = dropCheapest(kept, op -> earlinessCost(op, split.earliness + 1));
    }
    for (int[] kept = late; kept.length > 0 && budget.spend(1); ) {
      Split split = relax(early, kept);
      bound = Math.max(bound, split.value());
      kept = dropCheapest(kept, op -> tardinessCost(op, split.tardiness + 1));
    }
    return bound;
  }

  /** The best way to share Δ between earliness and tardiness, and its cost: formula (36). */
  private record Split(long earliness, long tardiness, double value) {}

  private Split relax(int[] early, int[] late) {
    long lateness = latenessBetween(early, late);
    if (late.length == 0 || (early.length > 0 && lateness <= 0)) {
      return new Split(0, 0, Double.NEGATIVE_INFINITY);
    }
    if (early.length == 0) {
      return split(early, late, 0, lateness);
    }
    long crossing =
        Bisection.first(
            0,
            lateness,
            steps ->
                least(early, op -> earlinessCost(op, steps))
                    >= least(late, op -> tardinessCost(op, lateness - steps)));
    Split above = split(early, late, crossing, lateness - crossing);
    Split below = crossing == 0 ? above : split(early, late, crossing - 1, lateness - crossing + 1);
    return above.value <= below.value ? above : below;
  }

  private Split split(int[] early, int[] late, long earliness, long tardiness) {
    double value = least(late, op -> tardinessCost(op, tardiness));
    if (early.length > 0) {
      value = Math.max(value, least(early, op -> earlinessCost(op, earliness)));
    }
    return new Split(earliness, tardiness, value);
  }

  /** A bound on Δ when the early operations start on target and only the late ones are due. */
  private long latenessBetween(int[] early, int[] late) {
    Arrays.setAll(earliest, op -> early.length == 0 ? graph.release[op] : NEVER / 2);
    Arrays.fill(latest, -NEVER / 2);
    for (int op : early) {
      earliest[op] = penalties.grid.stepsCovering(penalties.earlySide(op).anchor());
    }
    for (int op : late) {
      latest[op] = penalties.lastOnTime(op);
    }
    graph.narrowByPrecedences(earliest, latest);
    return oneMachine.lateness(earliest, latest);
  }

  private double earlinessCost(int op, long steps) {
    StartPenalties.Side side = penalties.earlySide(op);
    long start = penalties.grid.stepsCovering(side.anchor()) - steps;
    return side.at(penalties.grid.time(side.anchor() - start * penalties.grid.step()));
  }

  private double tardinessCost(int op, long steps) {
    StartPenalties.Side side = penalties.lateSide(op);
    long start = penalties.lastOnTime(op) + steps;
    return side.at(penalties.grid.time(start * penalties.grid.step() - side.anchor()));
  }

  private static double least(int[] operations, IntToDoubleFunction cost) {
    double least = Double.POSITIVE_INFINITY;
    for (int op : operations) {
      least = Math.min(least, cost.applyAsDouble(op));
    }
    return least;
  }

  /** Drops all that are cheapest, and more in a large shop. */
  private static int[] dropCheapest(int[] operations, IntToDoubleFunction cost) {
    double[] costs = IntStream.of(operations).mapToDouble(cost).sorted().toArray();
    double cut = costs[(int) (DROPPED_SHARE * (costs.length - 1))];
    return IntStream.of(operations).filter(op -> cost.applyAsDouble(op) > cut).toArray();
  }
}
