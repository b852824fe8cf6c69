package dev.termin.duedate.solver.common;

import dev.termin.core.Sorting;
import dev.termin.duedate.model.CommonDueDateProblem;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The survey's Algorithm 1 (Panwalkar, Smith and Seidmann, 1982) for 1 | d_j = d | Σ (αE + βT +
 * γd). O(n log n).
 *
 * <p>The date is the end of the K-th order. A unit of work then costs nγ + (j − 1)α in a place j up
 * to K, and (n + 1 − j)β in a later one, so the longest orders take the cheapest places.
 *
 * @param earlyRate α
 * @param lateRate β
 * @param dateRate γ
 */
record PositionalWeights(double earlyRate, double lateRate, double dateRate) {
  /** With the rates of the problem's first order. */
  static PositionalWeights of(CommonDueDateProblem problem) {
    return new PositionalWeights(
        problem.earliness().of(0), problem.tardiness().of(0), problem.dueDateRate());
  }

  /** K = ⌈n(β − γ) / (α + β)⌉, or 0 if γ ≥ β: exact for the rates as decimals. */
  int ordersByDate(int size) {
    if (dateRate >= lateRate) {
      return 0;
    }
    BigDecimal late = BigDecimal.valueOf(lateRate);
    return late.subtract(BigDecimal.valueOf(dateRate))
        .multiply(BigDecimal.valueOf(size))
        .divide(late.add(BigDecimal.valueOf(earlyRate)), 0, RoundingMode.CEILING)
        .intValueExact();
  }

  /** The best sequence; among equals, one with the least date. */
  int[] sequence(double[] durations) {
    int size = durations.length;
    int byDate = ordersByDate(size);
    int[] shortestFirst = Sorting.ascending(durations);
    int[] sequence = new int[size];
    int front = 0;
    int back = size - 1;
    for (int rank = size - 1; rank >= 0; rank--) {
      boolean late =
          front == byDate
              || (back >= byDate
                  && Instance.reaches(earlyWeight(size, front), lateWeight(size, back)));
      sequence[late ? back-- : front++] = shortestFirst[rank];
    }
    return sequence;
  }

  /** The least cost, for durations in rising order. */
  double cost(double[] sortedDurations) {
    int size = sortedDurations.length;
    double sum = 0;
    for (int rank = size - 1, front = 0, back = size - 1; rank >= 0; rank--) {
      boolean early = earlyWeight(size, front) < lateWeight(size, back);
      sum +=
          sortedDurations[rank] * (early ? earlyWeight(size, front++) : lateWeight(size, back--));
    }
    return sum;
  }

  private double earlyWeight(int size, int place) {
    return size * dateRate + place * earlyRate;
  }

  private double lateWeight(int size, int place) {
    return (size - place) * lateRate;
  }
}
