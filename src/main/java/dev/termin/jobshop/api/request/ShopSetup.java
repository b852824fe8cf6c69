package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of a machine's changeovers. */
@Schema(description = "The machine's working time between operations of two families.")
public record ShopSetup(
    @Schema(description = "The family of the operation before.", requiredMode = REQUIRED)
        @Nullable String from,
    @Schema(description = "The family of the operation after.", requiredMode = REQUIRED)
        @Nullable String to,
    @Schema(description = "How long it takes.", requiredMode = REQUIRED, minimum = "0")
        @Nullable Double duration) {}
