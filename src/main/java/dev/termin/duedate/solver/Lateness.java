package dev.termin.duedate.solver;

import dev.termin.duedate.model.CheckedPlan;

/** How far an end lies behind a due date that was computed from it. */
public final class Lateness {
  /** Times closer than this share of their size differ by the rounding of a few steps. */
  public static final double ROUNDING = CheckedPlan.ON_TIME;

  private Lateness() {}

  /** Negative if early, and 0 if it is only rounding, which a high rate would turn into a cost. */
  public static double of(double end, double due) {
    double late = end - due;
    return Math.abs(late) <= ROUNDING * end ? 0 : late;
  }
}
