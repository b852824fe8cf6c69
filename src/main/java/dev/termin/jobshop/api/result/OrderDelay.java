package dev.termin.jobshop.api.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.result.DelayExport;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;

/** Why an order is late. */
@Schema(description = "A late order, and what it waited for.")
public record OrderDelay(
    @Schema(description = "The order's id.", requiredMode = REQUIRED) String order,
    @Schema(description = "How late it is, over all its targets.", requiredMode = REQUIRED)
        double tardiness,
    @Schema(
            description =
                "They add up to the time from its release to its end, less the time in which it is worked on.",
            requiredMode = REQUIRED)
        List<OperationWait> waits) {
  /** As rows of the sheet of delays. */
  public Stream<DelayExport.Line> lines() {
    return waits.stream().map(wait -> wait.line(order, tardiness));
  }
}
