package dev.termin.scheduling.search.state;

import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Timetable;
import java.util.function.IntPredicate;

/**
 * How late each task could start in the present sequences, from one backward pass. Moves make it
 * stale, so it only tells a search which consequences of a move are worth following.
 */
final class Floats {
  /** By task: a later start makes some task cost more than it does, or miss a limit. */
  final long[] harmless;

  /** By task: a later start keeps some task from costing as little as it could. */
  private final long[] needed;

  private final Stage stage;
  private final Instance instance;
  private final Timetable table;

  Floats(Stage stage, Timetable table) {
    this.stage = stage;
    this.table = table;
    instance = stage.instance;
    harmless = new long[instance.size + 1];
    needed = new long[instance.size + 1];
  }

  /** Each task of the order comes after those that it waits for. */
  void compute(int[] order, RunningScore score) {
    compute(order, score, task -> false);
  }

  /** Likewise, with some tasks that are to stay where they are. */
  void compute(int[] order, RunningScore score, IntPredicate stays) {
    for (int i = order.length - 1; i >= 0; i--) {
      int task = order[i];
      int mode = table.mode[task];
      long own = stage.windows.latest[mode];
      long moment = score.lastGoodMoment(task);
      if (moment < Instance.OPEN) {
        boolean onStart = stage.costs.penalties.isDueOnStart(task);
        own = Math.min(own, onStart ? moment : instance.startToEndBy(mode, moment));
      }
      long start = table.start[task];
      harmless[task] =
          Math.min(
              stays.test(task) ? start : Math.max(own, start), beforeFollowers(task, harmless));
      boolean canGain = score.troubled.contains(task);
      needed[task] = Math.min(canGain ? own : Instance.OPEN, beforeFollowers(task, needed));
    }
  }

  /** Whether the task has no float, and holds up one that is troubled. */
  boolean isCritical(int task) {
    long start = table.start[task];
    return start > needed[task] && (start >= harmless[task] || harmless[task] == Instance.OPEN);
  }

  /** What is known of a task no longer holds in its new place. */
  void forget(int task) {
    harmless[task] = Instance.OPEN;
  }

  private long beforeFollowers(int task, long[] latest) {
    int mode = table.mode[task];
    int next = table.next[task];
    long end = instance.neededTime(task, latest);
    if (next != instance.none) {
      end = Math.min(end, instance.endBefore(mode, next, latest[next]));
    }
    return instance.startToEndBy(mode, end);
  }
}
