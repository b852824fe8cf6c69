package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.request.Needs;
import dev.termin.planning.request.ReportedWork;
import dev.termin.planning.request.Timing;
import dev.termin.scheduling.model.DueOn;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A task of a request. */
@Schema(description = "Work that proceeds while its calendar and its resources are open.")
public record ProjectTask(
    @Schema(
            description = "Unique among the tasks.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "What people call it. Its row repeats this.") @Nullable String name,
    @Schema(
            description =
                "How much working time it takes. With 0 it is a milestone, and holds no resource. Required without `modes`.",
            minimum = "0")
        @Nullable Double duration,
    @Schema(description = "In place of `duration`: one of them is chosen.")
        @Nullable List<TaskMode> modes,
    @Nullable Map<String, Double> demands,
    @Nullable Map<String, Double> consumes,
    @Nullable Map<String, Double> produces,
    @Schema(description = "The ids of the tasks that must end before it starts.")
        @Nullable List<String> predecessors,
    @Schema(description = "An id in `calendars`, in place of the project's calendar.")
        @Nullable String calendar,
    @Schema(description = "Whether it goes on round the clock, as curing does. Default false.")
        @Nullable Boolean elapsed,
    @Schema(description = "Whether it may stop over a break and resume. Default true.")
        @Nullable Boolean pausable,
    @Nullable Double release,
    @Nullable String releaseAt,
    @Nullable Double deadline,
    @Nullable String deadlineAt,
    @Nullable Double due,
    @Nullable String dueAt,
    @Nullable Double dueFrom,
    @Nullable String dueFromAt,
    @Nullable DueOn dueOn,
    @Nullable CostFunction earliness,
    @Nullable CostFunction tardiness,
    @Nullable Double baseCost,
    @Schema(description = "Its start in today's plan, which it keeps unless a move pays.")
        @Nullable Double plannedStart,
    @Schema(description = "`plannedStart` as a date and time.") @Nullable String plannedStartAt,
    @Schema(
            description =
                "The id of its mode in today's plan. Without it, any mode counts as planned.")
        @Nullable String plannedMode,
    @Schema(
            description =
                "Hard limit: it keeps its `plannedStart` and `plannedMode`. Default: false.")
        @Nullable Boolean pinned,
    @Nullable Double actualStart,
    @Nullable String actualStartAt,
    @Nullable Double actualEnd,
    @Nullable String actualEndAt,
    @Nullable Double remaining)
    implements Timing, Needs, ReportedWork {

  /** A task with no calendar, target or plan. One mode alone is stated on the task itself. */
  public static ProjectTask of(
      String id, List<TaskMode> modes, List<String> predecessors, @Nullable Double release) {
    TaskMode only =
        modes.size() == 1 ? modes.get(0) : new TaskMode(null, null, null, null, null, null);
    return new ProjectTask(
        id,
        null,
        only.duration(),
        modes.size() == 1 ? null : modes,
        only.demands(),
        only.consumes(),
        only.produces(),
        predecessors,
        null,
        null,
        null,
        release,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }
}
