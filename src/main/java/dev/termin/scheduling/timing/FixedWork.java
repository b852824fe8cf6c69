package dev.termin.scheduling.timing;

import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Mode;
import java.util.Arrays;

/**
 * What no search can change: pinned work, the capacities by shift and the deliveries. A task cannot
 * start before it fits beside that, whatever the other tasks do. Not thread-safe.
 */
final class FixedWork {
  /** So many gaps on machines may be tried for all modes together. */
  private static final int GAPS = 5_000_000;

  private final Instance instance;
  private final Timetable table;
  private final int gaps;

  /** By machine: how many tasks that are not pinned can use it. */
  private final int[] visitors;

  FixedWork(Instance instance) {
    this.instance = instance;
    table = new Timetable(instance);
    visitors = new int[instance.machines];
    int[] lastVisitor = new int[instance.machines];
    Arrays.fill(lastVisitor, -1);
    int free = 1;
    for (int task : Sorting.ascending(instance.release)) {
      if (instance.pinned[task]) {
        table.book(instance.firstMode[task], instance.release[task]);
        continue;
      }
      for (int mode = instance.firstMode[task];
          mode < instance.firstMode[task + 1];
          mode++, free++) {
        int machine = instance.machine[mode];
        if (machine != Mode.NO_MACHINE && lastVisitor[machine] != task) {
          lastVisitor[machine] = task;
          visitors[machine]++;
        }
        for (Mode.Use use : instance.uses[mode]) {
          table.stocks.supply(
              use.material(), instance.release[task] + instance.duration[mode], use.produced());
        }
      }
    }
    gaps = GAPS / free;
  }

  /** Whether the instance has anything of this that is worth the look. */
  static boolean matters(Instance instance) {
    return instance.has(Feature.SHIFT_CAPACITIES)
        || instance.has(Feature.MATERIALS)
        || (!instance.isDisjunctive() && instance.unpinned.length < instance.size);
  }

  /** No start of the mode before this, from a valid one on, is possible. */
  long firstFit(int mode, long from) {
    if (instance.pinned[instance.taskOf[mode]]) {
      return from;
    }
    long fit = from;
    for (long tried = -1; fit != tried; ) {
      tried = fit;
      fit = table.firstSupplied(mode, firstGap(mode, fit));
    }
    return fit;
  }

  /** Other work in the same gap could shorten a setup, so setups count only for a lone visitor. */
  private long firstGap(int mode, long from) {
    int machine = instance.machine[mode];
    boolean alone =
        machine != Mode.NO_MACHINE
            && visitors[machine] == 1
            && instance.model.machines().get(machine).sequence().isEmpty();
    int before = table.before(machine, from);
    for (int tried = 0; ; tried++) {
      int next = table.nextOn(machine, before);
      long fit =
          alone
              ? instance.startAfter(mode, from, before, table.end[before])
              : instance.startFrom(mode, Math.max(from, table.end[before]));
      if (next == instance.none
          || tried >= gaps
          || instance.end(mode, fit)
              <= (alone ? instance.endBefore(mode, next, table.start[next]) : table.start[next])) {
        return tried >= gaps ? from : fit;
      }
      before = next;
    }
  }
}
