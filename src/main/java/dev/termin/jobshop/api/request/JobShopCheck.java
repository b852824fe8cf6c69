package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.CheckRequest;
import dev.termin.web.request.GivenPiece;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a check. */
@Schema(description = "A job shop, and the caller's own schedule for it.")
public record JobShopCheck(
    @Schema(requiredMode = REQUIRED) @Valid @Nullable JobShopRequest problem,
    @Schema(description = "One row per operation, in any sequence.", requiredMode = REQUIRED)
        @Nullable List<GivenOperation> schedule)
    implements CheckRequest<JobShopRequest> {

  /** A row. It has every field of a result's row, so that those can be sent back as they are. */
  @Schema(description = "When and where the caller runs an operation.")
  public record GivenOperation(
      @Schema(description = "The id of its order.", requiredMode = REQUIRED) @Nullable String order,
      @Schema(description = "Its id in that order. Needed if the order has several.")
          @Nullable String operation,
      @Schema(description = "The id of its machine. Needed if it has a choice.")
          @Nullable String machine,
      @Schema(description = "The id of its alternative. Needed if two share its machine.")
          @Nullable String alternative,
      @Schema(description = "Its unit of the machine, from 1. Default: one that is free.")
          @Nullable Integer unit,
      @Schema(description = "When it starts. This or `startAt` is required.")
          @Nullable Double start,
      @Schema(description = "`start` as a date-time.") @Nullable String startAt,
      @Schema(description = "When it ends. If given, it must follow from the start.")
          @Nullable Double end,
      @Schema(description = "`end` as a date-time.") @Nullable String endAt,
      @Schema(description = IGNORED) @Nullable Double setupStart,
      @Schema(description = IGNORED) @Nullable String setupStartAt,
      @Schema(description = IGNORED) @Nullable List<GivenPiece> pieces,
      @Schema(description = IGNORED) @Nullable Double earliness,
      @Schema(description = IGNORED) @Nullable Double tardiness,
      @Schema(description = IGNORED) @Nullable Double penalty) {
    private static final String IGNORED = "Ignored: it follows from the starts.";
  }
}
