package dev.termin.scheduling.specialist.project.modes;

import dev.termin.scheduling.specialist.project.population.PackedDemands;
import dev.termin.scheduling.specialist.project.population.SlotProfile;
import java.util.Arrays;

/**
 * What the first tasks of a list leave of the resources and stores, for the serial scheme in either
 * direction of time. Backward, a task takes what it produces and gives what it consumes.
 */
final class PartialSchedule {
  static final int NO_START = -1;

  private final ModeTable table;
  private final SlotProfile profile;

  /** By store and slot, up to {@link #makespan}; from there on nothing changes. */
  private final long[][] level;

  int makespan;

  /** What the tasks' ends add to the energy. */
  double lateness;

  PartialSchedule(ModeTable table) {
    this.table = table;
    PackedDemands packed = table.packed;
    boolean any = packed.guards.length > 0;
    profile =
        new SlotProfile(any ? packed.guards[0] : 0, any ? packed.idle[0] : 0, table.horizon + 1);
    level = new long[table.stock.length][table.horizon + 1];
  }

  void clear(long[] stock) {
    profile.clear();
    makespan = 0;
    lateness = 0;
    for (int store = 0; store < level.length; store++) {
      level[store][0] = stock[store];
    }
  }

  void copy(PartialSchedule other) {
    profile.copy(other.profile);
    makespan = other.makespan;
    lateness = other.lateness;
    for (int store = 0; store < level.length; store++) {
      System.arraycopy(other.level[store], 0, level[store], 0, makespan + 1);
    }
  }

  /** Books the mode at its first start from a slot on, unless the stores never allow one. */
  int place(int mode, int ready, long[] takes, long[] gives) {
    int duration = table.duration[mode];
    long demand = table.demand[mode];
    int start = demand == 0 ? ready : (int) profile.firstFit(ready, duration, demand);
    for (int stocked;
        level.length > 0 && (stocked = firstStocked(start, duration, takes, gives)) != start; ) {
      if (stocked == NO_START) {
        return NO_START;
      }
      start = demand == 0 ? stocked : (int) profile.firstFit(stocked, duration, demand);
    }
    if (demand != 0) {
      profile.book(start, duration, demand);
    }
    int until = Math.max(makespan, start + duration);
    for (int store = 0; store < level.length; store++) {
      long[] levels = level[store];
      Arrays.fill(levels, makespan + 1, until + 1, levels[makespan]);
      for (int slot = start; slot <= until; slot++) {
        levels[slot] += (slot < start + duration ? 0 : gives[store]) - takes[store];
      }
    }
    makespan = until;
    return start;
  }

  /** No start from a slot on and before this one finds enough in the stores. */
  private int firstStocked(int start, int duration, long[] takes, long[] gives) {
    int first = start;
    for (int store = 0; store < level.length; store++) {
      for (int slot = makespan; slot >= first; slot--) {
        boolean isRunning = slot < start + duration;
        if (level[store][slot] + (isRunning ? 0 : gives[store]) < takes[store]) {
          if (slot == makespan) {
            return NO_START;
          }
          first = slot + 1;
        }
      }
    }
    return first;
  }
}
