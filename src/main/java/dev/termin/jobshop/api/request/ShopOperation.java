package dev.termin.jobshop.api.request;

import dev.termin.planning.request.ReportedWork;
import dev.termin.planning.request.Timing;
import dev.termin.scheduling.model.DueOn;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operation of a request. */
@Schema(description = "One step of an order.")
public record ShopOperation(
    @Schema(
            description = "Unique in its order. Default: its position, `1`, `2` and so on.",
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(
            description =
                "The id of its machine. Without one, and without `alternatives`, it takes time and no machine.")
        @Nullable String machine,
    @Schema(
            description =
                "The working time that it takes. With 0 it needs no machine time. Required without `durationPerUnit` or `alternatives`.",
            minimum = "0")
        @Nullable Double duration,
    @Schema(description = "In place of `machine` and `duration`: one of them is chosen.")
        @Nullable List<ShopAlternative> alternatives,
    @Schema(
            description =
                "Decides the setups before and after it. Without one it has none but the machine's `defaultSetup`.")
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
    @Nullable Double baseCost,
    @Nullable Double durationPerUnit,
    @Nullable Map<String, Double> demands,
    @Nullable Map<String, Double> consumes,
    @Nullable Map<String, Double> produces,
    @Schema(
            description =
                "An id in `calendars`. It proceeds only while that, its machine and its resources are open.")
        @Nullable String calendar,
    @Schema(
            description =
                "The ids of the operations that it comes after, in place of the listed one. The last listed operation must come after all others.")
        @Nullable List<String> after,
    @Schema(
            description =
                "The next operation may start once so many pieces are done. Both need a `durationPerUnit`.")
        @Nullable Double transferQuantity,
    @Schema(
            description =
                "The least elapsed time from its end, or that of a batch, to the next operation's start. Default 0.",
            minimum = "0")
        @Nullable Double waitAfter,
    @Schema(
            description = "The most elapsed time from its end to the next operation's start.",
            minimum = "0")
        @Nullable Double maxWaitAfter,
    @Schema(
            description =
                "Its unit of the machine in today's plan, from 1. Without it, any unit counts as planned.")
        @Nullable Integer plannedUnit,
    @Schema(
            description =
                "The id of its alternative in today's plan. Without it, any on the planned machine counts as planned.")
        @Nullable String plannedAlternative,
    @Nullable Double actualStart,
    @Nullable String actualStartAt,
    @Nullable Double actualEnd,
    @Nullable String actualEndAt,
    @Nullable Double remaining)
    implements Timing, Work, ReportedWork {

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

  /** The same with another place in today's plan. */
  public ShopOperation withPlan(
      @Nullable Double start,
      @Nullable String startAt,
      @Nullable String on,
      @Nullable Integer unit,
      @Nullable String alternative) {
    return new ShopOperation(
        id,
        machine,
        duration,
        alternatives,
        family,
        pausable,
        start,
        startAt,
        on,
        pinned,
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
        durationPerUnit,
        demands,
        consumes,
        produces,
        calendar,
        after,
        transferQuantity,
        waitAfter,
        maxWaitAfter,
        unit,
        alternative,
        actualStart,
        actualStartAt,
        actualEnd,
        actualEndAt,
        remaining);
  }

  private static ShopOperation plain(
      @Nullable String machine,
      @Nullable Double duration,
      @Nullable List<ShopAlternative> choices) {
    return new ShopOperation(
        null, machine, duration, choices, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, null);
  }
}
