package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of each material just before each of its deliveries, which may be less than nothing.
 * Nothing is produced, so no level is lower in between. Not thread-safe.
 */
final class Shortage {
  /** For a typical amount, beside 1 for a typical penalty. */
  private static final double PRICE = 0.9;

  private final double[][] weights;
  private final Scales scales;
  private final Instance instance;
  private final Draft.Lease lease;

  /** By material and period, which lasts from one delivery to the next. */
  private final long[][] level;

  Shortage(Draft draft, Draft.Lease lease) {
    weights = draft.weights.shortage;
    this.lease = lease;
    scales = draft.scales;
    instance = draft.instance;
    level = new long[scales.deliveries.length][];
    Arrays.setAll(level, material -> new long[scales.deliveries[material].length]);
    for (int task = 0; level.length > 0 && task < instance.size; task++) {
      for (Mode.Use use : instance.uses[lease.mode[task]]) {
        level[use.material()][period(use.material(), lease.start[task])] += use.consumed();
      }
    }
    for (int material = 0; material < level.length; material++) {
      long consumed = 0;
      for (int period = 0; period < level[material].length; period++) {
        consumed += level[material][period];
        level[material][period] = scales.supplied[material][period] - consumed;
      }
    }
  }

  /** Whether nothing is produced, and what a task consumes does not depend on its mode. */
  static boolean canHold(Instance instance) {
    return IntStream.range(0, instance.taskOf.length)
        .allMatch(
            mode ->
                Arrays.stream(instance.uses[mode]).allMatch(use -> use.produced() == 0)
                    && Arrays.equals(
                        instance.uses[mode],
                        instance.uses[instance.firstMode[instance.taskOf[mode]]]));
  }

  /** Moves the mode's consumption, and returns what that adds to the cost. */
  double shift(int mode, long from, long to) {
    double change = 0;
    for (Mode.Use use : instance.uses[mode]) {
      int material = use.material();
      long[] deliveries = scales.deliveries[material];
      long amount = to > from ? use.consumed() : -use.consumed();
      for (int period = period(material, Math.min(from, to));
          period + 1 < deliveries.length && deliveries[period + 1] <= Math.max(from, to);
          period++) {
        long before = level[material][period];
        level[material][period] += amount;
        change +=
            weights[material][period]
                * (double) (Math.min(0, before) - Math.min(0, before + amount));
      }
    }
    return PRICE * lease.regime.strictness() * change / scales.amount;
  }

  /** Raises the weights of the periods that end short, and lets the others fade. */
  void reweigh() {
    for (int material = 0; material < level.length; material++) {
      int last = period(material, lease.to);
      for (int period = period(material, lease.from); period < last; period++) {
        Weights.update(weights[material], period, level[material][period] < 0);
      }
    }
  }

  private int period(int material, long time) {
    int found = Arrays.binarySearch(scales.deliveries[material], time);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether the booking starts in a period that ends short of something that it takes. */
  boolean lacks(Booking booking) {
    for (Mode.Use use : instance.uses[booking.mode]) {
      if (level[use.material()][period(use.material(), lease.start[booking.task])] < 0) {
        return true;
      }
    }
    return false;
  }
}
