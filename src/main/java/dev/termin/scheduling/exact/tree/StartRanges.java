package dev.termin.scheduling.exact.tree;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Horizon;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The first and last start of every task in a {@link SequencedSchedule} whose sequences may be
 * incomplete, and the least that they let it cost. Resources and materials count only as far as
 * fixed work takes them. The first starts become the schedule's. O(n), and O(n²) with time lags.
 */
final class StartRanges {
  /** By task: the limits that the search has set on its start. */
  final long[] from;

  final long[] until;

  /** By task, over its modes. */
  final long[] lastStart;

  /** By mode. The last lies before the first if the mode is ruled out. */
  final long[] firstOf;

  final long[] lastOf;

  private final Stage stage;
  private final Instance instance;
  private final SequencedSchedule schedule;
  private final boolean[] undecided;
  private final int[] order;
  private final int[] waitingFor;
  private int sorted;

  /** By task: its mode, or {@link TimeLags#ANY_MODE}. */
  private final int[] chosen;

  private final boolean delaysAreConstant;

  StartRanges(Stage stage, SequencedSchedule schedule, boolean[] undecided) {
    this.stage = stage;
    this.schedule = schedule;
    this.undecided = undecided;
    instance = stage.instance;
    from = instance.release.clone();
    until = instance.lastStart.clone();
    lastStart = new long[instance.size];
    firstOf = new long[instance.taskOf.length];
    lastOf = new long[instance.taskOf.length];
    order = schedule.sequences.order;
    waitingFor = new int[instance.size];
    chosen = new int[instance.size];
    delaysAreConstant =
        instance.step == 1 && !instance.has(Feature.WORKING_LAGS) && stage.windows.delayNothing();
    // Without an end, tasks that wait for each other could be pushed for ever.
    if (!instance.lags.isEmpty()
        || instance.has(Feature.MATERIALS)
        || stage.costs.other.canFallByWaiting) {
      long horizon = Horizon.forAllCriteria(stage.costs, stage.windows);
      Arrays.setAll(until, task -> Math.min(until[task], horizon));
    }
  }

  /** False if the sequences have a cycle or leave the windows. */
  boolean narrow(TimeWindows windows) {
    if (!sort() || !openAll(windows)) {
      return false;
    }
    Arrays.fill(lastOf, -1);
    for (int i = instance.size - 1; i >= 0; i--) {
      if (!close(order[i], windows)) {
        return false;
      }
    }
    return true;
  }

  double leastMinimax() {
    double worst = Double.NEGATIVE_INFINITY;
    for (int task = 0; task < instance.size; task++) {
      worst =
          Math.max(worst, stage.minimax.leastFrom(task, schedule.start[task], schedule.end[task]));
    }
    return worst;
  }

  double leastTotalPenalty() {
    return IntStream.range(0, instance.size).mapToDouble(this::leastPenalty).sum();
  }

  double leastPenalty(int task) {
    double least = Double.POSITIVE_INFINITY;
    for (int mode = firstMode(task); mode <= lastMode(task); mode++) {
      if (firstOf[mode] <= lastOf[mode]) {
        least = Math.min(least, stage.costs.least(mode, firstOf[mode], lastOf[mode]));
      }
    }
    return least;
  }

  /** Of modes, moves and flow time. */
  double leastOtherCosts() {
    OtherCosts costs = stage.costs.other;
    return !costs.exist
        ? 0
        : IntStream.range(0, instance.size).mapToDouble(this::leastOtherCost).sum()
            + Arrays.stream(costs.flowOrders)
                .mapToDouble(order -> costs.ofFlow(order, lastStart, schedule.end))
                .sum();
  }

  /** Of its mode and its move. */
  double leastOtherCost(int task) {
    double least = Double.POSITIVE_INFINITY;
    for (int mode = firstMode(task); mode <= lastMode(task); mode++) {
      if (firstOf[mode] <= lastOf[mode]) {
        least = Math.min(least, stage.costs.other.least(mode, firstOf[mode], lastOf[mode]));
      }
    }
    return least;
  }

  /** False only if the mode cannot run between two tasks that are neighbours so far. */
  boolean leavesRoom(int mode, int before, int after) {
    long free =
        before == instance.none
            ? 0
            : instance.end(schedule.modes[before], firstOf[schedule.modes[before]]);
    long start = Math.max(firstOf[mode], free);
    return start <= lastOf[mode]
        && (after == instance.none
            || lastStart[after] >= Instance.OPEN
            || instance.end(mode, start) <= lastStart[after]);
  }

