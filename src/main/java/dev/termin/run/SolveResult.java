package dev.termin.run;

import dev.termin.core.Score;
import dev.termin.core.Status;
import org.jspecify.annotations.Nullable;

/** What every problem's result has. */
public interface SolveResult {
  Status status();

  @Nullable Double objective();

  @Nullable Double lowerBound();

  @Nullable Double gap();

  /** What decides between results with the same objective, where the problem has such ties. */
  default Score ties() {
    return Score.UNKNOWN;
  }

  /** What found the schedule: one of the service's own fixed texts, never the user's. */
  String method();

  /** The share of an objective that its bound leaves in doubt. */
  static double gapBetween(double objective, double lowerBound) {
    return (objective - lowerBound) / Math.max(Math.abs(objective), 1e-9);
  }
}
