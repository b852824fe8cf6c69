package dev.termin.scheduling.search;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.Timetable;
import dev.termin.scheduling.timing.flow.ConvexTiming;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The last of the ties. Sweeps in the order of time move one task at a time to its best start: by
 * its penalty, its plan, the other costs, the setups, and then as early or as late as the placement
 * asks. In the end no task is early or late that could simply be moved, unless its pauses cost flow
 * time: that rises and falls with the start.
 *
 * <p>Early work is often hemmed in by work that has no target. So a backward sweep first moves that
 * out of the way, and a {@link ConvexTiming} shifts what can only gain together.
 */
public final class Justification {
  private static final int MAX_ROUNDS = 8;
  private static final int MAX_GAPS = 6;
  private static final Duration TIME_PER_TASK = Duration.ofNanos(3_000);
  private static final Duration LEAST_TIME = Duration.ofMillis(100);

  /** Up to this size it takes milliseconds, and a clock would only make it depend on the load. */
  private static final int DONE_IN_FULL = 2_000;

  private static final int TASKS_PER_LOOK_AT_CLOCK = 64;

  private final Stage stage;
  private final Instance instance;
  private final TimeWindows windows;
  private final Timetable table;
  private final IntPredicate movable;
  private final Budget budget;

  // The sweep under way.
  private boolean late;
  private long makespan;
  private long reach;

  // The best place so far for the task in hand.
  private int bestMode;
  private long bestStart;
  private long bestSetup;

  private Justification(Stage stage, Schedule schedule, IntPredicate movable, Budget budget) {
    this.stage = stage;
    this.movable = movable;
    this.budget = budget;
    instance = stage.instance;
    windows = stage.windows;
    table = Timetable.of(instance, schedule);
  }

  /** The best schedule of a stage whose windows keep the objective, with its work placed. */
  public static Schedule of(Stage stage) {
    int size = stage.instance.size;
    Budget budget =
        Budget.of(
            size <= DONE_IN_FULL
                ? Duration.ofDays(1)
                : LEAST_TIME.plus(TIME_PER_TASK.multipliedBy(size)));
    Schedule best = Objects.requireNonNull(stage.incumbent.best()).schedule();
    best = new Justification(stage, best, task -> true, budget).run();
    for (int round = 0; round < MAX_ROUNDS && stage.costs.anyCanBeEarly; round++) {
      // Half the time is kept for the single moves that the groups make possible.
      Schedule shifted = ConvexTiming.improved(stage.costs, stage.windows, best, budget.part(0.5));
      if (!stage.scoreOf(shifted).beats(stage.scoreOf(best))) {
        break;
      }
      best = new Justification(stage, shifted, task -> true, budget).run();
    }
    return best;
  }

  /** Likewise, with only some tasks free to move, one at a time. */
  public static Schedule of(Stage stage, IntPredicate movable, Budget budget) {
    Schedule best = Objects.requireNonNull(stage.incumbent.best()).schedule();
    return new Justification(stage, best, movable, budget).run();
  }

  private Schedule run() {
    boolean placesLate = instance.model.goal().placement() == Placement.LATE;
    long earliness =
        IntStream.range(0, instance.size)
            .mapToLong(task -> stage.costs.onTimeFrom[table.mode[task]] - table.start[task])
            .max()
            .orElse(0);
    if (earliness > 0) {
      sweep(true, earliness, false);
    }
    // The makespan that late work keeps to is that of the work as early as it can be.
    sweep(false, 0, false);
    if (placesLate) {
      sweep(true, 0, false);
    }
    boolean changed = true;
    for (int round = 0; changed && round < instance.size + MAX_ROUNDS; round++) {
      changed = !budget.isOutOfTime() && sweep(placesLate, 0, true);
    }
    return table.toSchedule();
  }

