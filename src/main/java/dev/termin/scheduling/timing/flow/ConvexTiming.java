package dev.termin.scheduling.timing.flow;

import static dev.termin.scheduling.timing.flow.Slopes.EARLIER;
import static dev.termin.scheduling.timing.flow.Slopes.LATER;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import java.util.Arrays;

/**
 * The start times of least total penalty for fixed sequences, from any valid ones, by a {@link
 * ConvexCostFlow}. They are optimal if {@link TotalPenalty#timingIsExact}. Otherwise they are valid
 * and no worse: every start and end stays between the same two breaks, where distances are
 * constant, and {@link Slopes} straightens what is not convex. Not thread-safe.
 */
public final class ConvexTiming {
  /** A round leaves a small share of the distance to a power's optimum. */
  private static final int MAX_ROUNDS = 100;

  private static final int STEPS_PER_LOOK_AT_CLOCK = 64;

  final Arcs arcs;
  public final Slopes slopes;
  final ConvexCostFlow flow;

  private final TotalPenalty costs;
  private final Instance instance;
  private final SequencedSchedule schedule;
  private final TimeWindows windows;
  private final long[] startBefore;
  private final long lastDue;

  /** A timing of the schedule that keeps every start inside its window. */
  public ConvexTiming(TotalPenalty costs, SequencedSchedule schedule, TimeWindows windows) {
    this.costs = costs;
    this.schedule = schedule;
    this.windows = windows;
    instance = costs.instance;
    arcs = new Arcs(instance, schedule.start);
    slopes = new Slopes(costs);
    flow = new ConvexCostFlow(arcs, slopes);
    startBefore = new long[instance.size];
    lastDue = Arrays.stream(costs.targets).mapToLong(Target::dueFrom).max().orElse(0);
  }

  /** Improves the times of a valid schedule inside some windows, where a flow can. */
  public static Schedule improved(
      TotalPenalty costs, TimeWindows windows, Schedule given, Budget budget) {
    if (!costs.anyCanBeEarly || !costs.instance.isDisjunctive() || budget.isOutOfTime()) {
      return given;
    }
    SequencedSchedule schedule = new SequencedSchedule(costs.instance);
    schedule.load(given);
    new ConvexTiming(costs, schedule, windows).improve(budget);
    return schedule.toSchedule();
  }

  /**
   * Whether the last {@link #improve}, if it got to its end, has proved the times to be the best.
   */
  public boolean isProof() {
    return costs.timingIsExact && slopes.isResolved();
  }

  /** Improves the schedule's times, and tells whether it got to the end before the time did. */
  public boolean improve(Budget budget) {
    double total = costs.total(schedule.start, schedule.end);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      System.arraycopy(schedule.start, 0, startBefore, 0, instance.size);
      load();
      boolean finished = settleAll(budget);
      startAllAt(schedule.start);
      double previous = total;
      total = costs.total(schedule.start, schedule.end);
      if (total > previous && !(finished && isProof())) {
        startAllAt(startBefore);
        return finished;
      }
      boolean unchanged =
          total > Incumbent.justBelow(previous) && previous > Incumbent.justBelow(total);
      if (!finished || unchanged || (costs.timingIsExact && !slopes.anyCurved())) {
        return finished;
      }
    }
    return false;
  }

  /** Reads the starts that the task may take, and tells whether there are any. */
  boolean readLimits(int task) {
    int mode = schedule.modes[task];
    long first = windows.earliest[mode];
    long last = Math.min(windows.latest[mode], Slopes.FAR);
    if (schedule.before[task] == instance.none) {
      first = Math.max(first, schedule.setUpAt(task, 0));
    }
    WorkingTime time = instance.workingTime(mode);
    if (!time.hasNoBreaks()) {
      long start = schedule.start[task];
      long finish = schedule.end[task] - 1;
      long back = Math.min(start - time.startOfSpan(start), finish - time.startOfSpan(finish));
      first = Math.max(first, start - back);
      last = Math.min(last, start + Math.min(roomAfter(time, start), roomAfter(time, finish)));
    }
    slopes.first[task] = first + toStep(phase(task) - first);
    slopes.last[task] = last - toStep(last - phase(task));
    slopes.offset[task] = costs.targets[task].dueOn() == DueOn.START ? 0 : elapsed(task);
    return slopes.first[task] <= slopes.last[task];
  }

  /** The least distance between the starts at the two ends of an arc. */
  long lengthOf(int arc) {
    int tail = arcs.ends[EARLIER][arc];
    int head = arcs.ends[LATER][arc];
    if (tail == instance.none) {
      return Arcs.LOOSE;
    }
    long length = elapsed(tail) + arcs.lag[arc];
    if (arc == head && schedule.setup[head] > 0) {
      long from = schedule.end[tail];
      long to = schedule.start[head];
      length +=
          schedule.setup[head] + (to - from - instance.workBetween(schedule.modes[head], from, to));
    }
    return length + toStep(phase(head) - phase(tail) - length);
  }

  private void load() {
    Arrays.fill(arcs.force, 0);
    Arrays.fill(arcs.push, 0);
    for (int task = 0; task < instance.size; task++) {
      readLimits(task);
      arcs.setNeighbours(task, schedule.before[task], schedule.after[task]);
    }
    Arrays.setAll(arcs.length, this::lengthOf);
    slopes.centreOn(schedule.start);
  }

  private boolean settleAll(Budget budget) {
    int[] order = schedule.sequences.order;
    // Two passes gather the forces of whole chains, which spares a search for each member.
    for (int i = order.length - 1; i >= 0; i--) {
      flow.lean(order[i], EARLIER);
    }
    for (int task : order) {
      flow.lean(task, LATER);
    }
    int steps = 0;
    for (int task : order) {
      while (!flow.settle(task)) {
        if (++steps % STEPS_PER_LOOK_AT_CLOCK == 0 && budget.isOutOfTime()) {
          return false;
        }
      }
    }
    return true;
  }

  private void startAllAt(long[] starts) {
    for (int task = 0; task < instance.size; task++) {
      schedule.startAt(task, starts[task]);
    }
  }

  private long elapsed(int task) {
    int mode = schedule.modes[task];
    return instance.workingTime(mode).hasNoBreaks()
        ? instance.duration[mode]
        : schedule.end[task] - schedule.start[task];
  }

  /** How far a working tick can move on without a break; nothing gains from more than lastDue. */
  private long roomAfter(WorkingTime time, long tick) {
    long reach = Math.max(0, lastDue) + instance.step;
    return Math.min(reach, time.endOfSpan(tick, reach) - 1 - tick);
  }

  /** Pinned work may be off the step. */
  private long phase(int task) {
    return instance.hasPin(task) ? instance.release[task] : 0;
  }

  private long toStep(long ticks) {
    return instance.step == 1 ? 0 : Math.floorMod(ticks, instance.step);
  }
}
