package dev.termin.scheduling.timing;

import dev.termin.core.Cost;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Target;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** What the tasks of an instance cost, and which algorithms that allows. Nobody changes it. */
public final class TotalPenalty {
  public final Instance instance;
  public final Penalties penalties;
  public final OtherCosts other;

  /** By task; one that costs nothing stands in where the shop has none. */
  public final Target[] targets;

  /**
   * By mode, the first valid start that is not early, or else the last; 0 if being early is free.
   */
  public final long[] onTimeFrom;

  public final boolean anyCanBeEarly;

  /** Whether a convex-cost flow finds the best start times: convex costs, and no breaks. */
  public final boolean timingIsExact;

  public TotalPenalty(Instance instance) {
    this.instance = instance;
    penalties = new Penalties(instance, Objective.MAX_PENALTY);
    other = new OtherCosts(instance);
    Target free = new Target(0, 0, DueOn.END, Cost.NONE, Cost.NONE, 0);
    targets =
        instance.model.tasks().stream()
            .map(task -> Objects.requireNonNullElse(task.target(), free))
            .toArray(Target[]::new);
    onTimeFrom = IntStream.range(0, instance.taskOf.length).mapToLong(this::onTimeFrom).toArray();
    anyCanBeEarly = Arrays.stream(onTimeFrom).anyMatch(from -> from > 0);
    timingIsExact =
        Arrays.stream(targets)
                .allMatch(it -> it.earliness().isConvex() && it.tardiness().isConvex())
            && instance.isDisjunctive()
            && !instance.has(Feature.MACHINE_BREAKS);
  }

  /** No start of the mode after this lowers any cost. */
  public long waitsUntil(int mode) {
    return other.canFallByWaiting
        ? Math.max(onTimeFrom[mode], other.waitsUntil(instance.taskOf[mode]))
        : onTimeFrom[mode];
  }

  /** Whether a later start can ever lower a penalty or another cost. */
  public boolean waitingCanPay() {
    return anyCanBeEarly || other.canFallByWaiting;
  }

  public double at(int task, long start, long end) {
    return penalties.at(task, start, end);
  }

  /** The sum is compensated, as the result's is, so that a proof survives comparing the two. */
  public double total(long[] starts, long[] ends) {
    return IntStream.range(0, instance.size)
        .mapToDouble(task -> at(task, starts[task], ends[task]))
        .sum();
  }

  /** No start of the mode between two valid ones costs less. */
  public double least(int mode, long first, long last) {
    int task = instance.taskOf[mode];
    long due = targets[task].due();
    return at(
        task,
        Math.max(first, Math.min(due, last)),
        Math.max(instance.end(mode, first), Math.min(due, instance.end(mode, last))));
  }

  /** No start of the task inside the windows costs less. */
  public double leastWithin(TimeWindows windows, int task) {
    return instance
        .modesOf(task)
        .filter(windows::isOpen)
        .mapToDouble(mode -> least(mode, windows.earliest[mode], windows.latest[mode]))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private long onTimeFrom(int mode) {
    Target target = targets[instance.taskOf[mode]];
    if (target.earliness().isFree() || target.dueFrom() <= 0) {
      return 0;
    }
    boolean onStart = target.dueOn() == DueOn.START;
    long first = onStart ? target.dueFrom() : instance.startToEndFrom(mode, target.dueFrom());
    return Math.max(0, instance.finishable(mode, instance.startFrom(mode, first)));
  }
}
