package dev.termin.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A result's piece, sent back in a row of a schedule that is to be checked. */
@Schema(description = "A span of uninterrupted work, as a result gave it.")
public record GivenPiece(
    @Schema(description = "When it starts.") @Nullable Double start,
    @Schema(description = "When it ends.") @Nullable Double end,
    @Schema(description = "`start` as a date.") @Nullable String startAt,
    @Schema(description = "`end` as a date.") @Nullable String endAt) {}