  /**
   * Visits every task once, and tells whether one has moved.
   *
   * @param newReach above 0, the sweep only makes room, by moving work at most so much later
   * @param hopping a task may leave its neighbours for another gap
   */
  private boolean sweep(boolean backward, long newReach, boolean hopping) {
    late = backward;
    reach = newReach;
    makespan = Arrays.stream(table.end).max().orElse(0);
    int[] order = instance.orderBy(table.start);
    boolean changed = false;
    boolean hurried = false;
    for (int i = 0; i < order.length; i++) {
      int task = order[backward ? order.length - 1 - i : i];
      hurried |= i % TASKS_PER_LOOK_AT_CLOCK == 0 && budget.isOutOfTime();
      boolean dear = hopping || instance.sharesSupplies(table.mode[task]);
      if (!instance.pinned[task] && movable.test(task) && !(hurried && dear)) {
        changed |= improve(task, hopping && table.canCancel(task));
      }
    }
    return changed;
  }

  private boolean improve(int task, boolean hopping) {
    int own = table.mode[task];
    long start = table.start[task];
    int before = table.previous[task];
    int after = table.next[task];
    if (hopping) {
      table.cancel(task);
    } else {
      table.release(task);
    }
    bestMode = own;
    bestStart = start;
    bestSetup = hopping ? table.addedSetup(own, before) : 0;
    tryBetween(own, before, after);
    for (int mode = instance.firstMode[task];
        hopping && mode < instance.firstMode[task + 1];
        mode++) {
      tryGaps(mode);
    }
    if (hopping) {
      table.book(bestMode, bestStart);
    } else {
      table.setStart(task, bestStart);
      table.claim(task);
    }
    return bestMode != own || bestStart != start;
  }

  private void tryBetween(int mode, int before, int after) {
    long first = instance.startAfter(mode, firstAllowed(mode), before, table.end[before]);
    long last = lastAllowed(mode);
    if (after != instance.none) {
      last =
          Math.min(
              last,
              instance.startToEndBy(mode, instance.endBefore(mode, after, table.start[after])));
    }
    long setup = bestSetup;
    for (long wanted : wantedStarts(mode)) {
      long near = Math.max(first, Math.min(last, wanted));
      consider(mode, table.firstSupplied(mode, instance.startFrom(mode, near)), first, last, setup);
      long by = instance.finishable(mode, instance.startBy(mode, near));
      consider(mode, table.lastSupplied(mode, by), first, last, setup);
    }
  }

  private void tryGaps(int mode) {
    long first = firstAllowed(mode);
    long last = lastAllowed(mode);
    int machine = instance.machine[mode];
    for (long wanted : first <= last ? wantedStarts(mode) : new long[0]) {
      long near = Math.max(first, Math.min(last, wanted));
      if (near == bestStart && mode == bestMode && bestSetup <= 0) {
        continue;
      }
      long at = table.firstFit(mode, near);
      for (int gaps = instance.hasSetups(machine) ? MAX_GAPS : 1; gaps > 0 && at <= last; gaps--) {
        consider(mode, at, first, last, table.addedSetup(mode, table.before(machine, at)));
        int next = table.after(machine, at);
        at =
            next == instance.none || gaps == 1
                ? Long.MAX_VALUE
                : table.firstFit(mode, table.end[next]);
      }
      at = near > first ? table.lastFit(mode, near) : -1;
      consider(mode, at, first, last, table.addedSetup(mode, table.before(machine, at)));
    }
  }

  /** The starts that would be best, were nothing in the way. */
  private long[] wantedStarts(int mode) {
    int task = instance.taskOf[mode];
    long placed = late || stage.costs.other.flowOrder[task] >= 0 ? lastWanted(mode) : 0;
    long onTime = stage.costs.onTimeFrom[mode];
    long planned = instance.isAsPlanned(mode) ? instance.plannedStart[task] : 0;
    long cheapest =
        stage.costs.other.canFallByWaiting
            ? Math.min(
                stage.costs.other.waitsUntil(task), Math.max(makespan, instance.plannedStart[task]))
            : 0;
    int order = stage.costs.other.flowOrder[task];
    long begun = order < 0 ? 0 : table.start[stage.costs.other.firstOf(order, table.start)];
    return onTime == 0 && planned == 0 && placed == 0 && cheapest == 0
        ? new long[] {0}
        : LongStream.of(placed, onTime, Math.max(0, onTime - 1), planned, cheapest, begun, 0)
            .distinct()
            .toArray();
  }

