package dev.termin.scheduling.search.move;

import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.SplittableRandom;

/**
 * Gives a task another start in the same place. Later, it pushes what follows. Sooner, it releases
 * the holds of what is before it.
 */
final class StartShift extends Neighbourhood {
  private static final int MAX_HURRIED = 40;

  private int hurried;

  StartShift(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
  }

  @Override
  boolean propose(int task) {
    int mode = table.mode[task];
    long onTime = schedule.stage.costs.onTimeFrom[mode];
    long useful = schedule.stage.costs.waitsUntil(mode);
    long reach = 2 * instance.duration[mode] + instance.step;
    long wanted =
        switch (random.nextInt(4)) {
          case 0 -> onTime;
          case 1 -> instance.isAsPlanned(mode) ? instance.plannedStart[task] : onTime;
          case 2 -> Math.min(useful, lastHarmless(mode, table.next[task]));
          default ->
              Math.min(Math.max(useful, start[task]), start[task] + random.nextLong(-reach, reach));
        };
    wanted = instance.startBy(mode, Math.max(wanted, schedule.stage.windows.earliest[mode]));
    if (wanted == start[task] || wanted >= Instance.OPEN) {
      return false;
    }
    hurried = 0;
    schedule.setHold(task, wanted);
    if (random.nextBoolean()) {
      hurryPredecessors(task, wanted);
    }
    return true;
  }

  private void hurryPredecessors(int task, long startBy) {
    int before = table.previous[task];
    if (before != none) {
      hurry(before, instance.endBefore(table.mode[before], task, startBy));
    }
    hurry(instance.routeBefore[task], startBy);
    for (PrecedenceNetwork.Arc arc : instance.arcsInto[task]) {
      hurry(arc.before(), startBy - arc.lag());
    }
  }

  private void hurry(int task, long endBy) {
    if (task != none && end[task] > endBy && hurried++ < MAX_HURRIED) {
      int mode = table.mode[task];
      long startBy =
          Math.max(instance.startToEndBy(mode, endBy), schedule.stage.windows.earliest[mode]);
      schedule.setHold(task, Math.min(schedule.holdOf(task), startBy));
      hurryPredecessors(task, startBy);
    }
  }
}
