package dev.termin.project.api.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A resource's downtime in a request. */
@Schema(
    description =
        "A span in which some or all of a resource is away. Spans that overlap add up, to at most the capacity.")
public record ResourceDowntime(
    @Schema(description = "When it begins. This or `fromAt` is required.") @Nullable Double from,
    @Schema(description = "`from` as a date and time.") @Nullable String fromAt,
    @Schema(description = "When it ends. This or `toAt` is required.") @Nullable Double to,
    @Schema(description = "`to` as a date and time.") @Nullable String toAt,
    @Schema(description = "How much is away. Default: all of it.", minimum = "0")
        @Nullable Double amount) {}
