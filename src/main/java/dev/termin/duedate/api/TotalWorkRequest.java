package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.time.Timeline;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders that are quoted a multiple of their work. */
@Schema(
    description =
        "Finds the multiplier k for due dates kp, and a schedule, with the least γk + Σ (αE + βT).")
public record TotalWorkRequest(
    @Schema(description = "The orders; at least one.", requiredMode = REQUIRED)
        @Nullable List<TotalWorkOrder> orders,
    @Schema(description = "α, the cost per unit of time early. Default 1.", minimum = "0")
        @Nullable Double earlinessRate,
    @Schema(description = "β, the cost per unit of time late. Default 1.", minimum = "0")
        @Nullable Double tardinessRate,
    @Schema(description = "γ, the cost per unit of the multiplier. Default 0.", minimum = "0")
        @Nullable Double multiplierRate,
    @Nullable Timeline timeline,
    @Valid @Nullable SolveOptions<DueDateMethod> options,
    @Nullable List<Remark> warnings)
    implements DueDateRequest {

  /** An order of the request. */
  @Schema(description = "An order whose quote follows from its work.")
  public record TotalWorkOrder(
      @Nullable String id,
      @Nullable Double duration,
      @Nullable Double earlinessRate,
      @Nullable Double tardinessRate)
      implements OrderFields.Rated {}
}
