package dev.termin.scheduling.search.move;

import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.timing.Instance;
import java.util.SplittableRandom;

/** Puts one task in another place, in any of its modes. What follows it there is pushed. */
final class Relocation extends Neighbourhood {
  private static final int MAX_PASSED = 8;
  private static final int REACH_FOR_FAMILY = 5;

  Relocation(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
  }

  @Override
  boolean propose(int task) {
    int own = table.mode[task];
    int left = table.previous[task];
    int mode = random.nextBoolean() ? own : anyMode(task);
    schedule.lift(task);
    int behind =
        mode == own && random.nextBoolean()
            ? nearby(instance.machine[mode], left)
            : somewhereInItsRoom(mode);
    place(mode, behind);
    return mode != own || behind != left;
  }

  private int nearby(int machine, int left) {
    int behind = left;
    boolean sooner = random.nextInt(3) > 0;
    for (int passed = few(MAX_PASSED); passed > 0; passed--) {
      int further = sooner ? table.previous[behind] : table.nextOn(machine, behind);
      behind = further == none && !sooner ? behind : further;
    }
    return behind;
  }

  /** A place between when the task is ready and when it is needed. */
  private int somewhereInItsRoom(int mode) {
    int task = instance.taskOf[mode];
    int machine = instance.machine[mode];
    long needed = instance.neededTime(task, start);
    if (needed >= Instance.OPEN) {
      long due = Math.min(schedule.stage.costs.targets[task].due(), end[table.lastOn(machine)]);
      needed = Math.max(due, end[task]);
    }
    long from = schedule.ready(mode) - instance.duration[mode];
    long time = random.nextLong(from, Math.max(from, needed) + instance.duration[mode] + 1);
    int behind = table.before(machine, time);
    return instance.hasSetups(machine) && random.nextInt(4) > 0
        ? cheapestNear(mode, behind)
        : behind;
  }

  /** Of the next few places to one side, the first that adds the least setup time. */
  private int cheapestNear(int mode, int first) {
    boolean sooner = random.nextBoolean();
    int best = first;
    long least = table.addedSetup(mode, first);
    for (int i = 0, behind = first; i < REACH_FOR_FAMILY && least > 0; i++) {
      behind = sooner ? table.previous[behind] : table.nextOn(instance.machine[mode], behind);
      if (behind == none && !sooner) {
        break;
      }
      long added = table.addedSetup(mode, behind);
      if (added < least) {
        least = added;
        best = behind;
      }
    }
    return best;
  }
}
