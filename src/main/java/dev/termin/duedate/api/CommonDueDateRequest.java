package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.time.Timeline;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders that are to share one due date. */
@Schema(description = "Finds one due date d and a schedule with the least Σ (αE + βT + γd).")
public record CommonDueDateRequest(
    @Schema(description = "The orders; at least one.", requiredMode = REQUIRED)
        @Nullable List<CommonOrder> orders,
    @Schema(description = "Which orders must come before which.")
        @Nullable List<OrderPrecedence> precedences,
    @Schema(description = "α, the cost per unit of time early. Default 1.", minimum = "0")
        @Nullable Double earlinessRate,
    @Schema(description = "β, the cost per unit of time late. Default 1.", minimum = "0")
        @Nullable Double tardinessRate,
    @Schema(
            description = "γ, what each order pays per unit of the due date. Default 0.",
            minimum = "0")
        @Nullable Double dueDateRate,
    @Schema(description = "Run the orders as they are listed. Default false.")
        @Nullable Boolean keepSequence,
    @Schema(description = "Fixes the due date, so that only the schedule is chosen.", minimum = "0")
        @Nullable Double dueDate,
    @Schema(description = "`dueDate` as a date, with a `timeline`.") @Nullable String dueDateAt,
    @Nullable Timeline timeline,
    @Valid @Nullable SolveOptions<DueDateMethod> options,
    @Nullable List<Remark> warnings)
    implements DueDateRequest {

  /** An order of the request. */
  @Schema(description = "An order that shares the due date.")
  public record CommonOrder(
      @Nullable String id,
      @Nullable Double duration,
      @Nullable Double release,
      @Nullable String releaseAt,
      @Nullable Double earlinessRate,
      @Nullable Double tardinessRate)
      implements OrderFields.Released, OrderFields.Rated {}
}
