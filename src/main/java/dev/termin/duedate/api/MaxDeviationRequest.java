package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.time.Timeline;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders whose ends are to be predicted by a straight line. */
@Schema(
    description =
        "Finds k and q for due dates kp + q, and a sequence without idle time, with the least largest distance between an end and its due date.")
public record MaxDeviationRequest(
    @Schema(description = "The orders; at least one.", requiredMode = REQUIRED)
        @Nullable List<PlainOrder> orders,
    @Nullable Timeline timeline,
    @Valid @Nullable SolveOptions<DueDateMethod> options,
    @Nullable List<Remark> warnings)
    implements DueDateRequest {

  /** An order of the request. */
  @Schema(description = "An order that has only its work.")
  public record PlainOrder(@Nullable String id, @Nullable Double duration) implements OrderFields {}
}
