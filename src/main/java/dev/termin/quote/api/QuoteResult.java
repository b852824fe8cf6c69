package dev.termin.quote.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.termin.core.Score;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.jobshop.api.result.MovedOperation;
import dev.termin.jobshop.api.result.OperationWait;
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

/** What the caller gets for a quote. */
@Schema(
    description =
        "The earliest promise with its checked schedule, or why there is none. It reserves nothing: to accept it, keep its `shop`, which is the request with this schedule as today's plan.")
public record QuoteResult(
    @JsonUnwrapped Outcome outcome,
    @Schema(
            description =
                "Starts are multiples of it. `status` and `lowerBound` speak of such schedules.")
        @Nullable Double timeStep,
    @Nullable ScheduleSummary summary,
    @Schema(description = "When the enquiry ends, or the last of several; also the objective.")
        @Nullable Double promise,
    @Schema(description = "`promise` as a date-time.") @Nullable String promiseAt,
    @Schema(description = "The planned operations that get another start or machine.")
        @Nullable List<MovedOperation> moved,
    @Schema(description = "For how long the enquiry waits for which machine, along its route.")
        @Nullable List<MachineWait> waits,
    @Schema(description = "One row per operation: the shop's in their order, then the enquiry's.")
        @Nullable List<ScheduledOperation> schedule,
    @Nullable ScheduleCosts costs,
    @Schema(description = "With resources: the usage of each over time.")
        @Nullable List<ResourceUsage> resources,
    @Schema(description = "With materials: the stock of each over time.")
        @Nullable List<MaterialStock> materials,
    @Nullable JobShopRequest shop,
    @Schema(
            description =
                "With `INFEASIBLE`: a small set of the request's constraints that cannot all hold.")
        @Nullable List<Remark> conflict,
    @Schema(description = "What was rounded or assumed.", requiredMode = REQUIRED)
        List<Remark> warnings)
    implements ProblemResult {

  @Override
  public Score ties() {
    return ScheduleSummary.ties(0.0, summary, ScheduleCosts.totalOf(costs));
  }

  /** One wait of the enquiry. */
  @Schema(
      description =
          "An operation of the enquiry is ready, and cannot start yet. It waits `behind` the last operation that its machine works on meanwhile, if there is one.")
  public record MachineWait(
      @Schema(description = "The operation's id in the enquiry.", requiredMode = REQUIRED)
          String operation,
      @Schema(description = "The id of its machine. Absent if it needs none.")
          @Nullable String machine,
      @Schema(description = "When it is ready.", requiredMode = REQUIRED) double from,
      @Schema(description = "`from` as a date-time.") @Nullable String fromAt,
      @Schema(description = "When it starts.", requiredMode = REQUIRED) double to,
      @Schema(description = "`to` as a date-time.") @Nullable String toAt,
      @Schema(description = "The whole wait: the sum of the next three.", requiredMode = REQUIRED)
          double duration,
      @Schema(
              description =
                  "Working time in which the machine does other work, or has no gap that fits, or in which a resource or a material is lacking.",
              requiredMode = REQUIRED)
          double queueing,
      @Schema(
              description = "Working time in which the machine is set up for it.",
              requiredMode = REQUIRED)
          double setup,
      @Schema(description = "Time off shift, holidays and downtime.", requiredMode = REQUIRED)
          double nonWorking,
      @Nullable OperationRef behind,
      @Schema(description = "The id of its order among the enquiries.") @Nullable String order,
      @Schema(description = "The whole wait by its causes, as in a shop's `delays`.")
          @Nullable List<OperationWait> causes) {}
}
