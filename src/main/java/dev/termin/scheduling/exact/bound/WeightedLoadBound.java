package dev.termin.scheduling.exact.bound;

import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;

/**
 * The linear relaxation of assigning tasks to machines. Whatever price each machine's time is
 * given, the cheapest modes of all tasks must not cost more than all the time there is. The prices
 * come from multiplicative weight updates: they rise on the machines that are then overloaded.
 *
 * <p>It counts that work is slower on the machines that have room, which a sum of the shortest
 * durations does not. Not thread-safe.
 */
final class WeightedLoadBound {

  private static final int MAX_ROUNDS = 2_000;
  private static final int MAX_LOOKS_AT_MODES = 1_000_000;
  private static final double FIRST_STEP = 0.3;

  /** Far above what rounding can add to the sums. */
  private static final double MARGIN = 1e-9;

  private final Instance instance;
  private final double[] capacity;
  private final double[] price;
  private final double[] load;

  WeightedLoadBound(Instance instance) {
    this.instance = instance;
    capacity = new double[instance.machines];
    price = new double[instance.machines];
    load = new double[instance.machines];
  }

  /** False only if no schedule keeps the windows, which leave each task a mode. */
  boolean mayFit(long[] earliest, long[] latest) {
    readCapacities(earliest, latest);
    Arrays.setAll(price, machine -> Double.isFinite(capacity[machine]) ? 1 : 0);
    int rounds = Math.min(MAX_ROUNDS, MAX_LOOKS_AT_MODES / earliest.length);
    for (int round = 0; round < rounds; round++) {
      assignCheapest(earliest, latest);
      double wanted = 0;
      double offered = 0;
      boolean overloaded = false;
      for (int machine = 0; machine < price.length; machine++) {
        if (price[machine] > 0) {
          wanted += price[machine] * load[machine];
          offered += price[machine] * capacity[machine];
          overloaded |= load[machine] > capacity[machine];
          double excess = Math.min(1, load[machine] / Math.max(1, capacity[machine]) - 1);
          price[machine] *= 1 + excess * FIRST_STEP / (1 + round / 10.0);
        }
      }
      if (!overloaded || wanted > offered * (1 + MARGIN)) {
        return !overloaded;
      }
    }
    return true;
  }

  /** Each machine's working time from the first start to the last end that it is offered. */
  private void readCapacities(long[] earliest, long[] latest) {
    long[] from = new long[instance.machines];
    long[] until = new long[instance.machines];
    Arrays.fill(from, Instance.OPEN);
    for (int mode = 0; mode < earliest.length; mode++) {
      int machine = instance.machine[mode];
      if (machine != Mode.NO_MACHINE && earliest[mode] <= latest[mode]) {
        from[machine] = Math.min(from[machine], earliest[mode]);
        until[machine] = Math.max(until[machine], instance.end(mode, latest[mode]));
      }
    }
    Arrays.setAll(
        capacity,
        machine ->
            until[machine] >= Instance.OPEN || until[machine] <= from[machine]
                ? Double.POSITIVE_INFINITY
                : (double)
                    instance.machineTime(machine).workBetween(from[machine], until[machine]));
  }

  private void assignCheapest(long[] earliest, long[] latest) {
    Arrays.fill(load, 0);
    for (int task = 0; task < instance.size; task++) {
      int cheapest = instance.firstMode[task];
      double least = Double.POSITIVE_INFINITY;
      for (int mode = cheapest; mode < instance.firstMode[task + 1]; mode++) {
        int machine = instance.machine[mode];
        double cost =
            machine == Mode.NO_MACHINE ? 0 : price[machine] * (double) instance.duration[mode];
        if (cost < least && earliest[mode] <= latest[mode]) {
          least = cost;
          cheapest = mode;
        }
      }
      if (instance.machine[cheapest] != Mode.NO_MACHINE) {
        load[instance.machine[cheapest]] += (double) instance.duration[cheapest];
      }
    }
  }
}
