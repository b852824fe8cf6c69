package dev.termin.web.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.core.Score;
import dev.termin.scheduling.check.Evaluation;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The figures by which a planner compares two schedules. */
@Schema(description = "The figures by which a planner compares two schedules.")
public record ScheduleSummary(
    @Schema(description = "How many orders pass a `due`.", requiredMode = REQUIRED) int lateOrders,
    @Schema(description = "The time by which they do, added up.", requiredMode = REQUIRED)
        double totalTardiness,
    @Schema(description = "The time that all setups take.", requiredMode = REQUIRED)
        double setupTime,
    @Schema(
            description = "How much planned work gets another start or machine.",
            requiredMode = REQUIRED)
        int moves) {

  /**
   * The ties of a result in their rank; unknown if it has no schedule, or is older than they are.
   */
  public static Score ties(
      @Nullable Double totalPenalty, @Nullable ScheduleSummary summary, double otherCosts) {
    return totalPenalty == null || summary == null
        ? Score.UNKNOWN
        : Score.of(totalPenalty, summary.moves, otherCosts, summary.setupTime);
  }

  public static ScheduleSummary of(Evaluation score, long moves) {
    return new ScheduleSummary(
        score.lateOrders(), score.totalTardiness(), score.setupTime(), (int) moves);
  }
}
