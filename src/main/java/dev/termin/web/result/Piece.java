package dev.termin.web.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.time.RequestClock;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A part of work that is interrupted. */
@Schema(description = "A span of uninterrupted work.")
public record Piece(
    @Schema(description = "When it starts.", requiredMode = REQUIRED) double start,
    @Schema(description = "When it ends.", requiredMode = REQUIRED) double end,
    @Schema(description = "`start` as a date, with a `timeline`.", format = "date-time")
        @Nullable String startAt,
    @Schema(description = "`end` as a date, with a `timeline`.", format = "date-time")
        @Nullable String endAt) {

  public static Piece of(double start, double end, RequestClock clock) {
    return new Piece(start, end, clock.at(start), clock.at(end));
  }
}
