package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A precedence of a request. */
@Schema(description = "One operation must end before another starts.")
public record ShopPrecedence(
    @Schema(
            description = "What ends first. With no `operation`, the order's last.",
            requiredMode = REQUIRED)
        @Nullable OperationRef before,
    @Schema(
            description = "What starts afterwards. With no `operation`, the order's first.",
            requiredMode = REQUIRED)
        @Nullable OperationRef after,
    @Schema(description = "The least wait between them. Default 0.", minimum = "0")
        @Nullable Double lag) {}