  /** The last start that passes no due date, or the makespan where the task has none to keep. */
  private long lastWanted(int mode) {
    int task = instance.taskOf[mode];
    Target target = instance.model.tasks().get(task).target();
    long last;
    if (target != null) {
      last =
          target.dueOn() == DueOn.START
              ? instance.startBy(mode, target.due())
              : instance.startToEndBy(mode, target.due());
    } else {
      last = reach > 0 ? Instance.OPEN : instance.startToEndBy(mode, makespan);
    }
    return instance.finishable(mode, reach > 0 ? Math.min(last, table.start[task] + reach) : last);
  }

  private long firstAllowed(int mode) {
    long ready = instance.readyTime(instance.taskOf[mode], table.end);
    return Math.max(
        Math.max(windows.earliest[mode], ready),
        instance.lags.firstStart(mode, table.start, table.end, table.mode));
  }

  private long lastAllowed(int mode) {
    long needed =
        Math.min(
            instance.neededTime(instance.taskOf[mode], table.start), table.stocks.neededTime(mode));
    return Math.min(
        Math.min(windows.latest[mode], instance.startToEndBy(mode, needed)),
        instance.lags.lastStart(mode, table.start, table.end, table.mode));
  }

  private void consider(int mode, long start, long first, long last, long setup) {
    if (start >= first
        && start <= last
        && instance.end(mode, start) < Instance.OPEN
        && isBetter(mode, start, setup)
        && table.stocks.allow(mode, start)) {
      bestMode = mode;
      bestStart = start;
      bestSetup = setup;
    }
  }

  private boolean isBetter(int mode, long start, long setup) {
    int task = instance.taskOf[mode];
    long end = instance.end(mode, start);
    long bestEnd = instance.end(bestMode, bestStart);
    double penalty = stage.costs.at(task, start, end);
    double bestPenalty = stage.costs.at(task, bestStart, bestEnd);
    double cost = otherCosts(mode, start, setup);
    double bestCost = otherCosts(bestMode, bestStart, bestSetup);
    if (stage.objective == Criterion.TOTAL_COST && differ(penalty + cost, bestPenalty + bestCost)) {
      return penalty + cost < bestPenalty + bestCost;
    }
    if (penalty != bestPenalty) {
      return penalty < bestPenalty;
    }
    if (instance.isMoved(mode, start) != instance.isMoved(bestMode, bestStart)) {
      return !instance.isMoved(mode, start);
    }
    if (differ(cost, bestCost)) {
      return cost < bestCost;
    }
    if (setup != bestSetup) {
      return setup < bestSetup;
    }
    return late
        ? start > bestStart && start <= lastWanted(mode)
        : start < bestStart && end <= bestEnd;
  }

  /** Those that depend on where the task is, with the setup time that it adds. */
  private double otherCosts(int mode, long start, long setup) {
    OtherCosts costs = stage.costs.other;
    if (!costs.exist) {
      return 0;
    }
    int task = instance.taskOf[mode];
    double sum = costs.at(mode, start) + costs.ofSetup(instance.machine[mode], setup);
    if (costs.flowOrder[task] >= 0) {
      long ownStart = table.start[task];
      long ownEnd = table.end[task];
      table.start[task] = start;
      table.end[task] = instance.end(mode, start);
      sum += costs.ofFlow(costs.flowOrder[task], table.start, table.end);
      table.start[task] = ownStart;
      table.end[task] = ownEnd;
    }
    return sum;
  }

  private static boolean differ(double one, double other) {
    return !Incumbent.isWithin(one, other) || !Incumbent.isWithin(other, one);
  }
}