  int leastMoves() {
    int moves = 0;
    for (int task = 0; task < instance.size; task++) {
      moves += instance.plannedStart[task] != Schedule.UNSCHEDULED && !mayStay(task) ? 1 : 0;
    }
    return moves;
  }

  /** Whether the task has a plan that its range still holds. */
  boolean mayStay(int task) {
    long planned = instance.plannedStart[task];
    for (int mode = firstMode(task); mode <= lastMode(task); mode++) {
      if (firstOf[mode] <= planned && planned <= lastOf[mode] && stage.windows.allowPlanIn(mode)) {
        return true;
      }
    }
    return false;
  }

  private boolean openAll(TimeWindows windows) {
    if (!instance.lags.isEmpty()) {
      Arrays.fill(schedule.start, 0);
      Arrays.fill(schedule.end, 0);
      Arrays.setAll(chosen, task -> undecided[task] ? TimeLags.ANY_MODE : schedule.modes[task]);
    }
    for (int pass = 0; pass <= instance.lags.all.size() + 1; pass++) {
      boolean changed = false;
      for (int task : order) {
        changed |= open(task, windows);
        if (schedule.start[task] >= Instance.OPEN) {
          return false;
        }
      }
      if (!changed || instance.lags.isEmpty()) {
        return true;
      }
    }
    // Where distances are constant, starts that still rise lie on a cycle of positive length.
    return !delaysAreConstant
        || IntStream.range(0, instance.size).anyMatch(task -> undecided[task]);
  }

  private boolean open(int task, TimeWindows windows) {
    long free = schedule.setUpAt(task, schedule.end[schedule.before[task]]);
    long ready = Math.max(Math.max(from[task], free), instance.readyTime(task, schedule.end));
    long start = WorkingTime.NEVER;
    long end = WorkingTime.NEVER;
    for (int mode = firstMode(task); mode <= lastMode(task); mode++) {
      long lagged = instance.lags.firstStart(mode, schedule.start, schedule.end, chosen);
      firstOf[mode] =
          windows.firstStart(mode, Math.max(Math.max(ready, lagged), windows.earliest[mode]));
      if (firstOf[mode] <= windows.latest[mode]) {
        start = Math.min(start, firstOf[mode]);
        end = Math.min(end, instance.end(mode, firstOf[mode]));
      }
    }
    boolean changed = start != schedule.start[task] || end != schedule.end[task];
    schedule.start[task] = start;
    schedule.end[task] = end;
    return changed;
  }

  private boolean close(int task, TimeWindows windows) {
    int next = schedule.after[task];
    long needed = instance.neededTime(task, lastStart);
    if (next != instance.none) {
      needed = Math.min(needed, schedule.freeBy(next, lastStart[next]));
    }
    lastStart[task] = -1;
    for (int mode = firstMode(task); mode <= lastMode(task); mode++) {
      long last =
          Math.min(instance.startBy(mode, until[task]), instance.startToEndBy(mode, needed));
      last = Math.min(last, windows.latest[mode]);
      if (firstOf[mode] <= last && instance.end(mode, firstOf[mode]) < Instance.OPEN) {
        lastOf[mode] = last;
        lastStart[task] = Math.max(lastStart[task], last);
      }
    }
    return lastStart[task] >= 0;
  }

  private int firstMode(int task) {
    return undecided[task] ? instance.firstMode[task] : schedule.modes[task];
  }

  private int lastMode(int task) {
    return undecided[task] ? instance.firstMode[task + 1] - 1 : schedule.modes[task];
  }

  private boolean sort() {
    sorted = 0;
    for (int task = 0; task < instance.size; task++) {
      waitingFor[task] =
          instance.countBefore(task) + (schedule.before[task] == instance.none ? 1 : 2);
      release(task);
    }
    for (int i = 0; i < sorted; i++) {
      release(instance.routeAfter[order[i]]);
      release(schedule.after[order[i]]);
      for (PrecedenceNetwork.Arc arc : instance.arcsFrom[order[i]]) {
        release(arc.after());
      }
    }
    return sorted == instance.size;
  }

  private void release(int task) {
    if (task != instance.none && --waitingFor[task] == 0) {
      order[sorted++] = task;
    }
  }
}
