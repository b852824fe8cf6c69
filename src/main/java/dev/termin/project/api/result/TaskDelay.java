package dev.termin.project.api.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.result.DelayExport;
import dev.termin.planning.result.WaitRow;
import dev.termin.scheduling.explain.Wait;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why a task is late. */
@Schema(description = "A late task, and what it waited for.")
public record TaskDelay(
    @Schema(description = "The task's id.", requiredMode = REQUIRED) String task,
    @Schema(description = "How late it is.", requiredMode = REQUIRED) double tardiness,
    @Schema(
            description = "They add up to the time from its release to its end, less its work.",
            requiredMode = REQUIRED)
        List<TaskWait> waits) {

  /** As rows of the sheet of delays. */
  public Stream<DelayExport.Line> lines() {
    return waits.stream()
        .map(wait -> new DelayExport.Line(task, tardiness, null, wait, wait.behind(), null));
  }

  /** A wait in a project. */
  @Schema(description = "Time that a task waits, for one cause.")
  public record TaskWait(
      double duration,
      Wait.Cause cause,
      @Nullable String id,
      @Schema(description = "The id of the last task that it waits for, if any.")
          @Nullable String behind)
      implements WaitRow {}
}
