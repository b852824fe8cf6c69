package dev.termin.scheduling.search.construction;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.Timetable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fits new and displaced work into the gaps of a plan, on time and without moving what can stay. An
 * order that finds its gaps taken ejects the orders that have so far been the easiest to place, as
 * in Nagata and Bräysy, "A powerful route minimization heuristic for the vehicle routing problem
 * with time windows" (2009). Taking the first gap alone would use up the only one of another order.
 */
final class GapFilling {

  /** It ends after so many insertions for each order have not placed more orders. */
  private static final int PATIENCE_PER_ORDER = 300;

  private static final int MAX_GAPS = 40;

  /** Breaks ties between gaps, and so cycles, in units of one ejection. */
  private static final double NOISE = 1.5;

  /** How often an ejected order takes any gap: a free one may be too late for its next step. */
  private static final double RANDOM_WALK = 0.1;

  private final Instance instance;
  private final TimeWindows hard;
  private final TimeWindows onTime;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The work that stays, and that together with what has been fitted in. */
  private final Timetable fixed;

  private final Timetable table;
  private final BitSet fitted = new BitSet();

  /** By order, its tasks that do not stay, each after its predecessors. */
  private final int[][] loose;

  private final int[] ejections;
  private final Deque<Integer> pool = new ArrayDeque<>();

  // By task, its times. Until it is booked, they are bounds that hold wherever it goes.
  private final long[] firstStart;
  private final long[] firstEnd;
  private final long[] lastStart;
  private final long[] lastEnd;

  private GapFilling(Stage stage, Schedule staying) {
    instance = stage.instance;
    hard = stage.windows;
    onTime = new TimeWindows(stage.costs.penalties).at(0);
    fixed = Timetable.of(instance, staying);
    table = Timetable.of(instance, staying);
    firstStart = new long[instance.size];
    firstEnd = new long[instance.size];
    lastStart = new long[instance.size];
    lastEnd = new long[instance.size];
    IntList[] byOrder = new IntList[instance.model.orders().size()];
    Arrays.setAll(byOrder, unused -> new IntList());
    for (int task : instance.precedenceOrder) {
      noteTimes(task, staying.has(task));
      if (!staying.has(task)) {
        byOrder[orderOf(task)].add(task);
      }
    }
    loose = Arrays.stream(byOrder).map(IntList::toArray).toArray(int[][]::new);
    ejections = new int[loose.length];
    IntStream.range(0, loose.length).filter(order -> loose[order].length > 0).forEach(pool::add);
  }

  /** What stays, and as many whole orders as it could fit in. */
  static Schedule fill(Stage stage, Schedule staying, Budget budget) {
    return new GapFilling(stage, staying).run(staying, budget);
  }

  private Schedule run(Schedule staying, Budget budget) {
    long patience = (long) PATIENCE_PER_ORDER * pool.size();
    int untried = pool.size();
    int fewest = Integer.MAX_VALUE;
    Schedule best = staying;
    for (long idle = 0; !pool.isEmpty() && idle < patience && !budget.isOutOfTime(); idle++) {
      int order = pool.remove();
      if (findLastStarts(order) && !Arrays.stream(loose[order]).allMatch(this::insert)) {
        eject(order);
      }
      if (--untried <= 0 && pool.size() < fewest) {
        fewest = pool.size();
        best = withFitted(staying);
        idle = 0;
      }
    }
    return best;
  }

