package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A precedence of a due date request. */
@Schema(description = "One order must end before another starts.")
public record OrderPrecedence(
    @Schema(description = "The id of the order that ends first.", requiredMode = REQUIRED)
        @Nullable String before,
    @Schema(description = "The id of the order that starts afterwards.", requiredMode = REQUIRED)
        @Nullable String after) {}
