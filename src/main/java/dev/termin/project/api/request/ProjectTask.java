package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A task of a request. */
@Schema(description = "Work that runs without a break, except for those of the calendar.")
public record ProjectTask(
    @Schema(
            description = "Unique among the tasks.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(
            description =
                "How much working time it takes. With 0 it is a milestone, and uses nothing.",
            requiredMode = REQUIRED,
            minimum = "0")
        @Nullable Double duration,
    @Schema(description = "How much it holds of each resource, by the resource's id.")
        @Nullable Map<String, Double> demands,
    @Schema(description = "The ids of the tasks that must end before it starts.")
        @Nullable List<String> predecessors,
    @Schema(description = "Hard limit: it starts no sooner.") @Nullable Double release,
    @Schema(description = "`release` as a date and time.") @Nullable String releaseAt,
    @Schema(description = "Hard limit: it ends no later.") @Nullable Double deadline,
    @Schema(description = "`deadline` as a date and time.") @Nullable String deadlineAt,
    @Schema(description = "Its start in today's plan, which it keeps unless a move pays.")
        @Nullable Double plannedStart,
    @Schema(description = "`plannedStart` as a date and time.") @Nullable String plannedStartAt,
    @Schema(description = "Hard limit: it starts at its `plannedStart`. Default: false.")
        @Nullable Boolean pinned) {}
