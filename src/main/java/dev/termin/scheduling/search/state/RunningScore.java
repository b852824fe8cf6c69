package dev.termin.scheduling.search.state;

import dev.termin.core.TimeGrid;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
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

  static final int TERMS = 7;

  /** Keeps sums finite when a calendar never gets to some work. */
  private static final double MAX_TERM = 1e200;

  /** The tasks that miss a limit, or cost more than they must. */
  public final TaskSet troubled;

  public final TaskSet moved;
  public final double[] weights = new double[TERMS];

  /** A sum counts as no less than this: below a settled value there is nothing to gain. */
  public final double[] floors = new double[TERMS];

  private final Stage stage;
  private final Instance instance;
  private final Timetable table;
  private final double[] terms;
  private final double[] savedTerms;
  private final double[] sums = new double[TERMS];
  private final double[] savedSums = new double[TERMS];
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
    troubled = new TaskSet(instance.size);
    moved = new TaskSet(instance.size);
    leastPenalty = new double[instance.size];
    Arrays.setAll(leastPenalty, task -> stage.costs.leastWithin(stage.windows, task));
  }

  public double sum(int term) {
    return sums[term];
  }

  public double energy() {
    double energy = 0;
    for (int term = 0; term < TERMS; term++) {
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

  /** Whether no task misses a limit, whatever the sums have drifted to. */
  boolean keepsLimits() {
    return IntStream.range(0, instance.size).allMatch(task -> terms[task * TERMS + OVERRUN] == 0);
  }

  void begin() {
    System.arraycopy(sums, 0, savedSums, 0, TERMS);
  }

  /** Whether the open move has, so far, lowered a sum that counts for more than setups do. */
  boolean hasGained() {
    return sums[OVERRUN] < savedSums[OVERRUN]
        || sums[EXCESS] < savedSums[EXCESS]
        || (sums[PENALTY] < savedSums[PENALTY] && savedSums[PENALTY] > floors[PENALTY]);
  }

  void save(int task) {
    System.arraycopy(terms, task * TERMS, savedTerms, task * TERMS, TERMS);
  }

  void restore(int task) {
    System.arraycopy(savedTerms, task * TERMS, terms, task * TERMS, TERMS);
  }

  void restoreSums() {
    System.arraycopy(savedSums, 0, sums, 0, TERMS);
  }

  private long overrun(int task, int mode, long start, long end) {
    long late = Math.max(start - stage.windows.startBy[task], end - stage.windows.endBy[task]);
    if (!instance.lags.isEmpty()) {
      late = Math.max(late, instance.lags.firstStart(mode, table.start, table.end) - start);
    }
    return Math.max(0, Math.min(late, TimeGrid.MAX_TICKS));
  }

  private void set(int task, int term, double value) {
    sums[term] += value - terms[task * TERMS + term];
    terms[task * TERMS + term] = value;
  }
}
