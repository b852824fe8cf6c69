package dev.termin.scheduling.model;

/**
 * What it costs that a task leaves its plan.
 *
 * @param rate for each of the caller's units between its start and the planned one
 */
public record MoveCost(double fixed, double rate) {
  public static final MoveCost NONE = new MoveCost(0, 0);

  public boolean isFree() {
    return fixed == 0 && rate == 0;
  }
}
