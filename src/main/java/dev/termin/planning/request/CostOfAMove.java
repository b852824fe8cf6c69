package dev.termin.planning.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The price of leaving today's plan. */
@Schema(description = "What it costs that planned work gets another start or machine.")
public record CostOfAMove(
    @Schema(description = "For each move. Default 0.", minimum = "0") @Nullable Double fixed,
    @Schema(
            description =
                "For each unit of time between the new start and `plannedStart`. Default 0.",
            minimum = "0")
        @Nullable Double rate) {}
