package dev.termin.scheduling.specialist.factory;

import java.util.Arrays;

/**
 * Constraint weighting, as in Morris, "The breakout method for escaping from local minima" (1993):
 * a weight rises while its rule is broken, and then fades back to 1. A thread changes only those of
 * its lease. Where two leases meet an update may be lost, which does no harm.
 */
final class Weights {
  private static final double RISE = 0.5;
  private static final double FADING = 0.003;
  private static final double RISE_OF_OVERLOAD = 0.26;
  private static final double FADING_OF_OVERLOAD = 0.008;

  // By task: for starting too soon or too late for its limits and links, and for its target.
  final double[] early;
  final double[] late;
  final double[] tardy;

  /** By resource and word of slots. */
  final double[][] overload;

  /** By material and period. */
  final double[][] shortage;

  Weights(Scales scales) {
    early = ones(scales.instance.size);
    late = early.clone();
    tardy = early.clone();
    overload =
        Arrays.stream(scales.amounts)
            .map(amounts -> ones(amounts.length == 0 ? 0 : scales.wordOf(scales.horizon) + 1))
            .toArray(double[][]::new);
    shortage =
        Arrays.stream(scales.deliveries).map(times -> ones(times.length)).toArray(double[][]::new);
  }

  static void update(double[] weights, int index, boolean isBroken) {
    weights[index] += isBroken ? RISE : FADING * (1 - weights[index]);
  }

  void updateOverload(int resource, int word, boolean isBroken) {
    double[] weights = overload[resource];
    weights[word] += isBroken ? RISE_OF_OVERLOAD : FADING_OF_OVERLOAD * (1 - weights[word]);
  }

  /** How long the task has been in trouble; above 0. */
  double troubleOf(int task) {
    return early[task] + late[task] + tardy[task] - 2.9;
  }

  private static double[] ones(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return weights;
  }
}
