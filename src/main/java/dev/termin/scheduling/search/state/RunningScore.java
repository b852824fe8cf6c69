package dev.termin.scheduling.search.state;

import dev.termin.core.TimeGrid;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.Timetable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What each task adds to some sums, and the weighted energy of those sums. A move updates only the
 * tasks that it changes. The sums drift by rounding, so they steer a search and decide nothing.
 */
public final class RunningScore {
  /** Ticks by which tasks pass their windows or break their time lags. */
  public static final int OVERRUN = 0;

  /** By how much the tasks' minimax values pass the aim. */
  public static final int EXCESS = 1;

  /** How many tasks keep the minimax objective from beating the best so far. */
  public static final int BLOCKING = 2;

  public static final int PENALTY = 3;
  public static final int MOVES = 4;
  public static final int SETUP = 5;

  /** The durations of the chosen modes. */
  public static final int WORK = 6;

  /** The other costs. Those of flow time are kept by order. */
  public static final int COST = 7;

  /** The terms before this are kept by task. */
  private static final int TERMS = 8;

  /** How far the materials fall below 0. */
  public static final int SHORTAGE = 8;

  /** The penalties and the other costs together. */
  public static final int TOTAL = 9;

  private static final int SUMS = 10;

  /** Keeps sums finite when a calendar never gets to some work. */
  private static final double MAX_TERM = 1e200;

  /** The tasks that miss a limit, or cost more than they must. */
  public final TaskSet troubled;

  public final TaskSet moved;
  public final double[] weights = new double[SUMS];

  /** A sum counts as no less than this: below a settled value there is nothing to gain. */
  public final double[] floors = new double[SUMS];

  private final Stage stage;
  private final Instance instance;
  private final Timetable table;
  private final double[] terms;
  private final double[] savedTerms;
  private final double[] sums = new double[SUMS];
  private final double[] savedSums = new double[SUMS];
  private final OtherCosts other;
  private final double[] flowCosts;
  private final double[] leastPenalty;
  private double aim = Double.POSITIVE_INFINITY;
  private double toReach = Double.POSITIVE_INFINITY;
  private double excessUnit = 1;
  private double priceOfDelay;

  RunningScore(Stage stage, Timetable table) {
    this.stage = stage;
    this.table = table;
    instance = stage.instance;
    terms = new double[instance.size * TERMS];
    savedTerms = new double[terms.length];
    other = stage.costs.other;
    flowCosts = new double[other.flowOrders.length == 0 ? 0 : instance.model.orders().size()];
    troubled = new TaskSet(instance.size);
    moved = new TaskSet(instance.size);
    leastPenalty = new double[instance.size];
    Arrays.setAll(leastPenalty, task -> stage.costs.leastWithin(stage.windows, task));
  }

  public double sum(int term) {
    return term == TOTAL ? sums[PENALTY] + sums[COST] : sums[term];
  }

  public double energy() {
    double energy = weights[TOTAL] * Math.max(floors[TOTAL], sum(TOTAL));
    for (int term = 0; term < TOTAL; term++) {
      energy += weights[term] * Math.max(floors[term], sums[term]);
    }
    return energy;
  }

  /**
   * Sets what a minimax search goes for. The excess grows with its square, so that the worst task
   * counts most.
   */
  public void aimAt(double newAim, double valueToReach, double unit) {
    aim = newAim;
    toReach = valueToReach;
    excessUnit = unit;
    recount();
  }

  /** Computes all anew. */
  public void recount() {
    Arrays.fill(terms, 0);
    Arrays.fill(sums, 0);
    Arrays.fill(flowCosts, 0);
    readShortage();
    for (int task = 0; task < instance.size; task++) {
      update(task);
      classify(task);
    }
  }

  /** The last moment of its target at which the task adds nothing that it could avoid. */
  long lastGoodMoment(int task) {
    if (stage.criterion == Criterion.MINIMAX) {
      return stage.minimax.lastMoment(task, Math.min(aim, TimeWindows.ANY_COST));
    }
    Target target = stage.costs.targets[task];
    return target.tardiness().isFree() ? Instance.OPEN : target.due();
  }

  /** What a tick of delay, to a task that has no float, is taken to add to the energy. */
  double priceOfDelay() {
    return priceOfDelay;
  }

