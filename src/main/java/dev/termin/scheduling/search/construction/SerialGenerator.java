package dev.termin.scheduling.search.construction;

import dev.termin.core.Budget;
import dev.termin.core.RankQueue;
import dev.termin.core.Sorting;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.Timetable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The serial schedule generation scheme: one task at a time takes the gap, in any of its modes, in
 * which it ends soonest. O(n k) for resources of k tasks. It starts nothing before its window, but
 * may well pass the windows' ends.
 *
 * <p>Booked work that a task then comes too long after is unscheduled, and placed again, as in
 * Franck, Neumann and Schwindt, "Truncated branch-and-bound, schedule-construction, and
 * schedule-improvement procedures for resource-constrained project scheduling" (2001). After too
 * many such steps, time lags are left broken.
 */
public final class SerialGenerator {
  private static final int MAX_GAPS = 200;
  private static final int UNSCHEDULINGS_PER_TASK = 8;
  private static final int FURTHER_UNSCHEDULINGS = 5_000;

  private final Instance instance;
  private final TimeWindows windows;
  private final Timetable table;
  private final boolean[] booked;
  private final long[] plannedOrOpen;
  private final @Nullable ModeAssignment assignment;
  private long unschedulingsLeft;

  /** By task: the mode that it is to take if the materials allow; null to choose freely. */
  private int @Nullable [] wantedModes;

  private SerialGenerator(Instance instance, TimeWindows windows) {
    this.instance = instance;
    this.windows = windows;
    table = new Timetable(instance);
    booked = instance.pinned.clone();
    plannedOrOpen =
        Arrays.stream(instance.plannedStart)
            .map(it -> it == Schedule.UNSCHEDULED ? Instance.OPEN : it)
            .toArray();
    assignment = instance.has(Feature.MATERIALS) ? new ModeAssignment(instance, windows) : null;
    unschedulingsLeft =
        FURTHER_UNSCHEDULINGS + (long) UNSCHEDULINGS_PER_TASK * instance.lags.all.size();
    for (int task = 0; task < instance.size; task++) {
      if (booked[task]) {
        table.book(instance.firstMode[task], instance.lastStart[task]);
      }
    }
    Arrays.stream(instance.unpinned).filter(instance::hasPin).forEach(this::bookIfFree);
  }

  /** Pinned work is booked before all else, and then the least key first. */
  public static Schedule build(Instance instance, TimeWindows windows, long[] keys) {
    return new SerialGenerator(instance, windows).fillIn(keys);
  }

  /** Likewise, in the order and the modes of a draft that has left some rules out. */
  static Schedule following(Instance instance, TimeWindows windows, Schedule draft) {
    SerialGenerator generator = new SerialGenerator(instance, windows);
    generator.wantedModes = instance.modes(draft);
    return generator.fillIn(draft.starts());
  }

  /** Keeps what it can of a draft that may break rules, and puts the rest into its gaps. */
  public static Schedule around(Instance instance, TimeWindows windows, Schedule draft) {
    SerialGenerator generator = new SerialGenerator(instance, windows);
    long[] starts = draft.starts();
    BitSet displaced = new BitSet();
    for (int task : instance.orderBy(starts)) {
      int mode = instance.mode(task, draft.mode(task));
      if (generator.booked[task]) {
        continue;
      }
      if (!displaced.get(task)
          && starts[task] >= Math.max(windows.earliest[mode], generator.readyTime(mode))
          && generator.table.fitsAt(mode, starts[task])) {
        generator.book(mode, starts[task]);
      } else {
        instance.forEachFollower(task, displaced::set);
      }
    }
    return generator.fillIn(starts);
  }

  /** Like {@link #build}, but what can stay as planned does, and the rest goes into its gaps. */
  static Schedule aroundPlan(Instance instance, TimeWindows windows) {
    return withPlan(instance, windows).fillInAroundPlan();
  }

  /** Likewise, after a {@link GapFilling} has had the first choice of the gaps. */
  static Schedule aroundFilledPlan(Stage stage, Budget budget) {
    Instance instance = stage.instance;
    SerialGenerator generator = withPlan(instance, stage.windows);
    long[] starts = new long[instance.size];
    Arrays.setAll(
        starts,
        task -> generator.booked[task] ? generator.table.start[task] : Schedule.UNSCHEDULED);
    Schedule filled =
        GapFilling.fill(stage, instance.toSchedule(starts, generator.table.mode), budget);
    for (int task = 0; task < instance.size; task++) {
      if (filled.has(task) && !generator.booked[task]) {
        generator.book(instance.mode(task, filled.mode(task)), filled.start(task));
      }
    }
    return generator.fillInAroundPlan();
  }

  private static SerialGenerator withPlan(Instance instance, TimeWindows windows) {
    SerialGenerator generator = new SerialGenerator(instance, windows);
    for (int task : Sorting.ascending(instance.plannedStart)) {
      generator.bookIfFree(task);
    }
    return generator;
  }

