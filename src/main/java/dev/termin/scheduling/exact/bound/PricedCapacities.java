package dev.termin.scheduling.exact.bound;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The machines, resources and materials as rows that a {@link LagrangianBound} puts prices on: what
 * each has at evenly spaced moments, and what each mode takes of it, as shares of the row's most.
 */
final class PricedCapacities {
  /**
   * A mode takes a share of a row from its start.
   *
   * @param forGood it does not give it back at its end
   */
  record Charge(int row, double share, boolean forGood) {}

  /** By row and moment. */
  final double[][] capacity;

  /** By mode. */
  final Charge[][] charges;

  private final Instance instance;

  PricedCapacities(Instance instance, int moments, long width) {
    this.instance = instance;
    capacity = new double[rowsOf(instance)][moments];
    Arrays.stream(capacity).forEach(row -> Arrays.fill(row, 1));
    List<Material> materials = instance.model.materials();
    int firstMaterial = capacity.length - materials.size();
    long[] produced = new long[materials.size()];
    Arrays.stream(instance.uses)
        .flatMap(Arrays::stream)
        .forEach(use -> produced[use.material()] += use.produced());
    double[] most = new double[materials.size()];
    for (int index = 0; index < most.length; index++) {
      Material material = materials.get(index);
      most[index] = (double) Math.max(1, material.supply() + produced[index]);
      double[] row = capacity[firstMaterial + index];
      for (Material.Arrival arrival : material.arrivals()) {
        for (int moment = 0; moment < moments && moment * width < arrival.time(); moment++) {
          row[moment] -= (double) arrival.amount() / most[index];
        }
      }
    }
    boolean[] pauseTogether = usersPauseTogether();
    charges = new Charge[instance.taskOf.length][];
    for (int mode = 0; mode < charges.length; mode++) {
      List<Charge> taken = new ArrayList<>();
      if (instance.machine[mode] != Mode.NO_MACHINE) {
        taken.add(new Charge(instance.machine[mode], 1, false));
      }
      for (Mode.Demand demand : instance.demands[mode]) {
        if (pauseTogether[demand.resource()] || instance.workingTime(mode).hasNoBreaks()) {
          long whole = instance.model.resources().get(demand.resource()).capacity();
          taken.add(
              new Charge(
                  instance.machines + demand.resource(),
                  (double) demand.amount() / (double) whole,
                  false));
        }
      }
      for (Mode.Use use : instance.uses[mode]) {
        taken.add(
            new Charge(
                firstMaterial + use.material(),
                (double) use.consumed() / most[use.material()],
                true));
      }
      charges[mode] = taken.toArray(Charge[]::new);
    }
  }

  static int rowsOf(Instance instance) {
    return instance.machines
        + instance.model.resources().size()
        + instance.model.materials().size();
  }

  /** Only then does work that pauses count as holding the resource throughout. */
  private boolean[] usersPauseTogether() {
    WorkingTime[] shared = new WorkingTime[instance.model.resources().size()];
    boolean[] together = new boolean[shared.length];
    for (int mode = 0; mode < instance.taskOf.length; mode++) {
      for (Mode.Demand demand : instance.demands[mode]) {
        int resource = demand.resource();
        together[resource] =
            shared[resource] == null
                || (together[resource] && shared[resource] == instance.workingTime(mode));
        shared[resource] = instance.workingTime(mode);
      }
    }
    return together;
  }
}
