package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.request.Needs;
import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to do a task. */
@Schema(description = "One way to do the task.")
public record TaskMode(
    @Schema(
            description = "Unique in its task. Default: its position, `1`, `2` and so on.",
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "How much working time it takes.", requiredMode = REQUIRED, minimum = "0")
        @Nullable Double duration,
    @Nullable Map<String, Double> demands,
    @Nullable Map<String, Double> consumes,
    @Nullable Map<String, Double> produces,
    @Schema(description = "What it costs to choose it. Default 0.", minimum = "0")
        @Nullable Double cost)
    implements Needs {}
