package dev.termin.jobshop.api.request;

import dev.termin.scheduling.model.DueOn;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation of a request. */
@Schema(description = "One step of an order, on one machine.")
public record ShopOperation(
    @Schema(
            description = "Unique in its order. Default: its position, `1`, `2` and so on.",
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "The id of its machine. Required without `alternatives`.")
        @Nullable String machine,
    @Schema(
            description =
                "The working time that it takes. With 0 it needs no machine time. Required without `alternatives`.",
            minimum = "0")
        @Nullable Double duration,
    @Schema(description = "In place of `machine` and `duration`: one of them is chosen.")
        @Nullable List<ShopAlternative> alternatives,
    @Schema(
            description =
                "Decides the setups before and after it. Without one it needs none and leaves none.")
        @Nullable String family,
    @Schema(
            description =
                "Whether it may stop over a break and resume, keeping the machine. Default true.")
        @Nullable Boolean pausable,
    @Schema(description = "Its start in today's plan, which it keeps unless a move pays.")
        @Nullable Double plannedStart,
    @Schema(description = "`plannedStart` as a date-time.") @Nullable String plannedStartAt,
    @Schema(
            description =
                "Its machine in today's plan. Needed only with a choice of `alternatives`.")
        @Nullable String plannedMachine,
    @Schema(description = "Whether it must keep its planned start and machine. Default false.")
        @Nullable Boolean pinned,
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
    @Nullable Double baseCost)
    implements Timing {

  /** An operation with no limits and no target. */
  public static ShopOperation of(String machine, double duration) {
    return plain(machine, duration, null);
  }

  public static ShopOperation on(ShopAlternative only) {
    return plain(only.machine(), only.duration(), null);
  }

  public static ShopOperation onOneOf(List<ShopAlternative> choices) {
    return plain(null, null, choices);
  }

  private static ShopOperation plain(
      @Nullable String machine,
      @Nullable Double duration,
      @Nullable List<ShopAlternative> choices) {
    return new ShopOperation(
        null, machine, duration, choices, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null);
  }
}
