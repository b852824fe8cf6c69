package dev.termin.scheduling.model;

/**
 * What makes one schedule better than another: the objective, then the total penalty, the moves,
 * the setup time, and last the placement.
 */
public record Goal(Objective objective, Placement placement) {
  public static Goal of(Objective objective) {
    return new Goal(objective, Placement.EARLY);
  }
}
