package dev.termin.jobshop.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.jobshop.model.DueOn;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An operation of a request. */
@Schema(description = "One step of an order, on one machine.")
public record ShopOperation(
    @Schema(
            description = "Unique in its order. Default: its position, `1`, `2` and so on.",
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "The id of its machine.", requiredMode = REQUIRED)
        @Nullable String machine,
    @Schema(
            description = "How long it takes. With 0 it needs no machine time.",
            requiredMode = REQUIRED,
            minimum = "0")
        @Nullable Double duration,
    @Nullable Double release,
    @Nullable Double deadline,
    @Nullable Double due,
    @Nullable Double dueFrom,
    @Nullable DueOn dueOn,
    @Nullable CostFunction earliness,
    @Nullable CostFunction tardiness,
    @Nullable Double baseCost)
    implements Timing {

  /** An operation with no limits and no target. */
  static ShopOperation of(String machine, double duration) {
    return new ShopOperation(
        null, machine, duration, null, null, null, null, null, null, null, null);
  }
}
