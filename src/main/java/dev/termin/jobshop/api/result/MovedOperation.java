package dev.termin.jobshop.api.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.jobshop.api.request.OperationRef;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An operation that leaves the plan. A stored quote may have no more than its name. */
@Schema(description = "A planned operation that gets another start or machine.")
public record MovedOperation(
    @Schema(description = "The id of its order.", requiredMode = REQUIRED) String order,
    @Schema(description = "Its id in that order.", requiredMode = REQUIRED) String operation,
    @Schema(description = "Its machine in today's plan.") @Nullable String plannedMachine,
    @Schema(description = "Its start in today's plan.") @Nullable Double plannedStart,
    @Schema(description = "With a timeline: `plannedStart` as a date-time.")
        @Nullable String plannedStartAt,
    @Schema(description = "Its new machine.") @Nullable String machine,
    @Schema(description = "Its new start.") @Nullable Double start,
    @Schema(description = "With a timeline: `start` as a date-time.") @Nullable String startAt) {

  /** The operations that a result lists as moved. */
  public static Set<OperationRef> names(@Nullable List<MovedOperation> moved) {
    return Objects.requireNonNullElse(moved, List.<MovedOperation>of()).stream()
        .map(it -> new OperationRef(it.order, it.operation))
        .collect(Collectors.toSet());
  }
}
