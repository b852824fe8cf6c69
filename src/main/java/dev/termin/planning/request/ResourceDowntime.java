package dev.termin.planning.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A resource's downtime in a request. */
@Schema(
    description =
        "A span in which some or all of a resource is away. Work does not pause for it. Spans that overlap add up, to at most the capacity.")
public record ResourceDowntime(
    @Nullable Double from,
    @Nullable String fromAt,
    @Nullable Double to,
    @Nullable String toAt,
    @Schema(description = "How much is away. Default: all of it.", minimum = "0")
        @Nullable Double amount)
    implements Period {}
