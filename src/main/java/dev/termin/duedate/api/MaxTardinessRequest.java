package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.error.Remark;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.time.Timeline;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders whose quotes are balanced against the worst delay. */
@Schema(
    description =
        "Finds the rule's parameters with the least slackCost(q) + multiplierCost(k) + exponentCost(c) + α·max T. Work may be interrupted when an order is released.")
public record MaxTardinessRequest(
    @Schema(description = "The orders; at least one.", requiredMode = REQUIRED)
        @Nullable List<InterruptibleOrder> orders,
    @Schema(description = "Which orders must come before which.")
        @Nullable List<OrderPrecedence> precedences,
    @Schema(
            description =
                "The due date: `SLK` r + p + q, `TWK` kp, `TWK_POWER` kp^c, `PPW` kp + q.",
            requiredMode = REQUIRED)
        @Nullable Rule rule,
    @Schema(description = "α, the cost per unit of the worst delay. Default 1.", minimum = "0")
        @Nullable Double tardinessRate,
    @Schema(description = "The convex cost of q. Default none.") @Nullable CostFunction slackCost,
    @Schema(description = "The convex cost of k. Default none.")
        @Nullable CostFunction multiplierCost,
    @Schema(description = "The convex cost of c. Default none.")
        @Nullable CostFunction exponentCost,
    @Schema(description = "c lies from 1 to this. Default 3.", minimum = "1")
        @Nullable Double maxExponent,
    @Nullable Timeline timeline,
    @Valid @Nullable SolveOptions<DueDateMethod> options,
    @Nullable List<Remark> warnings,
    @Schema(
            description =
                "Whether `TWK`, `TWK_POWER` and `PPW` count from each order's release, as `SLK` always does. Default false: from time 0.")
        @Nullable Boolean fromRelease)
    implements DueDateRequest {

  /** The rules that a caller can choose from. */
  public enum Rule {
    SLK,
    TWK,
    TWK_POWER,
    PPW
  }

  /** An order of the request. */
  @Schema(description = "An order that can be put aside and taken up again.")
  public record InterruptibleOrder(
      @Nullable String id,
      @Nullable Double duration,
      @Nullable Double release,
      @Nullable String releaseAt)
      implements OrderFields.Released {}
}
