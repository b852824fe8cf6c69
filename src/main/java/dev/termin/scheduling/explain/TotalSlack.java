package dev.termin.scheduling.explain;

import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.progress.RemainingWork;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Timetable;
import java.util.stream.IntStream;

/**
 * How much later each task of a valid project schedule could start without a later makespan or a
 * missed limit. From the last to the first, each slides as far as it can without passing other
 * users of its resources, so all can take their slack together.
 */
public final class TotalSlack {
  /** After so many passes, tasks that maximum lags tie together no longer try to slide as one. */
  private static final int MAX_PASSES = 30;

  private static final int MAX_SLIDES = 200_000;

  private final Instance instance;
  private final Schedule schedule;
  private final int[] order;
  private final long makespan;

  /** By task: no later start keeps its maximum lags, as far as is known. */
  private final long[] cap;

  private TotalSlack(Model model, Schedule schedule) {
    this.schedule = schedule;
    instance = new Instance(model);
    Execution work = new Execution(model, schedule);
    order = instance.orderBy(work.tasks().mapToLong(work::end).toArray());
    makespan = work.makespan();
    cap = instance.lastStart.clone();
  }

  /** By task, in elapsed ticks. Pinned, frozen and begun work has none. */
  public static long[] of(Model model, Schedule schedule) {
    RemainingWork.Restated remaining = RemainingWork.Restated.of(model, schedule);
    return new TotalSlack(remaining.model(), remaining.schedule()).compute();
  }

  private long[] compute() {
    int passes = Math.min(MAX_PASSES, 1 + MAX_SLIDES / instance.size);
    Timetable latest = slideAll(false);
    for (int pass = 1; lowersCaps(latest); pass++) {
      latest = slideAll(pass >= passes);
    }
    long[] starts = latest.start;
    return IntStream.range(0, instance.size)
        .mapToLong(task -> starts[task] - schedule.start(task))
        .toArray();
  }

  private boolean lowersCaps(Timetable latest) {
    boolean any = false;
    for (int task = 0; task < instance.size; task++) {
      long last =
          Math.max(
              schedule.start(task),
              instance.lags.lastStart(latest.mode[task], latest.start, latest.end, latest.mode));
      if (last < latest.start[task]) {
        cap[task] = last;
        any = true;
      }
    }
    return any;
  }

  /**
   * Slides every task. Unless it is cautious, it trusts the others to follow as their lags demand.
   */
  private Timetable slideAll(boolean cautious) {
    Timetable table = Timetable.of(instance, schedule);
    for (int i = order.length - 1; i >= 0; i--) {
      int task = order[i];
      int mode = table.mode[task];
      long start = table.start[task];
      long needed =
          Math.min(
              Math.min(makespan, instance.deadline[task]), instance.neededTime(task, table.start));
      if (needed <= table.end[task]) {
        continue;
      }
      table.cancel(task);
      needed =
          table.staffedUntil(
              mode, table.end[task], Math.min(needed, table.stocks.neededTime(mode)));
      long last = Math.min(instance.startBy(mode, cap[task]), instance.startToEndBy(mode, needed));
      if (cautious) {
        last = Math.min(last, instance.lags.lastStart(mode, table.start, table.end, table.mode));
      }
      last = last > start ? Math.max(start, table.lastSupplied(mode, last)) : start;
      table.book(
          mode, instance.uses[mode].length == 0 || table.stocks.allow(mode, last) ? last : start);
    }
    return table;
  }
}
