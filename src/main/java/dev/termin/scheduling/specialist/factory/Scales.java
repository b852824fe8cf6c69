package dev.termin.scheduling.specialist.factory;

import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.search.Typical;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.TimeLags;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The typical sizes of an instance, and what of it does not depend on the draft. Thread-safe. */
final class Scales {
  /** A typical task covers at most so many slots of a resource's profile. */
  private static final int SLOTS_PER_TASK = 256;

  /** For all layers of all resources together. */
  private static final int MAX_SLOTS = 1 << 23;

  private static final int BYTES_PER_MODE = 400;

  final Stage stage;
  final Instance instance;
  final double duration;

  final double amount;

  /** No draft reaches beyond this. */
  final long horizon;

  /** A slot has 2 to the power of this many ticks. */
  final int slotShift;

  /** By resource, the different amounts that work demands of it, rising. */
  final long[][] amounts;

  final List<List<Resource.Downtime>> away;

  /** By material: 0 and the later times at which some arrives, rising. */
  final long[][] deliveries;

  /** Likewise, all that has come by then. */
  final long[][] supplied;

  /** By task, the last moment of its target that costs nothing more than it must. */
  final long[] due;

  /** Earlier stages have settled the penalties, so no task may be later than it is. */
  final boolean duesAreHard;

  /** By task, what a tick of tardiness costs, in typical penalties. */
  final double[] tardiness;

  /** Likewise, for the last task of its order. */
  final double[] tardinessOfOrder;

  /** By task, those whose limits depend on its times. */
  final int[][] linked;

  final Aims aims;

  /** How many tasks can be late. */
  final long targets;

  Scales(Stage stage, Schedule first, long horizon) {
    this.stage = stage;
    this.horizon = horizon;
    instance = stage.instance;
    Typical typical = Typical.of(stage);
    duration = typical.duration();

    amount = typical.amount();
    amounts = amountsOf(instance);
    long ticks =
        Math.max((long) duration / SLOTS_PER_TASK, horizon / (MAX_SLOTS / (layersOf(amounts) + 1)));
    slotShift = Long.SIZE - Long.numberOfLeadingZeros(ticks);
    aims = new Aims(stage);
    duesAreHard = stage.isSettled(Criterion.TOTAL_PENALTY);
    due = new long[instance.size];
    tardiness = new double[instance.size];

    for (int task = 0; task < instance.size; task++) {
      Target target = stage.costs.targets[task];
      long start = first.start(task);
      long moment =
          target.dueOn() == DueOn.START
              ? start
              : instance.end(instance.mode(task, first.mode(task)), start);
      due[task] =
          target.tardiness().isFree()
              ? Instance.OPEN
              : duesAreHard ? Math.max(target.due(), moment) : target.due();
      tardiness[task] = rateOf(task);
    }
    targets = Arrays.stream(tardiness).filter(rate -> rate > 0).count();
    double typicalRate = Typical.median(Arrays.stream(tardiness));
    Arrays.setAll(tardiness, task -> tardiness[task] / typicalRate / duration);
    tardinessOfOrder =
        instance.model.tasks().stream()
            .mapToDouble(task -> tardiness[instance.model.orders().get(task.order()).last()])
            .toArray();
    linked = IntStream.range(0, instance.size).mapToObj(this::linkedTo).toArray(int[][]::new);
    away = instance.model.resources().stream().map(it -> it.awayUntil(horizon)).toList();
    List<Material> materials = instance.model.materials();
    deliveries = new long[materials.size()][];
    supplied = new long[materials.size()][];
    for (int index = 0; index < materials.size(); index++) {
      Material material = materials.get(index);
      NavigableMap<Long, Long> coming = new TreeMap<>(Map.of(0L, material.stock()));
      material.arrivals().forEach(it -> coming.merge(it.time(), it.amount(), Long::sum));
      deliveries[index] = coming.keySet().stream().mapToLong(Long::longValue).toArray();
      supplied[index] = coming.values().stream().mapToLong(Long::longValue).toArray();
      Arrays.parallelPrefix(supplied[index], Long::sum);
    }
  }

  /** How many different amounts of the resources the work demands. */
  static int layersOf(Instance instance) {
    return layersOf(amountsOf(instance));
  }

  private static int layersOf(long[][] amounts) {
    return Arrays.stream(amounts).mapToInt(ofResource -> ofResource.length).sum();
  }

  /** The most heap that a slice and the schedule made of its draft take. */
  long bytesPerThread() {
    return (long) BYTES_PER_MODE * instance.taskOf.length
        + 2L * slotOf(horizon) * layersOf(amounts);
  }

  /** Lateness is measured in working time, so a date before a weekend counts for more. */
  private double rateOf(int task) {
    Cost cost = stage.costs.targets[task].tardiness();
    TimeGrid grid = instance.model.grid();
    long late = (long) duration;
    if (due[task] >= 0 && due[task] < horizon) {
      late =
          Math.min(horizon, instance.workingTime(instance.firstMode[task]).after(due[task], late))
              - due[task];
    }
    return Math.sqrt(cost.at(grid.time((long) duration))) * Math.sqrt(cost.at(grid.time(late)));
  }

  private int[] linkedTo(int task) {
    return Stream.of(
            IntStream.of(instance.routeBefore[task], instance.routeAfter[task]),
            Arrays.stream(instance.arcsInto[task]).mapToInt(PrecedenceNetwork.Arc::before),
            Arrays.stream(instance.arcsFrom[task]).mapToInt(PrecedenceNetwork.Arc::after),
            Arrays.stream(instance.lags.into[task]).mapToInt(TimeLags.Lag::from),
            Arrays.stream(instance.lags.from[task]).mapToInt(TimeLags.Lag::to))
        .flatMapToInt(tasks -> tasks)
        .filter(other -> other != instance.none)
        .distinct()
        .toArray();
  }

  private static long[][] amountsOf(Instance instance) {
    List<Set<Long>> different =
        instance.model.resources().stream().<Set<Long>>map(unused -> new TreeSet<>()).toList();
    Arrays.stream(instance.demands)
        .flatMap(Arrays::stream)
        .forEach(demand -> different.get(demand.resource()).add(demand.amount()));
    return different.stream()
        .map(set -> set.stream().mapToLong(Long::longValue).toArray())
        .toArray(long[][]::new);
  }

  int slotOf(long tick) {
    return (int) (Math.min(tick, horizon) >> slotShift);
  }

  int wordOf(long tick) {
    return slotOf(tick) / Long.SIZE;
  }
}