  /** Tells whether the order could fit at all, were no other order fitted in. */
  private boolean findLastStarts(int order) {
    for (int i = loose[order].length - 1; i >= 0; i--) {
      int task = loose[order][i];
      long last = -1;
      for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
        long by = latest(mode);
        long fit = by >= Instance.OPEN ? Instance.OPEN : fixed.lastFit(mode, by);
        last = fit >= earliest(mode) ? Math.max(last, fit) : last;
      }
      if (last < 0) {
        Arrays.stream(loose[order]).forEach(member -> noteTimes(member, false));
        return false;
      }
      lastStart[task] = last;
    }
    return true;
  }

  /** Takes the free gap in which the task ends soonest, or else the cheapest one to clear. */
  private boolean insert(int task) {
    if (ejections[orderOf(task)] > 0 && random.nextDouble() < RANDOM_WALK) {
      return insertByEjecting(task, Double.MAX_VALUE);
    }
    int best = -1;
    long start = 0;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      long fit = table.firstFit(mode, earliest(mode));
      if (fit <= latest(mode)
          && instance.end(mode, fit) < (best < 0 ? Instance.OPEN : instance.end(best, start))) {
        best = mode;
        start = fit;
      }
    }
    return best >= 0 ? book(best, start) : insertByEjecting(task, NOISE);
  }

  private boolean insertByEjecting(int task, double noise) {
    int best = -1;
    long start = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      long last = Math.min(latest(mode), Instance.OPEN - 1);
      long fit = fixed.firstFit(mode, earliest(mode));
      for (int gaps = 0; gaps < MAX_GAPS && fit <= last; gaps++) {
        double price = noise * random.nextDouble();
        for (int rival : rivalsOf(mode, fit)) {
          price += 1 + ejections[rival];
        }
        if (price < least) {
          least = price;
          best = mode;
          start = fit;
        }
        fit = fixed.firstFit(mode, nextEnd(instance.machine[mode], fit));
      }
    }
    if (best < 0) {
      return false;
    }
    Arrays.stream(rivalsOf(best, start)).forEach(this::eject);
    return table.fitsAt(best, start) && book(best, start);
  }

  /** When the next task ends on the machine; {@link Instance#OPEN} if none does. */
  private long nextEnd(int machine, long time) {
    int running = table.before(machine, time);
    int next = table.end[running] > time ? running : table.after(machine, time);
    return next == instance.none ? Instance.OPEN : table.end[next];
  }

  /** The other orders whose fitted work is in the way on the mode's machine. */
  private int[] rivalsOf(int mode, long start) {
    IntStream.Builder rivals = IntStream.builder();
    int machine = instance.machine[mode];
    for (int before = table.before(machine, start);
        fitted.get(before) && instance.startAfter(mode, 0, before, table.end[before]) > start;
        before = table.previous[before]) {
      rivals.add(orderOf(before));
    }
    long end = instance.end(mode, start);
    for (int after = table.after(machine, start);
        fitted.get(after) && instance.endBefore(mode, after, table.start[after]) < end;
        after = table.next[after]) {
      rivals.add(orderOf(after));
    }
    int own = orderOf(instance.taskOf[mode]);
    return rivals.build().filter(order -> order != own).distinct().toArray();
  }

  private boolean book(int mode, long start) {
    int task = instance.taskOf[mode];
    table.book(mode, start);
    fitted.set(task);
    noteTimes(task, true);
    return true;
  }

  private void eject(int order) {
    for (int task : loose[order]) {
      if (fitted.get(task)) {
        table.cancel(task);
        fitted.clear(task);
      }
      noteTimes(task, false);
    }
    ejections[order]++;
    pool.add(order);
  }

  private void noteTimes(int task, boolean booked) {
    firstStart[task] = booked ? table.start[task] : 0;
    firstEnd[task] = booked ? table.end[task] : 0;
    lastStart[task] = booked ? table.start[task] : Instance.OPEN;
    lastEnd[task] = booked ? table.end[task] : Instance.OPEN;
  }

  private long earliest(int mode) {
    return Math.max(
        Math.max(
            windowsOf(mode).earliest[mode], instance.readyTime(instance.taskOf[mode], firstEnd)),
        instance.lags.firstStart(mode, firstStart, firstEnd, table.mode));
  }

  private long latest(int mode) {
    long needed = instance.neededTime(instance.taskOf[mode], lastStart);
    return Math.min(
        Math.min(windowsOf(mode).latest[mode], instance.startToEndBy(mode, needed)),
        instance.lags.lastStart(mode, lastStart, lastEnd, table.mode));
  }

  /** An order whose last task stays is as late as it was planned to be. */
  private TimeWindows windowsOf(int mode) {
    int order = orderOf(instance.taskOf[mode]);
    int last = loose[order][loose[order].length - 1];
    return last == instance.model.orders().get(order).last() ? onTime : hard;
  }

  private int orderOf(int task) {
    return instance.model.tasks().get(task).order();
  }

  private Schedule withFitted(Schedule staying) {
    long[] starts = staying.starts();
    fitted.stream().forEach(task -> starts[task] = table.start[task]);
    return instance.toSchedule(starts, table.mode);
  }
}
