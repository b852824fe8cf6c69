package dev.termin.scheduling.search.move;

import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Timetable;
import java.util.SplittableRandom;

/** One kind of move, drawn at random around a task. */
abstract class Neighbourhood {
  final IncrementalSchedule schedule;
  final Instance instance;
  final Timetable table;
  final SplittableRandom random;
  final long[] start;
  final long[] end;
  final int none;

  Neighbourhood(IncrementalSchedule schedule, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
    instance = schedule.instance;
    table = schedule.table;
    start = schedule.start;
    end = schedule.end;
    none = instance.none;
  }

  /**
   * Changes the schedule around a task that is not pinned, and leaves the retiming to the caller.
   *
   * @return false if it found no move; the caller then rolls back what was begun
   */
  abstract boolean propose(int task);

  final int anyMode(int task) {
    return random.nextInt(instance.firstMode[task], instance.firstMode[task + 1]);
  }

  /** The task's mode on a machine; -1 if it has none. */
  final int modeOn(int task, int machine) {
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      if (instance.machine[mode] == machine) {
        return mode;
      }
    }
    return -1;
  }

  /** At least 1, and more with ever less chance. */
  final int few(int most) {
    return Math.min(most, 1 + Integer.numberOfTrailingZeros(random.nextInt()));
  }

  /** Places a lifted task on time, or where waiting can pay, as near to that as delays nothing. */
  final void place(int mode, int behind) {
    long hold = schedule.stage.costs.onTimeFrom[mode];
    if (schedule.stage.costs.waitsUntil(mode) > hold && random.nextBoolean()) {
      hold =
          Math.max(
              hold,
              Math.min(
                  schedule.stage.costs.waitsUntil(mode),
                  lastHarmless(mode, table.nextOn(instance.machine[mode], behind))));
      hold = hold >= Instance.OPEN ? 0 : hold;
    } else if (hold > 0 && random.nextBoolean()) {
      hold = Math.min(hold, lastHarmless(mode, table.nextOn(instance.machine[mode], behind)));
    }
    schedule.place(mode, behind, hold);
  }

  /** The last start that delays neither the successors nor the next task on the machine. */
  final long lastHarmless(int mode, int next) {
    long needed = instance.neededTime(instance.taskOf[mode], start);
    if (next != none) {
      needed = Math.min(needed, instance.endBefore(mode, next, start[next]));
    }
    return instance.startToEndBy(mode, needed);
  }
}
