package dev.termin.jobshop.api.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.planning.result.DelayExport;
import dev.termin.planning.result.WaitRow;
import dev.termin.scheduling.explain.Wait;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A wait in a shop. */
@Schema(
    description =
        "Time that an operation waits, for one cause. `behind` is the last operation that it waits for, if any.")
public record OperationWait(
    @Schema(description = "The operation's id in its order.", requiredMode = REQUIRED)
        String operation,
    double duration,
    Wait.Cause cause,
    @Nullable String id,
    @Nullable OperationRef behind)
    implements WaitRow {
  /** As a row of the sheet of delays. */
  public DelayExport.Line line(String order, @Nullable Double tardiness) {
    return new DelayExport.Line(
        order,
        tardiness,
        operation,
        this,
        behind == null ? null : behind.order(),
        behind == null ? null : behind.operation());
  }
}
