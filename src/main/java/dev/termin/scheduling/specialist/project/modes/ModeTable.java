package dev.termin.scheduling.specialist.project.modes;

import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.specialist.project.population.PackedDemands;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A project's modes in slots of working time. A material that nothing produces is a budget, for
 * which only the sum matters; the others are stores. Nobody changes it.
 */
final class ModeTable {
  private static final int MAX_SLOTS = 1 << 14;
  private static final int MAX_MEAN_SLOTS = 60;

  final Instance instance;
  final long slot;
  final int horizon;
  final PackedDemands packed;
  final CommonCalendar calendar;

  // By mode.
  final int[] duration;
  final long[] demand;

  /** By mode and resource: the slots for which it would take the whole capacity. */
  final double[][] work;

  /** By mode and budget. */
  final long[][] spending;

  final long[] budget;

  /** By mode and store. */
  final long[][] consumed;

  final long[][] produced;
  final long[] stock;

  /** By task, what directly precedes and follows it. */
  final int[][] before;

  final int[][] after;

  ModeTable(Instance instance) {
    this.instance = instance;
    slot = slotOf(instance);
    horizon = (int) horizonOf(instance);
    duration = Arrays.stream(instance.duration).mapToInt(ticks -> (int) (ticks / slot)).toArray();
    packed = pack(instance);
    calendar = CommonCalendar.of(instance).orElseThrow();
    demand =
        Arrays.stream(packed.demands)
            .mapToLong(words -> words.length == 0 ? 0 : words[0])
            .toArray();
    List<Resource> resources = instance.model.resources();
    work = new double[duration.length][resources.size()];
    for (int mode = 0; mode < duration.length; mode++) {
      for (Mode.Demand need : instance.demands[mode]) {
        work[mode][need.resource()] =
            (double) duration[mode]
                * (double) need.amount()
                / (double) resources.get(need.resource()).capacity();
      }
    }
    BitSet made = new BitSet();
    Arrays.stream(instance.uses)
        .flatMap(Arrays::stream)
        .filter(use -> use.produced() > 0)
        .forEach(use -> made.set(use.material()));
    List<Material> materials = instance.model.materials();
    int[] stores = made.stream().toArray();
    int[] budgets = IntStream.range(0, materials.size()).filter(it -> !made.get(it)).toArray();
    spending = byMode(budgets, Mode.Use::consumed);
    consumed = byMode(stores, Mode.Use::consumed);
    produced = byMode(stores, Mode.Use::produced);
    budget = Arrays.stream(budgets).mapToLong(it -> materials.get(it).stock()).toArray();
    stock = Arrays.stream(stores).mapToLong(it -> materials.get(it).stock()).toArray();
    before = neighbours(instance.arcsInto, PrecedenceNetwork.Arc::before);
    after = neighbours(instance.arcsFrom, PrecedenceNetwork.Arc::after);
  }

  /** Whether nothing is tied to a date, and the slots and the resources are few enough. */
  static boolean canHold(Instance instance) {
    Model model = instance.model;
    return instance.step == 1
        && IntStream.range(0, instance.size)
            .allMatch(
                task ->
                    instance.release[task] == 0
                        && instance.deadline[task] == Instance.OPEN
                        && instance.routeAfter[task] == instance.none
                        && !instance.hasPin(task))
        && model.links().stream().allMatch(link -> link.lag() == 0)
        && model.resources().stream().allMatch(resource -> resource.downtime().isEmpty())
        && model.materials().stream().allMatch(material -> material.arrivals().isEmpty())
        && horizonOf(instance) <= Math.min(MAX_SLOTS, (long) MAX_MEAN_SLOTS * instance.size)
        && CommonCalendar.of(instance).isPresent()
        && pack(instance).guards.length <= 1;
  }

  private static long slotOf(Instance instance) {
    return Math.max(1, Arrays.stream(instance.duration).reduce(0, TimeGrid::commonDivisor));
  }

  private static long horizonOf(Instance instance) {
    long slot = slotOf(instance);
    return IntStream.range(0, instance.size)
        .mapToLong(
            task ->
                instance
                    .modesOf(task)
                    .mapToLong(mode -> Math.min(MAX_SLOTS + 1, instance.duration[mode] / slot))
                    .max()
                    .orElse(0))
        .sum();
  }

  private static PackedDemands pack(Instance instance) {
    return new PackedDemands(
        instance.model.resources().stream().mapToLong(Resource::capacity).toArray(),
        Arrays.stream(instance.demands)
            .map(all -> Arrays.stream(all).mapToInt(Mode.Demand::resource).toArray())
            .toArray(int[][]::new),
        Arrays.stream(instance.demands)
            .map(all -> Arrays.stream(all).mapToLong(Mode.Demand::amount).toArray())
            .toArray(long[][]::new));
  }

  private long[][] byMode(int[] materials, ToLongFunction<Mode.Use> amount) {
    return IntStream.range(0, duration.length)
        .mapToObj(
            mode ->
                Arrays.stream(materials)
                    .mapToLong(it -> amount.applyAsLong(instance.useOf(mode, it)))
                    .toArray())
        .toArray(long[][]::new);
  }

  private static int[][] neighbours(
      PrecedenceNetwork.Arc[][] arcs, ToIntFunction<PrecedenceNetwork.Arc> end) {
    return Arrays.stream(arcs)
        .map(all -> Arrays.stream(all).mapToInt(end).toArray())
        .toArray(int[][]::new);
  }
}
