package dev.termin.jobshop.api.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.termin.core.Score;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.planning.result.Bottleneck;
import dev.termin.planning.result.MaterialStock;
import dev.termin.planning.result.ResourceUsage;
import dev.termin.planning.result.ScheduleCosts;
import dev.termin.web.error.Remark;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.Piece;
import dev.termin.web.result.ProblemResult;
import dev.termin.web.result.ScheduleSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller gets for a job shop. */
@Schema(description = "A checked schedule, or why there is none.")
public record JobShopResult(
    @JsonUnwrapped Outcome outcome,
    @Schema(
            description =
                "Starts are multiples of it. `status` and `lowerBound` speak of such schedules.")
        @Nullable Double timeStep,
    @Nullable ScheduleSummary summary,
    @Schema(description = "The end of the last operation.") @Nullable Double makespan,
    @Schema(description = "With a timeline: `makespan` as a date-time.")
        @Nullable String makespanAt,
    @Schema(description = "The sum of all penalties.") @Nullable Double totalPenalty,
    @Nullable ScheduleCosts costs,
    @Schema(
            description =
                "One row per operation, in the request's order. Absent if there is no schedule.")
        @Nullable List<ScheduledOperation> schedule,
    @Schema(description = "With a plan: the planned operations that get another start or machine.")
        @Nullable List<MovedOperation> moved,
    @Schema(description = "The operations that set the objective, in their sequence.")
        @Nullable List<OperationRef> criticalPath,
    @Schema(description = "For each late order, what it waited for. The latest is first.")
        @Nullable List<OrderDelay> delays,
    @Schema(
            description =
                "The machines, resources and materials that late work waited for, the worst first.")
        @Nullable List<Bottleneck> bottlenecks,
    @Schema(description = "How busy each machine is.") @Nullable List<MachineLoad> machines,
    @Schema(description = "With resources: the usage of each over time.")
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
  @Schema(description = "When an operation runs.")
  public record ScheduledOperation(
      @Schema(description = "The id of its order.", requiredMode = REQUIRED) String order,
      @Schema(description = "Its id in that order.", requiredMode = REQUIRED) String operation,
      @Schema(description = "The id of its machine. Absent if it needs none.")
          @Nullable String machine,
      @Schema(description = "On a machine with several units: which, from 1.")
          @Nullable Integer unit,
      @Schema(description = "With `alternatives`: the id of the chosen one.")
          @Nullable String alternative,
      @Schema(
              description =
                  "On a machine with setups: when its setup begins, or `start` if it needs none.")
          @Nullable Double setupStart,
      @Schema(description = "With a timeline: `setupStart` as a date-time.")
          @Nullable String setupStartAt,
      @Schema(description = "When it starts.", requiredMode = REQUIRED) double start,
      @Schema(description = "With a timeline: `start` as a date-time.") @Nullable String startAt,
      @Schema(description = "When it ends.", requiredMode = REQUIRED) double end,
      @Schema(description = "With a timeline: `end` as a date-time.") @Nullable String endAt,
      @Schema(
              description =
                  "If its machine, its calendar or a resource has breaks: when it is worked on.")
          @Nullable List<Piece> pieces,
      @Schema(description = "With a target: how long before `dueFrom` it is.")
          @Nullable Double earliness,
      @Schema(description = "With a target: how long after `due` it is.")
          @Nullable Double tardiness,
      @Schema(description = "With a target: the base cost plus the cost of being early or late.")
          @Nullable Double penalty) {}

  /** A machine's utilisation. */
  @Schema(description = "How busy a machine is.")
  public record MachineLoad(
      @Schema(description = "The machine's id.", requiredMode = REQUIRED) String machine,
      @Schema(description = "The total duration of its operations.", requiredMode = REQUIRED)
          double busyTime,
      @Schema(description = "The total duration of its setups.") @Nullable Double setupTime,
      @Schema(description = "The time up to the makespan in which it can work, over all its units.")
          @Nullable Double workingTime,
      @Schema(
              description =
                  "Its busy time and setup time as a share of its working time, from 0 to 1.",
              requiredMode = REQUIRED)
          double utilisation) {}
}
