package dev.termin.scheduling.search.move;

import dev.termin.scheduling.search.state.IncrementalSchedule;
import java.util.SplittableRandom;

/** Two tasks take each other's place: on two machines at about the same time, or on one. */
final class Exchange extends Neighbourhood {
  private static final int MAX_DISTANCE = 6;

  Exchange(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
  }

  @Override
  boolean propose(int task) {
    int mode = anyMode(task);
    int machine = instance.machine[mode];
    boolean sooner = random.nextBoolean();
    int other = sooner ? table.before(machine, start[task] - 1) : table.after(machine, start[task]);
    for (int passed = few(MAX_DISTANCE); passed > 1; passed--) {
      other = sooner ? table.previous[other] : table.next[other];
    }
    if (!schedule.canLift(other) || other == task) {
      return false;
    }
    int itsMode = modeOn(other, table.machineOf(task));
    int left = table.previous[task];
    int taken = table.previous[other];
    if (itsMode < 0 || left == other || taken == task) {
      return false;
    }
    schedule.lift(task);
    schedule.lift(other);
    place(mode, taken);
    place(itsMode, left);
    return true;
  }
}
