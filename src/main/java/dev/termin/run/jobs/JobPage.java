package dev.termin.run.jobs;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the list of jobs. */
@Schema(description = "A page of jobs, the newest first.")
public record JobPage(
    @Schema(description = "The jobs.", requiredMode = REQUIRED) List<Job> jobs,
    @Schema(description = "Pass it as `cursor` to get the next page. Absent on the last.")
        @Nullable Long nextCursor) {}
