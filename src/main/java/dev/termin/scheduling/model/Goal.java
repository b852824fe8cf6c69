package dev.termin.scheduling.model;

/**
 * What makes one schedule better than another: the objective, then the total penalty, the moves,
 * the other costs, the setup time, and last the placement.
 *
 * @param maxMoves a schedule with more does not count
 */
public record Goal(Objective objective, Placement placement, MoveCost moveCost, int maxMoves) {
  public static final int ANY_MOVES = Integer.MAX_VALUE;

  public Goal(Objective objective, Placement placement, MoveCost moveCost) {
    this(objective, placement, moveCost, ANY_MOVES);
  }

  public static Goal of(Objective objective) {
    return new Goal(objective, Placement.EARLY, MoveCost.NONE);
  }

  public Goal with(Objective newObjective) {
    return new Goal(newObjective, placement, moveCost, maxMoves);
  }
}
