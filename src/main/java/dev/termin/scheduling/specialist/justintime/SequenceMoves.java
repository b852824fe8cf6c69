package dev.termin.scheduling.specialist.justintime;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TotalPenalty;
import dev.termin.scheduling.timing.flow.IncrementalFlow;
import java.util.SplittableRandom;

/**
 * Draws moves and tries them. Most turn round two operations of which one holds up the other at a
 * cost. The rest put an operation on any of its machines, about where its route or target wants it.
 */
final class SequenceMoves {
  private static final int ELSEWHERE = 2;

  private final TotalPenalty costs;
  private final Instance instance;
  private final SequencedSchedule schedule;
  private final IncrementalFlow retiming;
  private final SplittableRandom random;

  /** Whether the last draw found a move to try. */
  boolean tried;

  SequenceMoves(
      TotalPenalty costs,
      SequencedSchedule schedule,
      IncrementalFlow retiming,
      SplittableRandom random) {
    this.costs = costs;
    this.schedule = schedule;
    this.retiming = retiming;
    this.random = random;
    instance = costs.instance;
  }

  /** Draws one move, and keeps it if the total rises by no more than so much. */
  boolean tryOne(double mostRise) {
    tried = false;
    int kind = random.nextInt(2, 16);
    int op = kind == ELSEWHERE ? random.nextInt(instance.size) : retiming.pickHeldUp(random);
    int before = schedule.before[op];

    int either = before == instance.none || random.nextBoolean() ? op : before;

    if (before == instance.none || kind == ELSEWHERE || (instance.hasChoice(either) && kind < 9)) {
      return tryElsewhere(either, mostRise);
    }
    int behind = either == op ? schedule.before[before] : op;
    int[] onward = either == op ? schedule.before : schedule.after;
    while (kind >= 13 && behind != instance.none && random.nextInt(3) > 0) {
      int further = onward[behind];
      if ((either != op && further == instance.none)
          || !schedule.canMove(either, schedule.modes[either], further)) {
        break;
      }
      behind = further;
    }
    return tryMove(either, schedule.modes[either], behind, mostRise);
  }

  private boolean tryElsewhere(int op, double mostRise) {
    int mode = random.nextInt(instance.firstMode[op], instance.firstMode[op + 1]);
    if (instance.machine[mode] == NO_MACHINE) {
      return false;
    }
    long ready = Math.max(instance.release[op], instance.readyTime(op, schedule.end));
    long wanted = Math.max(schedule.end[op], costs.onTimeFrom[mode] + instance.duration[mode]);
    long needed =
        instance.routeAfter[op] == instance.none ? wanted : instance.neededTime(op, schedule.start);
    long time = random.nextLong(ready, Math.max(ready, needed) + instance.duration[mode]);
    int behind = instance.none;
    for (int next = schedule.sequences.nextOn(instance.machine[mode], behind);
        next != instance.none && schedule.start[next] + schedule.end[next] < 2 * time;
        next = schedule.after[next]) {
      behind = next == op ? behind : next;
    }
    return tryMove(op, mode, behind, mostRise);
  }

  private boolean tryMove(int op, int mode, int behind, double mostRise) {
    tried = !instance.pinned[op] && schedule.canMove(op, mode, behind);
    return tried && retiming.tryMove(op, mode, behind, mostRise);
  }
}
