package dev.termin.scheduling.search.move;

import dev.termin.core.IntList;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.Timetable;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Places lifted tasks one by one, each where a drawn mix of delay, setup and pushing is least. */
final class GreedyInsertion {
  private static final int MAX_PLACES = 48;
  private static final double[] THRIFTS = {0, 1, 4, 16, 64};
  private static final double[] CALMS = {0.3, 1, 4, 1_000};
  private static final double SHARE_OF_PLACES_SKIPPED = 0.05;

  private final IncrementalSchedule schedule;
  private final Instance instance;
  private final Timetable table;
  private final SplittableRandom random;
  private final IntList pending = new IntList();
  private final double[] priority;
  private final double dearestMode;

  /** How many ticks of delay a tick of setup or of longer work is worth, and a tick of pushing. */
  private double thrift;

  private double calm;

  GreedyInsertion(IncrementalSchedule schedule, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
    instance = schedule.instance;
    table = schedule.table;
    priority = new double[instance.size];
    dearestMode = Arrays.stream(schedule.stage.costs.other.ofMode).max().orElse(0);
  }

  /** Forgets the last move's tasks, and draws a new mix. */
  void begin() {
    pending.clear();
    thrift = THRIFTS[random.nextInt(THRIFTS.length)];
    calm = CALMS[random.nextInt(CALMS.length)];
  }

  /** Lifts a task, if it can be, to be placed in its turn: the least priority first. */
  void lift(int task, double itsPriority) {
    if (schedule.canLift(task)) {
      schedule.lift(task);
      add(task, itsPriority);
    }
  }

  /** The same for a task that is already lifted. */
  void add(int task, double itsPriority) {
    pending.add(task);
    priority[task] = itsPriority;
  }

  /**
   * Places all, each after its predecessors.
   *
   * @param rushed an order that pushes others aside and leaves its plan; -1 for none
   */
  void placeAll(int rushed) {
    for (int left = pending.size(); left > 0; left--) {
      int task = mostUrgent();
      boolean rush = instance.model.tasks().get(task).order() == rushed;
      if (rush || !returnsToPlan(task)) {
        place(task, rush ? random.nextDouble() * CALMS[0] : calm);
      }
    }
  }

  private int mostUrgent() {
    int best = instance.none;
    for (int i = 0; i < pending.size(); i++) {
      int task = pending.get(i);
      if (schedule.isLifted(task)
          && (best == instance.none || priority[task] < priority[best])
          && !waitsForLifted(task)) {
        best = task;
      }
    }
    return best;
  }

  private boolean waitsForLifted(int task) {
    for (PrecedenceNetwork.Arc arc : instance.arcsInto[task]) {
      if (schedule.isLifted(arc.before())) {
        return true;
      }
    }
    for (PrecedenceNetwork.Arc lead : instance.leadsInto[task]) {
      if (schedule.isLifted(lead.before())) {
        return true;
      }
    }
    return schedule.isLifted(instance.routeBefore[task]);
  }

  private boolean returnsToPlan(int task) {
    int mode = instance.plannedMode[task];
    long planned = instance.plannedStart[task];
    if (mode < 0 || schedule.ready(mode) > planned || !table.fitsAt(mode, planned)) {
      return false;
    }
    schedule.place(mode, table.before(instance.machine[mode], planned), planned, planned);
    return true;
  }

  private void place(int task, double pushWeight) {
    double least = Double.POSITIVE_INFINITY;
    int bestMode = -1;
    int bestBehind = instance.none;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      int machine = instance.machine[mode];
      long ready = Math.max(schedule.ready(mode), schedule.stage.costs.onTimeFrom[mode]);
      double surcharge = (thrift + price(mode)) * (double) instance.duration[mode];
      int behind = table.previous[table.before(machine, ready)];
      for (int i = 0; i < MAX_PLACES; i++) {
        long at = instance.startAfter(mode, ready, behind, table.end[behind]);
        long end = instance.end(mode, table.firstSupplied(mode, at));
        double cost = (double) end + surcharge;
        if (cost >= least) {
          break;
        }
        int next = table.nextOn(machine, behind);
        cost +=
            thrift * (double) table.addedSetup(mode, behind)
                + pushCost(mode, end, next, pushWeight);
        if (bestMode < 0 || (cost < least && random.nextDouble() > SHARE_OF_PLACES_SKIPPED)) {
          least = cost;
          bestMode = mode;
          bestBehind = behind;
        }
        if (next == instance.none) {
          break;
        }
        behind = next;
      }
    }
    schedule.place(bestMode, bestBehind, schedule.stage.costs.onTimeFrom[bestMode]);
  }

  /** What the mode's cost and its materials weigh, for each tick of its duration. */
  private double price(int mode) {
    double cost =
        dearestMode == 0 ? 0 : thrift * schedule.stage.costs.other.ofMode[mode] / dearestMode;
    return instance.uses[mode].length > 0 && table.stocks.overdraft(mode) > 0
        ? cost + calm * random.nextDouble()
        : cost;
  }

  private double pushCost(int mode, long end, int next, double weight) {
    if (next == instance.none) {
      return 0;
    }
    long push =
        instance.workBetween(mode, table.start[next], end)
            + instance.setup(instance.machine[mode], instance.taskOf[mode], next);
    return (double) Math.max(0, push) * (instance.pinned[next] ? CALMS[CALMS.length - 1] : weight);
  }
}
