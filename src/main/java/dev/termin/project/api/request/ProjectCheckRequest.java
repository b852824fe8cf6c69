package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.CheckRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a check. */
@Schema(description = "A project, and your own schedule for it.")
public record ProjectCheckRequest(
    @Schema(requiredMode = REQUIRED) @Valid @Nullable ProjectRequest problem,
    @Schema(description = "One row per task, in any order.", requiredMode = REQUIRED)
        @Nullable List<TaskRow> schedule)
    implements CheckRequest<ProjectRequest> {

  /** A row to check. */
  @Schema(description = "When a task runs in your schedule.")
  public record TaskRow(
      @Schema(description = "The task's id.", requiredMode = REQUIRED) @Nullable String task,
      @Schema(description = "When it starts. This or `startAt` is required.")
          @Nullable Double start,
      @Schema(description = "`start` as a date and time.") @Nullable String startAt,
      @Schema(description = "When it ends. If given, it must fit the duration.")
          @Nullable Double end,
      @Schema(description = "`end` as a date and time.") @Nullable String endAt,
      @Schema(description = "The id of its mode. Needed if it has several.") @Nullable String mode,
      @Schema(description = IGNORED) @Nullable String name,
      @Schema(description = IGNORED) @Nullable Double earliness,
      @Schema(description = IGNORED) @Nullable Double tardiness,
      @Schema(description = IGNORED) @Nullable Double penalty,
      @Schema(description = IGNORED) @Nullable Double totalSlack,
      @Schema(description = IGNORED) @Nullable Boolean critical) {
    private static final String IGNORED = "Ignored: it follows from the task and its start.";
  }
}
