package dev.termin.scheduling.search;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.search.move.MoveSelector;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.search.state.Rescoring;
import dev.termin.scheduling.search.state.RunningScore;
import dev.termin.scheduling.timing.flow.ConvexTiming;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One thread's simulated annealing, on any model and for any criterion. A {@link MoveSelector}
 * proposes, the {@link Weighting} prices, and each round of the {@link Cooling} begins at the best
 * schedule of all threads. A step of the budget is one move tried. Not thread-safe.
 */
final class SimulatedAnnealing {
  private static final int BATCH = 32;
  private static final double GROWTH = 4;

  /** A move that delays many tasks hardly ever pays and is dear to follow, so few moves may. */
  private static final int USUAL_REACH = 20;

  private static final int LONG_REACH = 400;
  private static final int MOVES_PER_LONG_REACH = 16;

  /** Temperatures, in what a typical task can change. */
  private static final double HOTTEST = 1;

  private static final double COLDEST = 0.1;

  /** A round with fewer moves for each task cannot recover from full heat, and gets less. */
  private static final double MOVES_FOR_FULL_HEAT = 100;

  /** Where a search ends once it stalls, a round must be over before it is taken for that. */
  private static final double MOVES_PER_TASK_IN_A_TIE = 3_000;

  /** A minimax search aims this share of the gap below the best. */
  private static final double AIM = 0.1;

  /** A move that is kept makes the floats staler than one that is not. */
  private static final int WEAR_OF_A_KEPT_MOVE = 8;

  private static final int MOVES_PER_TASK_BETWEEN_LOADS = 40;
  private static final double SHARE_FOR_FLOW = 0.05;

  /** The sums that stand for the ranks of a score. */
  private static final int[] RANKED_SUMS = {
    RunningScore.TOTAL,
    RunningScore.PENALTY,
    RunningScore.MOVES,
    RunningScore.COST,
    RunningScore.SETUP
  };

  private final Stage stage;
  private final Budget whole;
  private final SplittableRandom random;
  private final IncrementalSchedule schedule;
  private final RunningScore score;
  private final MoveSelector moves;
  private final Weighting weighting;
  private final Cooling cooling;
  private final boolean rescoring = Rescoring.isOn();
  private final int size;

  /** The sums of the best schedule that this thread has offered in this round, by rank. */
  private final double[] offered = new double[RANKED_SUMS.length];

  private boolean started;
  private long sinceOffer;
  private long sinceLoad;
  private long sinceCompaction;

  /**
   * A search that cools over the whole budget.
   *
   * @param untilStall it may be ended long before that
   */
  SimulatedAnnealing(Stage stage, Budget whole, boolean untilStall, SplittableRandom random) {
    this.stage = stage;
    this.whole = whole;
    this.random = random;
    size = stage.instance.size;
    schedule = new IncrementalSchedule(stage);
    score = schedule.score;
    moves = new MoveSelector(schedule, random);
    weighting = new Weighting(stage, score);
    cooling =
        new Cooling(
            whole,
            GROWTH,
            untilStall
                ? MOVES_PER_TASK_IN_A_TIE * stage.instance.unpinned.length
                : Double.POSITIVE_INFINITY);
  }

  /** Searches until the turn is over. */
  void advance(Budget turn) {
    do {
      double progress = cooling.progress();
      if (progress >= 1) {
        beginRound();
      } else if (stage.costs.anyCanBeEarly
          && sinceLoad > (long) MOVES_PER_TASK_BETWEEN_LOADS * size + 1_000) {
        offerIfBetter();
        load(schedule.table.toSchedule());
      } else if (sinceCompaction > size + BATCH) {
        schedule.compact();
        sinceCompaction = 0;
        offerIfBetter();
      } else {
        double hot =
            Math.max(
                COLDEST,
                HOTTEST
                    * Math.min(
                        1,
                        cooling.length()
                            / Math.max(1, stage.instance.unpinned.length)
                            / MOVES_FOR_FULL_HEAT));
        weighting.adapt(hot * Math.pow(COLDEST / hot, progress));
        for (int i = 0; i < BATCH; i++) {
          step();
        }
        cooling.count(BATCH);
      }
    } while (!stage.isDone() && turn.spend(BATCH));
    if (sinceOffer > size / 8 || whole.isOver()) {
      offerIfBetter();
    }
  }

  private void step() {
    int reach = random.nextInt(MOVES_PER_LONG_REACH) == 0 ? LONG_REACH : USUAL_REACH;
    double allowed = score.energy() - Math.log(1 - random.nextDouble());
    boolean accepted = moves.propose() && schedule.propagate(allowed, reach);
    if (accepted) {
      schedule.commit();
    } else {
      schedule.rollBack();
    }
    if (rescoring) {
      Rescoring.verify(schedule);
    }
    sinceLoad++;
    sinceCompaction += accepted ? WEAR_OF_A_KEPT_MOVE : 1;
    // Copying a large schedule for every small gain would take most of the time.
    if (++sinceOffer > size / 4 && accepted) {
      offerIfBetter();
    }
  }

  private void beginRound() {
    if (started) {
      offerIfBetter();
    }
    cooling.beginRound();
    Arrays.fill(offered, Double.POSITIVE_INFINITY);
    boolean goesOn = started && stage.incumbent.best() == null;
    load(goesOn ? schedule.table.toSchedule() : Construction.startingPoint(stage));
    started = true;
  }

  /** Also closes the gaps that moves have left, and shifts what can only gain together. */
  private void load(Schedule given) {
    schedule.load(given);
    if (stage.criterion == Criterion.TOTAL_PENALTY
        && stage.costs.anyCanBeEarly
        && score.sum(RunningScore.OVERRUN) == 0) {
      Schedule valid = schedule.table.toSchedule();
      schedule.load(
          ConvexTiming.improved(stage.costs, stage.windows, valid, whole.part(SHARE_FOR_FLOW)));
    }
    sinceLoad = 0;
    weighting.readShares();
    aim();
    schedule.compact();
    offerIfBetter();
  }

  private void aim() {
    if (stage.criterion == Criterion.MINIMAX && stage.incumbent.best() != null) {
      double best = stage.incumbent.objective();
      double unit =
          stage.minimax.objective == Objective.MAX_PENALTY
              ? weighting.penalty
              : weighting.duration / stage.instance.model.grid().ticksPerUnit();
      double gap = best - stage.incumbent.lowerBound();
      score.aimAt(best - Math.min(gap, Math.max(unit, AIM * gap)), Incumbent.justBelow(best), unit);
    }
  }

  private void offerIfBetter() {
    if (weighting.isFeasible() && looksBetter()) {
      sinceOffer = 0;
      schedule.offer();
      aim();
      Arrays.setAll(offered, rank -> score.sum(RANKED_SUMS[rank]));
    }
  }

  private boolean looksBetter() {
    if (stage.criterion == Criterion.MINIMAX) {
      return score.sum(RunningScore.BLOCKING) == 0;
    }
    for (int rank = stage.criterion.rank(); rank < offered.length; rank++) {
      double saved = offered[rank] - score.sum(RANKED_SUMS[rank]);
      if (Math.abs(saved)
          > 1e-9 * (rank <= Criterion.TOTAL_PENALTY.rank() ? weighting.penalty : 1)) {
        return saved > 0;
      }
    }
    return false;
  }
}
