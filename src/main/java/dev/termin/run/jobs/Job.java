package dev.termin.run.jobs;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.core.Status;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job as its owner sees it, in answers, events and callbacks. */
@Schema(description = "An asynchronous solve.")
public record Job(
    @Schema(description = "Its id.", requiredMode = REQUIRED) String id,
    @Schema(description = "The problem, as in its path.", requiredMode = REQUIRED) String problem,
    @Schema(
            description =
                "`COMPLETED`, `CANCELLED` and `FAILED` are final. A job whose replica stops is `QUEUED` again.",
            requiredMode = REQUIRED)
        JobState state,
    @Schema(description = "When it was accepted.", requiredMode = REQUIRED) Instant submittedAt,
    @Schema(description = "When it first ran.") @Nullable Instant startedAt,
    @Schema(description = "When it ended.") @Nullable Instant finishedAt,
    @Schema(description = "The status of the best result so far. Absent before the first.")
        @Nullable Status status,
    @Schema(description = "The value of the best schedule so far.") @Nullable Double objective,
    @Schema(description = "It is proved that no schedule has a lower value.")
        @Nullable Double lowerBound,
    @Schema(description = "(objective − lowerBound) / max(abs(objective), 1e-9).")
        @Nullable Double gap,
    @Schema(description = "The path of the best result so far.", requiredMode = REQUIRED)
        String resultUrl,
    @Schema(description = "With `FAILED`: why.") @Nullable String error) {

  /** The job for a caller who reaches the service under a path prefix. */
  public Job under(String prefix) {
    return new Job(
        id,
        problem,
        state,
        submittedAt,
        startedAt,
        finishedAt,
        status,
        objective,
        lowerBound,
        gap,
        prefix + resultUrl,
        error);
  }
}
