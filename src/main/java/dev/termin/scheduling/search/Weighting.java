package dev.termin.scheduling.search;

import static dev.termin.scheduling.search.state.RunningScore.EXCESS;
import static dev.termin.scheduling.search.state.RunningScore.MOVES;
import static dev.termin.scheduling.search.state.RunningScore.OVERRUN;
import static dev.termin.scheduling.search.state.RunningScore.PENALTY;
import static dev.termin.scheduling.search.state.RunningScore.SETUP;
import static dev.termin.scheduling.search.state.RunningScore.WORK;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.search.state.RunningScore;

/**
 * Turns a ranked score into one energy, in units of the temperature.
 *
 * <p>The stage's criterion counts by what a typical task can change in it, so no unit matters.
 * Later criteria guide the search across plateaus. Limits and settled criteria may be broken on the
 * way, at a price that rises while they are: strategic oscillation.
 */
final class Weighting {

  /** What a move weighs against the temperature while it only guides: enough to keep the plan. */
  private static final double CALM = 4;

  private static final double MIN_STRICTNESS = 0.5;

  /**
   * Of a delay past a task's float, so much is taken to reach some target. Nights absorb the rest.
   */
  private static final double FORESIGHT = 0.3;

  /** What the total penalty weighs beside a minimax objective. */
  private static final double GUIDING_PENALTY = 0.1;

  /** A setup is shorter than a typical task by about this factor. */
  private static final double SETUPS_PER_TASK = 4;

  private static final double MAX_STRICTNESS = 1e6;
  private static final double TIGHTENING = 1.02;
  private static final double LOOSENING = 0.98;

  /** A typical task's duration, and what being late by as much adds to a penalty. */
  final double duration;

  final double penalty;

  /** What a typical change does to the other costs, and what a typical task takes of a material. */
  private final double cost;

  private final double amount;

  /**
   * The share of the penalties in the total cost, which decides whose scale the temperature has.
   */
  private double shareOfPenalty = 1;

  private final Stage stage;
  private final RunningScore score;
  private double strictness = 32 * MIN_STRICTNESS;

  Weighting(Stage stage, RunningScore score) {
    this.stage = stage;
    this.score = score;
    Typical sizes = Typical.of(stage);
    duration = sizes.duration();
    penalty = sizes.penalty();
    score.floors[PENALTY] = settled(Criterion.TOTAL_PENALTY);
    score.floors[MOVES] = settled(Criterion.MOVES);
    score.floors[RunningScore.COST] = settled(Criterion.OTHER_COSTS);
    score.floors[RunningScore.TOTAL] = settled(Criterion.TOTAL_COST);
    double typical = stage.costs.other.exist ? stage.costs.other.typical((long) duration) : 0;
    cost = typical > 0 ? typical : penalty;
    amount = sizes.amount();
  }

  /** Fits the scale of the total cost to what the schedule's is made of. */
  void readShares() {
    double total = score.sum(RunningScore.TOTAL);
    shareOfPenalty = total > 0 ? Math.max(0, Math.min(1, score.sum(PENALTY) / total)) : 0;
  }

  /** Whether the sums keep the limits and the settled criteria. */
  boolean isFeasible() {
    return score.sum(OVERRUN) < 0.5
        && score.sum(RunningScore.SHORTAGE) == 0
        && isWithin(PENALTY, Criterion.TOTAL_PENALTY, penalty)
        && isWithin(RunningScore.COST, Criterion.OTHER_COSTS, cost)
        && isWithin(RunningScore.TOTAL, Criterion.TOTAL_COST, cost)
        && score.sum(MOVES) <= stage.ceiling(Criterion.MOVES);
  }

  /** Sets the weights for the next few moves. */
  void adapt(double temperature) {
    strictness *= isFeasible() ? LOOSENING : TIGHTENING;
    strictness = Math.max(MIN_STRICTNESS, Math.min(MAX_STRICTNESS, strictness));
    double focus = 1 / temperature;
    double strict = strictness * focus;
    double[] weights = score.weights;
    weights[OVERRUN] = strict / duration;
    weights[RunningScore.SHORTAGE] = strict / amount;
    double totalUnit =
        stage.objective == Criterion.TOTAL_COST
            ? Math.pow(penalty, shareOfPenalty) * Math.pow(cost, 1 - shareOfPenalty)
            : 1;
    weights[RunningScore.TOTAL] = stage.isSettled(Criterion.TOTAL_COST) ? strict / totalUnit : 0;
    weights[WORK] = 0;
    boolean isSettled = Criterion.TOTAL_PENALTY.ranksBefore(stage.criterion);
    score.setPriceOfDelay(FORESIGHT * (isSettled ? strict : focus) / duration);
    switch (stage.criterion) {
      case TOTAL_COST -> {
        weights[RunningScore.TOTAL] = focus / totalUnit;
        weights[MOVES] = stage.instance.model.goal().moveCost().isFree() ? CALM : 0;
        weights[SETUP] = shareOfPenalty * Math.sqrt(focus) / duration;
        weights[WORK] = weights[SETUP];
      }
      case MINIMAX, TOTAL_PENALTY -> {
        boolean minimax = stage.criterion == Criterion.MINIMAX;
        weights[EXCESS] = minimax ? focus : 0;
        weights[PENALTY] = (minimax ? GUIDING_PENALTY : 1) * focus / penalty;
        weights[MOVES] =
            score.sum(MOVES) > stage.ceiling(Criterion.MOVES) ? Math.max(CALM, strict) : CALM;
        // Machine time that is saved lowers no penalty yet, but makes room for that.
        weights[SETUP] = Math.sqrt(focus) / duration;
        weights[WORK] = weights[SETUP];
      }
      case MOVES -> {
        weights[PENALTY] = strict / penalty;
        weights[MOVES] = focus;
        weights[SETUP] = 1 / duration;
      }
      case OTHER_COSTS -> {
        weights[PENALTY] = strict / penalty;
        weights[MOVES] = strict;
        weights[RunningScore.COST] = focus / cost;
      }
      case SETUP_TIME -> {
        weights[RunningScore.COST] = stage.objective == Criterion.TOTAL_COST ? 0 : strict / cost;
        weights[PENALTY] = strict / penalty;
        weights[MOVES] = strict;
        weights[SETUP] = focus * SETUPS_PER_TASK / duration;
      }
    }
  }

  private double settled(Criterion criterion) {
    return stage.isSettled(criterion) ? stage.ceiling(criterion) : 0;
  }

  private boolean isWithin(int sum, Criterion settled, double scale) {
    return score.sum(sum) <= stage.ceiling(settled) * (1 + 1e-9) + 1e-9 * scale;
  }
}
