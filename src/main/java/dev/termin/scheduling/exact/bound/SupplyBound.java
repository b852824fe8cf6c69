package dev.termin.scheduling.exact.bound;

import dev.termin.core.Sorting;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Shows that windows cannot be kept, from what they ask of resources and materials. The work that
 * must be done by a time needs a resource's capacity over its working time until then. The work
 * that must have started needs no more of a material than can have come. O(n log n) and the
 * demands. Not thread-safe.
 */
final class SupplyBound {
  /** Sums of products may be off by so much. */
  private static final double ROUNDING = 1 + 1e-9;

  private static final int MAX_PASSES = 20;

  private final Instance instance;
  private final long[] firstStart;
  private final long[] lastStart;
  private final long[] lastEnd;

  /** By task: the least that any of its modes needs of each resource over time. */
  private final List<Map<Integer, Double>> energy = new ArrayList<>();

  SupplyBound(Instance instance) {
    this.instance = instance;
    firstStart = new long[instance.size];
    lastStart = new long[instance.size];
    lastEnd = new long[instance.size];
    for (int task = 0; task < instance.size && instance.has(Feature.RESOURCES); task++) {
      energy.add(leastEnergy(task));
    }
  }

  /** False only if no schedule keeps the windows, which are by mode and leave each task one. */
  boolean mayFit(long[] earliest, long[] latest) {
    if (!instance.has(Feature.RESOURCES) && !instance.has(Feature.MATERIALS)) {
      return true;
    }
    Arrays.fill(firstStart, Instance.OPEN);
    Arrays.fill(lastStart, 0);
    Arrays.fill(lastEnd, 0);
    for (int mode = 0; mode < earliest.length; mode++) {
      int task = instance.taskOf[mode];
      if (earliest[mode] <= latest[mode]) {
        firstStart[task] = Math.min(firstStart[task], earliest[mode]);
        lastStart[task] = Math.max(lastStart[task], latest[mode]);
        lastEnd[task] = Math.max(lastEnd[task], instance.end(mode, latest[mode]));
      }
    }
    return (energy.isEmpty() || resourcesSuffice())
        && (!instance.has(Feature.MATERIALS) || materialsSuffice(earliest, latest));
  }

  /**
   * Whether some tasks wait for each other's products for ever. A task can start at some time only
   * after its predecessors, and with no more than the supply and what tasks that can start make
   * beyond their own needs.
   */
  boolean isDeadlocked() {
    long[] most = instance.model.materials().stream().mapToLong(Material::supply).toArray();
    boolean[] starts = new boolean[instance.size];
    int waiting = instance.size;
    for (int pass = 0; pass < MAX_PASSES && waiting > 0; pass++) {
      int before = waiting;
      for (int task : instance.precedenceOrder) {
        if (!starts[task] && canStart(task, starts, most)) {
          starts[task] = true;
          waiting--;
          for (int material : instance.materialsOf(task)) {
            most[material] +=
                Math.max(
                    0,
                    instance
                        .modesOf(task)
                        .mapToLong(mode -> instance.useOf(mode, material).net())
                        .max()
                        .orElse(0));
          }
        }
      }
      if (waiting == before) {
        return true;
      }
    }
    return false;
  }

  /**
   * Work that takes no time can use at once what other such work makes, so it never counts as
   * waiting.
   */
  private boolean canStart(int task, boolean[] starts, long[] most) {
    int before = instance.routeBefore[task];
    return (before == instance.none || starts[before])
        && Arrays.stream(instance.arcsInto[task]).allMatch(arc -> starts[arc.before()])
        && instance
            .modesOf(task)
            .anyMatch(
                mode ->
                    instance.duration[mode] == 0
                        || Arrays.stream(instance.uses[mode])
                            .allMatch(use -> use.consumed() <= most[use.material()]));
  }

  private boolean resourcesSuffice() {
    List<Resource> resources = instance.model.resources();
    double[] needed = new double[resources.size()];
    long[] from = new long[needed.length];
    Arrays.fill(from, Instance.OPEN);
    for (int task : Sorting.ascending(lastEnd)) {
      if (lastEnd[task] >= Instance.OPEN) {
        break;
      }
      for (Map.Entry<Integer, Double> entry : energy.get(task).entrySet()) {
        int resource = entry.getKey();
        from[resource] = Math.min(from[resource], firstStart[task]);
        needed[resource] += entry.getValue();
        if (needed[resource] > ROUNDING * supply(resource, from[resource], lastEnd[task])) {
          return false;
        }
      }
    }
    return true;
  }

  private double supply(int index, long from, long to) {
    Resource resource = instance.model.resources().get(index);
    double whole = (double) resource.capacity() * work(instance.resourceTime(index), from, to);
    return resource.variesByShift()
        ? Math.min(
            whole,
            resource.availability().stream()
                .mapToDouble(shift -> (double) shift.amount() * work(shift.calendar(), from, to))
                .sum())
        : whole;
  }

  private static double work(WorkingTime time, long from, long to) {
    return (double) (time.workBefore(to) - time.workBefore(from));
  }

  /** Each task consumes as late as it can, and produces as soon as it can. */
  private boolean materialsSuffice(long[] earliest, long[] latest) {
    List<NavigableMap<Long, Long>> changes = new ArrayList<>();
    long[] balance = new long[instance.model.materials().size()];
    for (Material material : instance.model.materials()) {
      balance[changes.size()] = material.supply();
      NavigableMap<Long, Long> ofMaterial = new TreeMap<>(Map.of(0L, material.stock()));
      material.arrivals().forEach(it -> ofMaterial.merge(it.time(), it.amount(), Long::sum));
      changes.add(ofMaterial);
    }
    for (int task = 0; task < instance.size; task++) {
      for (int material : instance.materialsOf(task)) {
        long consumed = Long.MAX_VALUE;
        long produced = 0;
        long net = Long.MIN_VALUE;
        long soonestEnd = Instance.OPEN;
        for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
          if (earliest[mode] <= latest[mode]) {
            Mode.Use use = instance.useOf(mode, material);
            consumed = Math.min(consumed, use.consumed());
            produced = Math.max(produced, use.produced());
            net = Math.max(net, use.net());
            soonestEnd = Math.min(soonestEnd, instance.end(mode, earliest[mode]));
          }
        }
        balance[material] += net;
        changes.get(material).merge(lastStart[task], -consumed, Long::sum);
        changes.get(material).merge(soonestEnd, produced, Long::sum);
      }
    }
    return Arrays.stream(balance).allMatch(left -> left >= 0)
        && changes.stream().allMatch(SupplyBound::staysAboveZero);
  }

  private static boolean staysAboveZero(NavigableMap<Long, Long> changes) {
    long level = 0;
    for (long change : changes.values()) {
      level += change;
      if (level < 0) {
        return false;
      }
    }
    return true;
  }

  private Map<Integer, Double> leastEnergy(int task) {
    Map<Integer, Double> least = null;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      Map<Integer, Double> ofMode = new HashMap<>();
      for (Mode.Demand demand : instance.demands[mode]) {
        double amount = (double) demand.amount() * (double) instance.duration[mode];
        ofMode.put(
            demand.resource(),
            least == null ? amount : Math.min(amount, least.getOrDefault(demand.resource(), 0.0)));
      }
      least = ofMode;
    }
    return least == null ? Map.of() : Map.copyOf(least);
  }
}
