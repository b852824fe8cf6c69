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

/** Orders that must all keep the date that they are quoted. */
@Schema(
    description =
        "Finds the slack q for due dates p + q that nothing misses, with the least earlinessCost(F) + slackCost(q). F is Σ wE, or Σ w·exp(ηE) with a `growth`.")
public record OnTimeRequest(
    @Schema(description = "The orders; at least one.", requiredMode = REQUIRED)
        @Nullable List<OnTimeOrder> orders,
    @Schema(description = "Which orders must come before which.")
        @Nullable List<OrderPrecedence> precedences,
    @Schema(
            description =
                "η, above 0: the cost of waiting in stock grows exponentially. Default: it is linear.")
        @Nullable Double growth,
    @Schema(description = "The cost of F. Default rate 1.") @Nullable CostFunction earlinessCost,
    @Schema(description = "The cost of q. Default none.") @Nullable CostFunction slackCost,
    @Nullable Timeline timeline,
    @Valid @Nullable SolveOptions<DueDateMethod> options,
    @Nullable List<Remark> warnings)
    implements DueDateRequest {

  /** An order of the request. */
  @Schema(description = "An order that may not be late.")
  public record OnTimeOrder(
      @Nullable String id,
      @Nullable Double duration,
      @Schema(description = "w, how much its waiting in stock counts. Default 1.", minimum = "0")
          @Nullable Double weight)
      implements OrderFields {}
}
