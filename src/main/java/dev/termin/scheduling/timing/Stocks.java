package dev.termin.scheduling.timing;

import dev.termin.core.IntList;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The level of each material over time, with the work that is booked. A level may be below 0, which
 * {@link #shortage} measures. Each operation is linear in a material's users. Not thread-safe.
 */
public final class Stocks {
  private final Instance instance;
  private final StepFunction[] levels;

  /** By material: how far its level is below 0 at its lowest, unless it is among the changed. */
  private final long[] shortages;

  private final BitSet changed = new BitSet();
  private long shortage;

  /** By material, the modes that consume it. */
  private final IntList[] consumers;

  Stocks(Instance instance) {
    this.instance = instance;
    List<Material> materials = instance.model.materials();
    levels = new StepFunction[materials.size()];
    shortages = new long[levels.length];
    consumers = new IntList[levels.length];
    Arrays.setAll(consumers, unused -> new IntList());
    for (int mode = 0; levels.length > 0 && mode < instance.uses.length; mode++) {
      for (Mode.Use use : instance.uses[mode]) {
        if (use.consumed() > 0) {
          consumers[use.material()].add(mode);
        }
      }
    }
    for (int material = 0; material < levels.length; material++) {
      StepFunction level = new StepFunction(materials.get(material).stock());
      materials.get(material).arrivals().stream()
          .sorted(Comparator.comparingLong(Material.Arrival::time))
          .forEach(arrival -> level.addFrom(arrival.time(), arrival.amount()));
      levels[material] = level;
    }
  }

  /** Books a mode's work with the sign 1, and takes it back with -1. */
  void add(int mode, long start, long end, int sign) {
    for (Mode.Use use : instance.uses[mode]) {
      levels[use.material()].addFrom(start, -sign * use.consumed());
      levels[use.material()].addFrom(end, sign * use.produced());
      changed.set(use.material());
    }
  }

  /** Lets so much more of a material be there from a time on. */
  void supply(int material, long time, long amount) {
    levels[material].addFrom(time, amount);
  }

  /** The sum over the materials of how far each falls below 0. */
  public long shortage() {
    for (int material = changed.nextSetBit(0);
        material >= 0;
        material = changed.nextSetBit(material + 1)) {
      long lowest = 0;
      for (int step = 0; step < levels[material].steps; step++) {
        lowest = Math.min(lowest, levels[material].value(step));
      }
      shortage += -lowest - shortages[material];
      shortages[material] = -lowest;
    }
    changed.clear();
    return shortage;
  }

  /** The modes that consume the material. Callers must not change the list. */
  public IntList consumersOf(int material) {
    return consumers[material];
  }

  /**
   * Of the first material that is short for a while, the task that takes it last before then and is
   * not pinned; {@link Instance#none} if there is none. All tasks must be booked.
   */
  public int lastConsumerBeforeShortage(long[] starts, int[] modes) {
    int last = instance.none;
    for (int material = 0; material < levels.length && last == instance.none; material++) {
      StepFunction level = levels[material];
      if (shortages[material] == 0 || level.value(level.steps - 1) < 0) {
        continue;
      }
      long moment = firstShortage(level);
      for (int i = 0; i < consumers[material].size(); i++) {
        int mode = consumers[material].get(i);
        int task = instance.taskOf[mode];
        if (modes[task] == mode
            && !instance.pinned[task]
            && starts[task] <= moment
            && (last == instance.none || starts[task] > starts[last])) {
          last = task;
        }
      }
    }
    return last;
  }

  /** By how much the mode would take the materials below 0 for good, or further below. */
  public double overdraft(int mode) {
    double sum = 0;
    for (Mode.Use use : instance.uses[mode]) {
      StepFunction level = levels[use.material()];
      long last = level.value(level.steps - 1);
      sum += (double) (Math.min(0, last) - Math.min(0, last + use.net()));
    }
    return sum;
  }

  /**
   * No start before this, from a valid one on, leaves the mode and all booked work what they
   * consume. A material that would be too little at any time sets no limit.
   */
  long firstFit(int mode, long from) {
    long start = from;
    for (Mode.Use use : instance.uses[mode]) {
      StepFunction level = levels[use.material()];
      long kept = Math.max(0, -use.net());
      if (use.consumed() == 0
          || level.value(level.steps - 1) < use.consumed()
          || start >= Instance.OPEN) {
        continue;
      }
      int step = level.steps - 1;
      while (step >= 0
          && level.time(step + 1) > start
          && (kept == 0 || level.value(step) >= kept)) {
        step--;
      }
      start =
          step < 0 || level.time(step + 1) <= start
              ? start
              : instance.startFrom(mode, level.time(step + 1));
      // What it gives back at its end must only be there while it runs.
      for (step = level.stepAt(start);
          use.produced() > 0
              && step < level.steps
              && level.time(step) < instance.end(mode, start)
              && start < Instance.OPEN;
          step++) {
        if (level.value(step) < use.consumed()
            && level.time(step + 1) > start
            && instance.duration[mode] > 0) {
          start = instance.startFrom(mode, level.time(step + 1));
        }
      }
    }
    return start;
  }

  /**
   * When booked work first lacks something that the mode produces; {@link Instance#OPEN} if never.
   */
  public long neededTime(int mode) {
    long needed = Instance.OPEN;
    for (Mode.Use use : instance.uses[mode]) {
      needed =
          use.produced() > 0 ? Math.min(needed, firstShortage(levels[use.material()])) : needed;
    }
    return needed;
  }

  /** Whether no level would be below 0 with this work booked too. */
  public boolean allow(int mode, long start) {
    if (levels.length == 0) {
      return true;
    }
    long end = instance.end(mode, start);
    add(mode, start, end, 1);
    boolean allowed = shortage() == 0;
    add(mode, start, end, -1);
    return allowed;
  }

  /**
   * The last start up to a valid one at which what the mode gives back is there while it runs;
   * below 0 if none.
   */
  long lastFit(int mode, long by) {
    long start = by;
    for (Mode.Use use : instance.uses[mode]) {
      StepFunction level = levels[use.material()];
      boolean borrows =
          use.consumed() > 0 && use.produced() > 0 && instance.duration[mode] > 0 && start >= 0;
      for (int step =
              borrows ? level.stepAt(Math.min(Instance.OPEN, instance.end(mode, start)) - 1) : -1;
          step >= 0 && start >= 0 && level.time(step + 1) > start;
          step--) {
        if (level.value(step) < use.consumed() && level.time(step) < instance.end(mode, start)) {
          start = instance.startToEndBy(mode, level.time(step));
        }
      }
    }
    return start;
  }

  private static long firstShortage(StepFunction level) {
    for (int step = 0; step < level.steps; step++) {
      if (level.value(step) < 0) {
        return level.time(step);
      }
    }
    return Instance.OPEN;
  }
}
