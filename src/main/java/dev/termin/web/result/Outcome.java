package dev.termin.web.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.core.Status;
import dev.termin.run.SolveResult;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The fields with which every result begins. */
public record Outcome(
    @Schema(
            description =
                "`OPTIMAL` and `INFEASIBLE` are proved. `FEASIBLE`: a better schedule may exist. `UNKNOWN`: none was found in time.",
            requiredMode = REQUIRED)
        Status status,
    @Schema(description = "The value of the schedule, recomputed from it.")
        @Nullable Double objective,
    @Schema(description = "It is proved that no schedule has a lower value.")
        @Nullable Double lowerBound,
    @Schema(description = "(objective − lowerBound) / max(abs(objective), 1e-9).")
        @Nullable Double gap,
    @Schema(
            description = "What found the schedule, or the proof that there is none.",
            requiredMode = REQUIRED)
        String method,
    @Schema(description = "How long the solve took.", requiredMode = REQUIRED)
        double solveSeconds) {

  /** The solver's arithmetic and the checker's may differ in the last digits. */
  private static final double ROUNDING = 1e-6;

  /**
   * Sums up a solve. Throws rather than let a claim leave that the schedule refutes.
   *
   * @param objective recomputed from the schedule; null if there is none
   * @param bound the solver's, which is left out unless it is finite
   */
  public static Outcome of(
      Status status, @Nullable Double objective, double bound, String method, Duration elapsed) {
    double seconds = Math.round(elapsed.toNanos() / 1e3) / 1e6;
    if (objective == null) {
      boolean bounded = status != Status.INFEASIBLE && Double.isFinite(bound);
      return new Outcome(status, null, bounded ? bound : null, null, method, seconds);
    }
    double excess = status == Status.OPTIMAL ? Math.abs(bound - objective) : bound - objective;
    if (excess > ROUNDING * Math.max(1, Math.abs(objective))) {
      throw new IllegalStateException(
          "%s claims %s with the bound %s for a schedule worth %s"
              .formatted(method, status, bound, objective));
    }
    double lowerBound = status == Status.OPTIMAL ? objective : Math.min(bound, objective);
    if (!Double.isFinite(lowerBound)) {
      return new Outcome(status, objective, null, null, method, seconds);
    }
    double gap = SolveResult.gapBetween(objective, lowerBound);
    return new Outcome(status, objective, lowerBound, gap, method, seconds);
  }
}
