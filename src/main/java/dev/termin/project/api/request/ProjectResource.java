package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource of a request. */
@Schema(description = "Something that tasks hold while they run, and give back.")
public record ProjectResource(
    @Schema(
            description = "Unique among the resources.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(
            description = "How much of it there is at any one time.",
            requiredMode = REQUIRED,
            minimum = "0")
        @Nullable Double capacity,
    @Schema(description = "Leave, maintenance and other bookings.")
        @Nullable List<ResourceDowntime> downtime) {}
