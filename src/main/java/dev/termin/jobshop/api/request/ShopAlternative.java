package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of an operation's machines. */
@Schema(description = "A machine that can do the operation.")
public record ShopAlternative(
    @Schema(description = "The machine's id.", requiredMode = REQUIRED) @Nullable String machine,
    @Schema(description = "The working time that it takes there; above 0.", requiredMode = REQUIRED)
        @Nullable Double duration) {}
