package dev.termin.scheduling.exact.tree;

import dev.termin.core.Lazy;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TimeLags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;

/**
 * Once all tasks have their modes and sequences, these are the ways to split the ranges of their
 * starts: at a rule that the first starts break, or where a later start could cost less. Each gives
 * branches that together miss no schedule, or none if it does not apply.
 */
final class RangeSplits {
  /** New limits on a task's start, and the old ones. */
  record Range(int task, long from, long until, long oldFrom, long oldUntil) {}

  private final Stage stage;
  private final Instance instance;
  private final SequencedSchedule schedule;
  private final StartRanges ranges;
  private final Supplier<Execution> calendars;

  RangeSplits(Stage stage, SequencedSchedule schedule, StartRanges ranges) {
    this.stage = stage;
    this.schedule = schedule;
    this.ranges = ranges;
    instance = stage.instance;
    calendars = Lazy.of(() -> new Execution(instance.model, schedule.toSchedule()));
  }

  /** The branch to try first comes last. */
  List<List<Range>> atBrokenRule() {
    for (TimeLags.Lag lag : instance.lags.all) {
      int task = lag.to();
      long first =
          instance.lags.firstStart(
              lag, schedule.modes[task], schedule.start, schedule.end, schedule.modes);
      if (first > schedule.start[task]) {
        return List.of(List.of(range(task, first, Instance.OPEN)));
      }
    }
    return instance.has(Feature.RESOURCES) || instance.has(Feature.MATERIALS)
        ? ForbiddenSet.firstIn(calendars.get().with(schedule.toSchedule()))
            .map(this::delayOneOf)
            .orElse(List.of())
        : List.of();
  }

  /** Halves the range of the task whose penalty would gain most from a later start. */
  List<List<Range>> towardTarget() {
    return towardBest(
        task ->
            stage.costs.at(task, schedule.start[task], schedule.end[task])
                - ranges.leastPenalty(task),
        task -> stage.costs.onTimeFrom[schedule.modes[task]]);
  }

  /** A task that could wait for its planned start does so or passes it, or else starts sooner. */
  List<List<Range>> atPlan() {
    for (int task = 0; task < instance.size; task++) {
      if (ranges.mayStay(task) && schedule.start[task] < instance.plannedStart[task]) {
        return after(task, instance.plannedStart[task] - 1);
      }
    }
    return List.of();
  }

  /** Halves a range in which a later start would cost less for a move, or else for flow time. */
  List<List<Range>> towardLowerCosts() {
    OtherCosts costs = stage.costs.other;
    List<List<Range>> branches =
        towardBest(
            task ->
                costs.at(schedule.modes[task], schedule.start[task]) - ranges.leastOtherCost(task),
            task -> instance.plannedStart[task]);
    for (int i = 0; i < costs.flowOrders.length && branches.isEmpty(); i++) {
      int order = costs.flowOrders[i];
      if (costs.ofFlow(order, schedule.start, schedule.end)
          > costs.ofFlow(order, ranges.lastStart, schedule.end)) {
        branches =
            halve(
                costs.firstOf(order, schedule.start),
                schedule.end[instance.model.orders().get(order).last()]);
      }
    }
    return branches;
  }

  private List<List<Range>> towardBest(IntToDoubleFunction gain, IntToLongFunction bestStart) {
    int task = instance.none;
    double most = 0;
    for (int other = 0; other < instance.size; other++) {
      double its = gain.applyAsDouble(other);
      if (its > most) {
        most = its;
        task = other;
      }
    }
    return task == instance.none ? List.of() : halve(task, bestStart.applyAsLong(task));
  }

  private List<List<Range>> halve(int task, long toward) {
    long start = schedule.start[task];
    return after(
        task, start + Math.max(0, Math.min(ranges.lastStart[task], toward) - start - 1) / 2);
  }

  private List<List<Range>> after(int task, long tick) {
    return List.of(List.of(range(task, 0, tick)), List.of(range(task, tick + 1, Instance.OPEN)));
  }

  private List<List<Range>> delayOneOf(ForbiddenSet set) {
    List<List<Range>> branches = new ArrayList<>();
    for (int delayed = set.tasks().size() - 1; delayed >= 0; delayed--) {
      List<Range> branch = new ArrayList<>();
      set.tasks().subList(0, delayed).forEach(task -> branch.add(range(task, 0, set.until() - 1)));
      branch.add(range(set.tasks().get(delayed), set.until(), Instance.OPEN));
      branches.add(branch);
    }
    return branches;
  }

  private Range range(int task, long from, long until) {
    long oldFrom = ranges.from[task];
    long oldUntil = ranges.until[task];
    return new Range(task, Math.max(from, oldFrom), Math.min(until, oldUntil), oldFrom, oldUntil);
  }
}
