package dev.termin.scheduling.search.move;

import dev.termin.scheduling.search.state.IncrementalSchedule;
import java.util.SplittableRandom;

/**
 * Turns round a task and what it queues behind on its machine: the task overtakes, or the other
 * gives way. Unlike a {@link Relocation}, this always shortens a wait.
 */
final class CriticalSwap extends Neighbourhood {
  private static final int MAX_PASSED = 8;

  CriticalSwap(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
  }

  @Override
  boolean propose(int task) {
    int before = table.previous[task];
    int mode = table.mode[task];
    long ready = schedule.ready(mode);
    if (!schedule.canLift(before) || instance.startFrom(mode, ready) == start[task]) {
      return false;
    }
    if (random.nextBoolean()) {
      int behind = table.previous[before];
      for (int passed = few(MAX_PASSED); passed > 1 && end[behind] > ready; passed--) {
        behind = table.previous[behind];
      }
      schedule.lift(task);
      place(mode, behind);
    } else {
      int behind = task;
      for (int passed = few(MAX_PASSED); passed > 1 && table.next[behind] != none; passed--) {
        behind = table.next[behind];
      }
      schedule.lift(before);
      place(table.mode[before], behind);
    }
    return true;
  }
}
