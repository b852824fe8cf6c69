package dev.termin.duedate.solver.totalwork;

import dev.termin.duedate.model.TotalWorkProblem;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Tries every sequence, and every multiplier and idle time at which the cost has a corner. */
final class Exhaustive {
  private final TotalWorkProblem problem;
  private final int[] sequence;
  double objective = Double.POSITIVE_INFINITY;
  double multiplier;

  Exhaustive(TotalWorkProblem problem) {
    this.problem = problem;
    sequence = IntStream.range(0, problem.orders().size()).toArray();
    permute(0);
  }

  private void permute(int from) {
    if (from == sequence.length) {
      tryMultipliers();
    }
    for (int i = from; i < sequence.length; i++) {
      swap(from, i);
      permute(from + 1);
      swap(from, i);
    }
  }

  private void swap(int one, int other) {
    int order = sequence[one];
    sequence[one] = sequence[other];
    sequence[other] = order;
  }

  private void tryMultipliers() {
    double[] packed = new double[sequence.length];
    TreeSet<Double> corners = new TreeSet<>();
    corners.add(0.0);
    for (int i = 0; i < sequence.length; i++) {
      packed[i] = (i == 0 ? 0 : packed[i - 1]) + duration(i);
      corners.add(packed[i] / duration(i));
      for (int j = 0; j < i; j++) {
        if (duration(j) < duration(i)) {
          corners.add((packed[i] - packed[j]) / (duration(i) - duration(j)));
        }
      }
    }
    for (double corner : corners) {
      double value = problem.multiplierRate() * corner + cost(packed, corner);
      if (value < objective * (1 - 1e-11)
          || (value <= objective * (1 + 1e-11) && corner < multiplier)) {
        objective = value;
        multiplier = corner;
      }
    }
  }

  private double cost(double[] packed, double corner) {
    double[] idles =
        IntStream.rangeClosed(0, sequence.length)
            .mapToDouble(i -> i == 0 ? 0 : Math.max(0, corner * duration(i - 1) - packed[i - 1]))
            .sorted()
            .toArray();
    double[] least = new double[idles.length];
    for (int i = 0; i < sequence.length; i++) {
      for (int j = 0; j < idles.length; j++) {
        double late = packed[i] + idles[j] - corner * duration(i);
        if (Math.abs(late) > 1e-13 * corner * duration(i)) {
          least[j] +=
              late
                  * (late > 0 ? problem.tardiness() : problem.earliness()).of(sequence[i])
                  * Math.signum(late);
        }
        least[j] = Math.min(least[j], least[Math.max(0, j - 1)]);
      }
    }
    return least[idles.length - 1];
  }

  private double duration(int place) {
    return problem.orders().duration(sequence[place]);
  }
}
