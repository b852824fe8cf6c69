package dev.termin.scheduling.search.construction;

import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.Timetable;
import java.util.Arrays;

/**
 * The serial schedule generation scheme: one task at a time takes the gap, in any of its modes, in
 * which it ends soonest. O(n k) for resources of k tasks. It starts nothing before its window, but
 * may well pass the windows' ends.
 */
public final class SerialGenerator {
  private static final int MAX_GAPS = 200;

  private final Instance instance;
  private final TimeWindows windows;
  private final Timetable table;
  private final boolean[] booked;
  private final long[] plannedOrOpen;

  private SerialGenerator(Instance instance, TimeWindows windows) {
    this.instance = instance;
    this.windows = windows;
    table = new Timetable(instance);
    booked = instance.pinned.clone();
    plannedOrOpen =
        Arrays.stream(instance.plannedStart)
            .map(it -> it == Schedule.UNSCHEDULED ? Instance.OPEN : it)
            .toArray();
    for (int task = 0; task < instance.size; task++) {
      if (booked[task]) {
        table.book(instance.firstMode[task], instance.lastStart[task]);
      }
    }
  }

  /** Pinned work is booked before all else, and then the least key first. */
  public static Schedule build(Instance instance, TimeWindows windows, long[] keys) {
    return new SerialGenerator(instance, windows).fillIn(keys);
  }

  /** Likewise, but what can stay as planned does, and the rest goes into its gaps. */
  static Schedule aroundPlan(Instance instance, TimeWindows windows) {
    SerialGenerator generator = new SerialGenerator(instance, windows);
    for (int task : Sorting.ascending(instance.plannedStart)) {
      generator.bookIfFree(task);
    }
    long[] keys = windows.urgencies();
    Arrays.setAll(
        keys, task -> windows.allowPlanOf(task) ? instance.plannedStart[task] : keys[task]);
    return generator.fillIn(keys);
  }

  /** Likewise, but planned work keeps its sequence even where it clashes, for a later shift. */
  static Schedule inPlannedSequence(Instance instance, TimeWindows windows) {
    SerialGenerator generator = new SerialGenerator(instance, windows);
    for (int task : Sorting.ascending(instance.plannedStart)) {
      int mode = instance.plannedMode[task];
      if (mode >= 0 && !generator.booked[task] && windows.isOpen(mode)) {
        generator.table.book(mode, Math.max(0, instance.plannedStart[task]));
        generator.booked[task] = true;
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
      table.book(mode, start);
      booked[task] = true;
    }
  }

  private Schedule fillIn(long[] keys) {
    for (int task : instance.orderBy(keys)) {
      if (!booked[task]) {
        place(task);
      } else if (!instance.pinned[task]
          && instance.readyTime(task, table.end) > table.start[task]) {
        table.cancel(task);
        place(task);
      }
    }
    return table.toSchedule();
  }

  private void place(int task) {
    long ready = instance.readyTime(task, table.end);
    double least = Double.POSITIVE_INFINITY;
    int best = instance.firstMode[task];
    long start = 0;
    for (int mode = best; mode < instance.firstMode[task + 1]; mode++) {
      long fit = table.firstFit(mode, Math.max(ready, windows.earliest[mode]), MAX_GAPS);
      double score = (double) instance.end(mode, fit) + (double) instance.duration[mode];
      if (instance.hasSetups(instance.machine[mode])) {
        score += (double) table.addedSetup(mode, table.before(instance.machine[mode], fit));
      }
      if (score < least) {
        least = score;
        start = fit;
        best = mode;
      }
    }
    table.book(best, start);
  }
}
