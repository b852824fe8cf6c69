package dev.termin.scheduling.specialist.factory;

import dev.termin.core.Budget;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.search.Cooling;

/**
 * The course of a draft's annealing. In each round it cools while broken rules get dearer, and then
 * closes: it mends what is still broken, and goes on among valid schedules. Thread-safe.
 */
final class Phases {
  /**
   * What holds for one slice. Costs are in units of one typical duration.
   *
   * @param strictness the price of breaking a rule, before its own weight
   * @param urgency likewise for being late
   * @param maxTardyWeight orders that insist any more would keep the rules from being mended
   * @param ambition the price of passing a minimax aim, which must give way to mending in the end
   * @param leftward how often a run is packed to its start rather than its end
   */
  record Regime(
      double temperature,
      double strictness,
      double urgency,
      double maxTardyWeight,
      double leftward,
      double ambition) {}

  private static final double FIRST_MOVES_PER_TASK = 400;
  private static final double MAX_MOVES_PER_TASK = 25_000;
  private static final double GROWTH = 10;

  // Temperatures and prices. Where several apply, they multiply.
  private static final double HOTTEST = 0.15;
  private static final double COLDEST = 0.035;
  private static final double FINAL_STRICTNESS = 3.8;

  private static final double CLOSING_STRICTNESS = 14;
  private static final double REFINING_STRICTNESS = 10;
  private static final double STRICTNESS_BESIDE_MENDING = 30;
  private static final double URGENCY_AT_LAST = 0.25;
  private static final double AMBITION_AT_LAST = 0.01;
  private static final double URGENCY = 2.5;
  private static final double MAX_TARDY_WEIGHT = 5.5;
  private static final double CLOSING_TARDY_WEIGHT = 1.6;
  private static final double MENDING_HEAT = 1.5;

  /** Crews need idle time between tasks. A drift to the left would squeeze all of it out. */
  private static final double LEFTWARD = 0.5;

  private static final double LEFTWARD_IN_CLOSING = 0.47;
  private static final double LEFTWARD_AT_LAST = 0.35;

  /** Closing takes so many moves for each task, but no less and no more than these shares. */
  private static final double MOVES_TO_CLOSE = 700;

  private static final double LEAST_SHARE_TO_CLOSE = 0.2;
  private static final double MAX_SHARE_TO_CLOSE = 0.45;

  /** One order that is left broken ends far too late, and then the whole draft is worth nothing. */
  private static final double SHARE_TO_CLOSE_MINIMAX = 0.5;

  final Budget whole;
  private final Cooling cooling;
  private final int tasks;
  private final double leastShareToClose;
  final boolean refines;
  private int round;

  /** A draft that refines a good schedule is closing from its start. */
  Phases(Budget whole, Stage stage, boolean refines) {
    this.whole = whole;
    tasks = stage.instance.size;
    leastShareToClose =
        stage.criterion == Criterion.MINIMAX ? SHARE_TO_CLOSE_MINIMAX : LEAST_SHARE_TO_CLOSE;
    this.refines = refines;
    cooling = new Cooling(whole, FIRST_MOVES_PER_TASK * tasks, GROWTH, MAX_MOVES_PER_TASK * tasks);
    cooling.beginRound();
  }

  /** Counts moves, and returns the number of the round. */
  synchronized int count(int moves) {
    cooling.count(moves);
    if (cooling.progress() >= 1) {
      cooling.beginRound();
      round++;
    }
    return round;
  }

  synchronized boolean isClosing() {
    return haste() >= 0;
  }

  synchronized Regime open() {
    return new Regime(
        temperature(), strictness(), URGENCY, MAX_TARDY_WEIGHT, LEFTWARD, Math.sqrt(strictness()));
  }

  /** The longer mending takes, the more it lets work slip, and the less others may break anew. */
  synchronized Regime closing(boolean mends) {
    double haste = Math.max(0, haste());
    double strictness = CLOSING_STRICTNESS * (refines ? REFINING_STRICTNESS : strictness());
    return mends
        ? new Regime(
            MENDING_HEAT * temperature(),
            strictness,
            URGENCY * Math.pow(URGENCY_AT_LAST, haste),
            CLOSING_TARDY_WEIGHT,
            LEFTWARD_IN_CLOSING + haste * (LEFTWARD_AT_LAST - LEFTWARD_IN_CLOSING),
            Math.sqrt(strictness) * Math.pow(AMBITION_AT_LAST, haste))
        : new Regime(
            temperature(),
            strictness * Math.pow(STRICTNESS_BESIDE_MENDING, haste),
            URGENCY,
            MAX_TARDY_WEIGHT,
            LEFTWARD,
            Math.sqrt(strictness));
  }

  /** From 0 to 1 while a round closes, and below 0 before. */
  private double haste() {
    double share =
        refines
            ? 1
            : Math.max(
                leastShareToClose,
                Math.min(MAX_SHARE_TO_CLOSE, MOVES_TO_CLOSE * tasks / cooling.length()));
    return 1 - (1 - progress()) / share;
  }

  private double progress() {
    return Math.min(1, cooling.progress());
  }

  private double temperature() {
    return HOTTEST * Math.pow(COLDEST / HOTTEST, progress());
  }

  private double strictness() {
    return Math.pow(FINAL_STRICTNESS, progress());
  }
}
