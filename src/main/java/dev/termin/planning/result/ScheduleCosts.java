package dev.termin.planning.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a schedule costs besides its penalties. */
@Schema(
    description =
        "The costs other than penalties. `TOTAL_COST` is their total and the total penalty.")
public record ScheduleCosts(
    @Schema(description = "Of the chosen alternatives or modes.", requiredMode = REQUIRED)
        double choices,
    @Schema(description = "Of the setups, by each machine's `setupRate`.", requiredMode = REQUIRED)
        double setups,
    @Schema(
            description = "Of the orders' time in the shop, by their `flowRate`.",
            requiredMode = REQUIRED)
        double flow,
    @Schema(description = "Of leaving today's plan, by the `moveCost`.", requiredMode = REQUIRED)
        double moves,
    @Schema(description = "The sum of these.", requiredMode = REQUIRED) double total) {

  /** Null if the request states none, and does not ask for them. */
  public static @Nullable ScheduleCosts of(Model model, Evaluation score) {
    return model.objective() == Objective.TOTAL_COST || model.hasOtherCosts()
        ? new ScheduleCosts(
            score.modeCosts(),
            score.setupCosts(),
            score.flowCosts(),
            score.moveCosts(),
            score.otherCosts())
        : null;
  }

  /** The total; 0 if there are none. */
  public static double totalOf(@Nullable ScheduleCosts costs) {
    return costs == null ? 0 : costs.total;
  }
}
