package dev.termin.planning.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.scheduling.explain.Wait;
import io.swagger.v3.oas.annotations.media.Schema;

/** Something that late work waited for. */
@Schema(description = "A machine, resource or material that late work waited for.")
public record Bottleneck(
    @Schema(description = "Its id.", requiredMode = REQUIRED) String id,
    @Schema(
            description = "`MACHINE`, with its setups, `RESOURCE` or `MATERIAL`.",
            requiredMode = REQUIRED)
        Wait.Cause cause,
    @Schema(description = "How long late work waited for it, added up.", requiredMode = REQUIRED)
        double delay) {}
