package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.request.Timing;
import dev.termin.scheduling.model.DueOn;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order of a request. */
@Schema(description = "A route of operations. Its target applies to the last of them.")
public record ShopOrder(
    @Schema(
            description = "Unique among the orders.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(
            description =
                "They run in this sequence, unless they say otherwise in `after`; at least one.",
            requiredMode = REQUIRED)
        @Nullable List<ShopOperation> operations,
    @Nullable Double release,
    @Nullable String releaseAt,
    @Nullable Double deadline,
    @Nullable String deadlineAt,
    @Nullable Double due,
    @Nullable String dueAt,
    @Nullable Double dueFrom,
    @Nullable String dueFromAt,
    @Nullable DueOn dueOn,
    @Nullable CostFunction earliness,
    @Nullable CostFunction tardiness,
    @Nullable Double baseCost,
    @Schema(description = "How many pieces it has, for each `durationPerUnit`. Default 1.")
        @Nullable Double quantity,
    @Schema(
            description =
                "What each unit of time from its first start to its last end costs. Default 0.",
            minimum = "0")
        @Nullable Double flowRate)
    implements Timing {

  /** An order with no limits and no target. */
  public static ShopOrder of(String id, List<ShopOperation> operations) {
    return new ShopOrder(
        id,
        operations,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  public ShopOrder withOperations(List<ShopOperation> route) {
    return new ShopOrder(
        id,
        route,
        release,
        releaseAt,
        deadline,
        deadlineAt,
        due,
        dueAt,
        dueFrom,
        dueFromAt,
        dueOn,
        earliness,
        tardiness,
        baseCost,
        quantity,
        flowRate);
  }
}
