package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Names an operation, in a request or a result. */
@Schema(description = "Names an operation.")
public record OperationRef(
    @Schema(description = "The id of its order.", requiredMode = REQUIRED) @Nullable String order,
    @Schema(
            description =
                "Its id in that order. A `sequence` may leave it out if the order comes to the machine only once.")
        @Nullable String operation) {}
