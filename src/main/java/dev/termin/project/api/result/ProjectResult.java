package dev.termin.project.api.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.termin.core.Score;
import dev.termin.planning.result.Bottleneck;
import dev.termin.planning.result.MaterialStock;
import dev.termin.planning.result.ResourceUsage;
import dev.termin.planning.result.ScheduleCosts;
import dev.termin.web.error.Remark;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.ProblemResult;
import dev.termin.web.result.ScheduleSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller gets for a project. */
@Schema(description = "A checked schedule, or why there is none. ")
public record ProjectResult(
    @JsonUnwrapped Outcome outcome,
    @Schema(
            description =
                "Starts are multiples of it. `status` and `lowerBound` speak of such schedules.")
        @Nullable Double timeStep,
    @Nullable ScheduleSummary summary,
    @Schema(description = "The end of the last task.") @Nullable Double makespan,
    @Schema(description = "`makespan` as a date and time, with a `timeline`.")
        @Nullable String makespanAt,
    @Schema(description = "The sum of all penalties.") @Nullable Double totalPenalty,
    @Nullable ScheduleCosts costs,
    @Schema(
            description =
                "One row per task, in the request's order. Absent if there is no schedule.")
        @Nullable List<ScheduledTask> schedule,
    @Schema(description = "With a plan: the planned tasks that get another start or mode.")
        @Nullable List<MovedTask> moved,
    @Schema(description = "For each late task, what it waited for. The latest is first.")
        @Nullable List<TaskDelay> delays,
    @Schema(description = "The resources and materials that late work waited for, the worst first.")
        @Nullable List<Bottleneck> bottlenecks,
    @Schema(
            description = "The most tasks that no precedence puts in sequence.",
            requiredMode = REQUIRED)
        int width,
    @Schema(
            description =
                "The fewest chains of task ids that cover all tasks. In a chain each task must precede the next.",
            requiredMode = REQUIRED)
        List<List<String>> chains,
    @Schema(description = "Each resource's usage over time.")
        @Nullable List<ResourceUsage> resources,
    @Schema(description = "With materials: the stock of each over time.")
        @Nullable List<MaterialStock> materials,
    @Schema(
            description =
                "With `INFEASIBLE`: a small set of the request's constraints that cannot all hold.")
        @Nullable List<Remark> conflict,
    @Schema(description = "What was rounded or assumed.", requiredMode = REQUIRED)
        List<Remark> warnings)
    implements ProblemResult {

  @Override
  public Score ties() {
    return ScheduleSummary.ties(totalPenalty, summary, ScheduleCosts.totalOf(costs));
  }

  /** A row of the schedule. */
  @Schema(description = "When a task runs.")
  public record ScheduledTask(
      @Schema(description = "The task's id.", requiredMode = REQUIRED) String task,
      @Schema(description = "Its name, if it has one.") @Nullable String name,
      @Schema(description = "With `modes`: the id of the chosen one.") @Nullable String mode,
      @Schema(description = "When it starts.", requiredMode = REQUIRED) double start,
      @Schema(description = "When it ends.", requiredMode = REQUIRED) double end,
      @Schema(description = "`start` as a date and time, with a `timeline`.")
          @Nullable String startAt,
      @Schema(description = "`end` as a date and time, with a `timeline`.") @Nullable String endAt,
      @Schema(description = "With a target: how long before `dueFrom` it is.")
          @Nullable Double earliness,
      @Schema(description = "With a target: how long after `due` it is.")
          @Nullable Double tardiness,
      @Schema(description = "With a target: the base cost plus the cost of being early or late.")
          @Nullable Double penalty,
      @Schema(
              description =
                  "How much later, in elapsed time, it could start without a later makespan or a missed limit, with each resource serving its tasks in the same order. Absent once it has begun.")
          @Nullable Double totalSlack,
      @Schema(description = "Whether `totalSlack` is 0.") @Nullable Boolean critical) {}

  /** A task that leaves the plan. */
  @Schema(description = "A planned task that gets another start or mode.")
  public record MovedTask(
      @Schema(description = "The task's id.", requiredMode = REQUIRED) String task,
      @Schema(description = "Its start in today's plan.", requiredMode = REQUIRED)
          double plannedStart,
      @Schema(description = "`plannedStart` as a date and time, with a `timeline`.")
          @Nullable String plannedStartAt,
      @Schema(description = "Its new start.", requiredMode = REQUIRED) double start,
      @Schema(description = "`start` as a date and time, with a `timeline`.")
          @Nullable String startAt) {}
}