  private Schedule fillInAroundPlan() {
    long[] keys = windows.urgencies();
    Arrays.setAll(
        keys, task -> windows.allowPlanOf(task) ? instance.plannedStart[task] : keys[task]);
    return fillIn(keys);
  }

  /** Likewise, but planned work keeps its sequence even where it clashes, for a later shift. */
  static Schedule inPlannedSequence(Instance instance, TimeWindows windows) {
    SerialGenerator generator = new SerialGenerator(instance, windows);
    for (int task : Sorting.ascending(instance.plannedStart)) {
      int mode = instance.plannedMode[task];
      if (mode >= 0 && !generator.booked[task] && windows.isOpen(mode)) {
        generator.book(mode, Math.max(0, instance.plannedStart[task]));
      }
    }
    for (int task : instance.orderBy(windows.urgencies())) {
      if (!generator.booked[task]) {
        generator.place(task);
        generator.squeezeInIfLate(task);
      }
    }
    return generator.table.toSchedule();
  }

  /** New work that planned work waits for must not send that to the end of the queue. */
  private void squeezeInIfLate(int task) {
    int mode = table.mode[task];
    long needed = instance.neededTime(task, plannedOrOpen);
    if (table.end[task] > needed) {
      long ready = Math.max(windows.earliest[mode], instance.readyTime(task, table.end));
      table.cancel(task);
      table.book(mode, Math.max(ready, instance.startToEndBy(mode, needed)));
    }
  }

  private void bookIfFree(int task) {
    int mode = instance.plannedMode[task];
    long start = instance.plannedStart[task];
    if (!booked[task] && windows.allowPlanOf(task) && table.fitsAt(mode, start)) {
      book(mode, start);
    }
  }

  private Schedule fillIn(long[] keys) {
    int[] order = instance.orderBy(keys);
    order = assignment == null ? order : SupplyOrder.of(instance, assignment.modes, order);
    int[] rank = new int[order.length];
    RankQueue open = new RankQueue(order.length);
    BitSet isOpen = new BitSet();
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
      open.add(i);
    }
    isOpen.set(0, order.length);
    IntConsumer reopen =
        task -> {
          if (!isOpen.get(task) && unschedulingsLeft > 0 && isTooEarly(task)) {
            unschedulingsLeft--;
            isOpen.set(task);
            open.add(rank[task]);
          }
        };
    while (!open.isEmpty()) {
      int task = order[open.least()];
      open.remove(rank[task]);
      isOpen.clear(task);
      if (booked[task] && isTooEarly(task)) {
        table.cancel(task);
        booked[task] = false;
      }
      if (!booked[task]) {
        place(task);
      }
      if (!instance.lags.isEmpty()) {
        instance.forEachFollower(task, reopen);
        Arrays.stream(instance.lags.from[task]).forEach(lag -> reopen.accept(lag.to()));
      }
    }
    return table.toSchedule();
  }

  private boolean isTooEarly(int task) {
    return !instance.pinned[task] && readyTime(table.mode[task]) > table.start[task];
  }

  private long readyTime(int mode) {
    int task = instance.taskOf[mode];
    long ready = instance.readyTime(task, table.end);
    for (TimeLags.Lag lag : instance.lags.into[task]) {
      if (booked[lag.from()]) {
        ready =
            Math.max(
                ready, instance.lags.firstStart(lag, mode, table.start, table.end, table.mode));
      }
    }
    return ready;
  }

  private void place(int task) {
    double least = Double.POSITIVE_INFINITY;
    int best = instance.firstMode[task];
    long start = 0;
    boolean keepsWanted = wantedModes != null && isAffordable(wantedModes[task]);
    for (int mode = best; mode < instance.firstMode[task + 1]; mode++) {
      if (!isAffordable(mode)
          || (keepsWanted && wantedModes != null && mode != wantedModes[task])) {
        continue;
      }
      long fit = table.firstFit(mode, Math.max(readyTime(mode), windows.earliest[mode]), MAX_GAPS);
      double score = (double) instance.end(mode, fit) + (double) instance.duration[mode];
      if (instance.hasSetups(instance.machine[mode])) {
        score += (double) table.addedSetup(mode, table.before(instance.machine[mode], fit));
      }
      // Its producers may come later in the order, which was made for the assigned modes.
      score +=
          assignment != null && table.stocks.overdraft(mode) > 0 ? (double) TimeGrid.MAX_TICKS : 0;
      if (score < least) {
        least = score;
        start = fit;
        best = mode;
      }
    }
    book(best, start);
  }

  private boolean isAffordable(int mode) {
    return assignment == null || assignment.allows(mode);
  }

  private void book(int mode, long start) {
    table.book(mode, start);
    booked[instance.taskOf[mode]] = true;
    if (assignment != null) {
      assignment.take(mode);
    }
  }
}
