package dev.termin.scheduling.engine;

import dev.termin.core.Incumbent;
import dev.termin.core.Lazy;
import dev.termin.core.Score;
import dev.termin.core.Sorting;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.CostUnit;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.MinimaxTiming;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.Selection;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One step of a lexicographic optimisation: minimise one criterion, while those that rank before it
 * keep the values that they have reached. Thread-safe.
 */
public final class Stage {
  public final Instance instance;
  public final Criterion criterion;
  public final TotalPenalty costs;

  /** The tasks' values under the minimax objective, or else their penalties. */
  public final Penalties minimax;

  /** The starts that keep the hard limits, and the minimax objective once that is settled. */
  public final TimeWindows windows;

  /** Its objective and bound are those of the criterion. */
  public final Incumbent<Schedule> incumbent = new Incumbent<>();

  /** The criterion of the objective, which this stage or an earlier one minimises. */
  public final Criterion objective;

  private final boolean hasMinimax;
  private final Supplier<CostUnit> unit;
  private final boolean anyScheduleWillDo;
  private final Score ceilings;

  private Stage(
      TotalPenalty costs, Criterion criterion, Score ceilings, boolean anyScheduleWillDo) {
    this.costs = costs;
    this.criterion = criterion;
    this.ceilings = ceilings;
    this.anyScheduleWillDo = anyScheduleWillDo;
    instance = costs.instance;
    objective = anyScheduleWillDo ? Criterion.MINIMAX : Criterion.of(instance.model);
    hasMinimax = objective == Criterion.MINIMAX;
    Objective worst = anyScheduleWillDo ? Objective.MAKESPAN : instance.model.objective();
    minimax =
        hasMinimax && worst != Objective.MAX_PENALTY
            ? new Penalties(instance, worst)
            : costs.penalties;
    unit = Lazy.of(() -> new CostUnit(instance.model, criterion != Criterion.TOTAL_PENALTY));
    double ceiling = hasMinimax ? ceiling(Criterion.MINIMAX) : TimeWindows.ANY_COST;
    windows = new TimeWindows(minimax).at(Math.min(ceiling, TimeWindows.ANY_COST));
  }

  /** The stage of the model's objective. Every task must have a mode. */
  public static Stage ofObjective(Instance instance) {
    return new Stage(
        new TotalPenalty(instance), Criterion.of(instance.model), Score.UNKNOWN, false);
  }

  /** A stage that ends at the first schedule. It minimises the makespan, which most engines can. */
  public static Stage ofFeasibility(Instance instance) {
    return new Stage(new TotalPenalty(instance), Criterion.MINIMAX, Score.UNKNOWN, true);
  }

  /** The stage that goes on from a valid schedule with a later criterion. */
  public Stage next(Criterion later, Schedule best) {
    Score reached = scoreOf(best);
    Stage stage = new Stage(costs, later, reached, false);
    stage.offer(reached, Method.LOCAL_SEARCH.name(), () -> best);
    stage.incumbent.raiseBound(0);
    return stage;
  }

  /** Whether there is nothing left to search for. */
  public boolean isDone() {
    return incumbent.isClosed() || (anyScheduleWillDo && incumbent.best() != null);
  }

  /** Whether an earlier stage has set a ceiling on the criterion. */
  public boolean isSettled(Criterion other) {
    return other.ranksBefore(criterion) && (other.rank() > 0 || other == objective);
  }

  /** The least value from a bound on that the criterion can take. */
  public double roundUp(double bound) {
    return criterion.sumsPenalties() || criterion == Criterion.OTHER_COSTS
        ? unit.get().roundUp(bound)
        : bound;
  }

  /**
   * The most that a criterion may be; infinity unless an earlier stage or the goal has limited it.
   */
  public double ceiling(Criterion limited) {
    if (isSettled(limited)) {
      return ceilings.get(limited.rank());
    }
    return limited == Criterion.MOVES && instance.has(Feature.MOVE_LIMIT)
        ? instance.model.goal().maxMoves()
        : Double.POSITIVE_INFINITY;
  }

  /** Offers a valid schedule, which counts only if it keeps the ceilings. */
  public boolean offer(Score score, String method, Supplier<Schedule> schedule) {
    for (Criterion settled : Criterion.values()) {
      if (!Incumbent.isWithin(score.get(settled.rank()), ceiling(settled))) {
        return false;
      }
    }
    int rank = criterion.rank();
    return incumbent.offer(score.get(rank), score.after(rank), method, schedule);
  }

  /** Offers a schedule if it passes the checker, and tells whether it did. */
  public boolean offerIfValid(Schedule schedule, String method) {
    boolean valid = Checker.accepts(new Execution(instance.model, schedule));
    if (valid) {
      offer(scoreOf(schedule), method, () -> schedule);
    }
    return valid;
  }

  /**
   * Offers a valid schedule's sequences with their best minimax times, where those can be found.
   */
  public void offerRetimed(Schedule valid, String method) {
    if (instance.isDisjunctive()) {
      Selection selection = Selection.of(instance, valid);
      MinimaxTiming timing = new MinimaxTiming(minimax);
      double objective = timing.evaluate(selection, timing.valueOf(valid), MinimaxTiming.EXACT);
      incumbent.offer(
          objective, method, () -> instance.toSchedule(timing.start, selection.modes()));
    }
  }

  /** The score of a valid schedule. */
  public Score scoreOf(Schedule schedule) {
    int[] modes = instance.modes(schedule);
    long[] starts = schedule.starts();
    long[] ends = new long[instance.size];
    Arrays.setAll(ends, task -> instance.end(modes[task], starts[task]));
    long[] setups = new long[instance.size];
    if (instance.has(Feature.SETUPS)) {
      int[] last = new int[instance.machines];
      Arrays.fill(last, instance.none);
      for (int task : Sorting.ascending(starts)) {
        int machine = instance.machine[modes[task]];
        if (machine != Mode.NO_MACHINE) {
          setups[task] = instance.setup(machine, last[machine], task);
          last[machine] = task;
        }
      }
    }
    return scoreOf(starts, ends, modes, task -> setups[task]);
  }

  /** Likewise, for a search that has these at hand. */
  public Score scoreOf(long[] starts, long[] ends, int[] modes, IntToLongFunction setupOf) {
    int moves = 0;
    long setupTime = 0;
    for (int task = 0; task < instance.size; task++) {
      moves += instance.isMoved(modes[task], starts[task]) ? 1 : 0;
      setupTime += setupOf.applyAsLong(task);
    }
    double penalty = costs.total(starts, ends);
    double other =
        !costs.other.exist
            ? 0
            : costs.other.total(starts, ends, modes)
                + IntStream.range(0, instance.size)
                    .mapToDouble(
                        task ->
                            costs.other.ofSetup(
                                instance.machine[modes[task]], setupOf.applyAsLong(task)))
                    .sum();
    double first = hasMinimax ? minimax.worst(starts, ends) : 0;
    return Score.of(
        objective == Criterion.TOTAL_COST ? penalty + other : first,
        penalty,
        moves,
        other,
        (double) setupTime);
  }
}