  public void setPriceOfDelay(double price) {
    priceOfDelay = price;
  }

  /** After a change of the task's mode or place. */
  void update(int task) {
    set(task, SETUP, (double) table.setupOf(task));
    set(task, WORK, (double) instance.duration[table.mode[task]]);
    updateTime(task);
  }

  /** After a change of its start alone. */
  void updateTime(int task) {
    int mode = table.mode[task];
    long start = table.start[task];
    long end = table.end[task];
    set(task, OVERRUN, (double) overrun(task, mode, start, end));
    if (stage.criterion == Criterion.MINIMAX) {
      double value = stage.minimax.at(task, start, end);
      double excess = Math.max(0, value - aim) / excessUnit;
      set(task, EXCESS, Math.min(MAX_TERM, excess + excess * excess));
      set(task, BLOCKING, value > toReach ? 1 : 0);
    }
    set(task, PENALTY, Math.min(MAX_TERM, stage.costs.at(task, start, end)));
    set(task, MOVES, instance.isMoved(mode, start) ? 1 : 0);
    if (other.exist) {
      set(
          task,
          COST,
          other.at(mode, start) + other.ofSetup(instance.machine[mode], table.setupOf(task)));
      updateFlow(task);
    }
  }

  void readShortage() {
    sums[SHORTAGE] = (double) table.stocks.shortage();
  }

  void classify(int task) {
    int at = task * TERMS;
    boolean costly =
        stage.criterion == Criterion.MINIMAX
            ? terms[at + EXCESS] > 0
            : terms[at + PENALTY] > leastPenalty[task];
    troubled.set(task, costly || terms[at + OVERRUN] > 0);
    moved.set(task, terms[at + MOVES] > 0 && stage.windows.allowPlanOf(task));
  }

  /** Whether no task misses a limit or lacks material, whatever the sums have drifted to. */
  boolean keepsLimits() {
    return sums[SHORTAGE] == 0
        && IntStream.range(0, instance.size).allMatch(task -> terms[task * TERMS + OVERRUN] == 0);
  }

  void begin() {
    System.arraycopy(sums, 0, savedSums, 0, SUMS);
  }

  /** Whether the open move has, so far, lowered a sum that counts for more than setups do. */
  boolean hasGained() {
    return sums[OVERRUN] < savedSums[OVERRUN]
        || sums[SHORTAGE] < savedSums[SHORTAGE]
        || sums[EXCESS] < savedSums[EXCESS]
        || (sums[PENALTY] < savedSums[PENALTY] && savedSums[PENALTY] > floors[PENALTY]);
  }

  /**
   * Work that lay beyond its calendar's end has added terms so large that they swallowed all
   * others.
   */
  void recountIfSwamped() {
    if (savedSums[OVERRUN] - sums[OVERRUN] >= TimeGrid.MAX_TICKS / 2.0) {
      recount();
    }
  }

  void save(int task) {
    System.arraycopy(terms, task * TERMS, savedTerms, task * TERMS, TERMS);
  }

  void restore(int task) {
    System.arraycopy(savedTerms, task * TERMS, terms, task * TERMS, TERMS);
    if (other.exist) {
      updateFlow(task);
    }
  }

  void restoreSums() {
    System.arraycopy(savedSums, 0, sums, 0, SUMS);
  }

  private void updateFlow(int task) {
    int order = other.flowOrder[task];
    if (order >= 0) {
      double cost = Math.min(MAX_TERM, other.ofFlow(order, table.start, table.end));
      sums[COST] += cost - flowCosts[order];
      flowCosts[order] = cost;
    }
  }

  private long overrun(int task, int mode, long start, long end) {
    long late = Math.max(start - stage.windows.startBy[task], end - stage.windows.endBy[task]);
    if (!instance.lags.isEmpty()) {
      late =
          Math.max(
              late, instance.lags.firstStart(mode, table.start, table.end, table.mode) - start);
    }
    return Math.max(0, Math.min(late, TimeGrid.MAX_TICKS));
  }

  private void set(int task, int term, double value) {
    sums[term] += value - terms[task * TERMS + term];
    terms[task * TERMS + term] = value;
  }
}
