package dev.termin.planning.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A span of time in a request. */
public interface Period {
  @Schema(description = "When it begins. This or `fromAt` is required.")
  @Nullable Double from();

  @Schema(description = "`from` as a date-time.")
  @Nullable String fromAt();

  @Schema(description = "When it ends. This or `toAt` is required.")
  @Nullable Double to();

  @Schema(description = "`to` as a date-time.")
  @Nullable String toAt();
}
