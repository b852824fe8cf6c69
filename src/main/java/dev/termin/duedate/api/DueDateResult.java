package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.termin.web.error.Remark;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.Piece;
import dev.termin.web.result.ProblemResult;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller gets for any due date problem. */
@Schema(description = "The assigned due dates, with the checked schedule that goes with them.")
public record DueDateResult(
    @JsonUnwrapped Outcome outcome,
    @Schema(description = "The problem in three-field notation.", requiredMode = REQUIRED)
        String notation,
    @Schema(description = "Why the result is or is not proved optimal.", requiredMode = REQUIRED)
        String explanation,
    @Schema(requiredMode = REQUIRED) AssignedParameters parameters,
    @Schema(description = "One row per order, by start time.", requiredMode = REQUIRED)
        List<ScheduledOrder> schedule,
    @Schema(
            description =
                "For `on-time`: every undominated choice of slack and earliness, by rising slack.")
        @Nullable List<SlackChoice> frontier,
    @Schema(description = "What was rounded or assumed.", requiredMode = REQUIRED)
        List<Remark> warnings)
    implements ProblemResult {

  /** The rule's parameters. */
  @Schema(description = "The values that the rule uses, each the smallest among equal optima.")
  public record AssignedParameters(
      @Schema(description = "d, the common due date.") @Nullable Double dueDate,
      @Schema(description = "`dueDate` as a date, with a `timeline`.", format = "date-time")
          @Nullable String dueDateAt,
      @Schema(description = "q, added to every quote. Only `max-deviation` can make it negative.")
          @Nullable Double slack,
      @Schema(description = "k, the multiple of the work.") @Nullable Double multiplier,
      @Schema(description = "c, the power of the duration.") @Nullable Double exponent) {}

  /** A row of the schedule. */
  @Schema(description = "When an order runs, and the date that it is quoted.")
  public record ScheduledOrder(
      @Schema(description = "The order's id.", requiredMode = REQUIRED) String order,
      @Schema(description = "When it starts.", requiredMode = REQUIRED) double start,
      @Schema(description = "When it ends.", requiredMode = REQUIRED) double end,
      @Schema(description = "Its due date.", requiredMode = REQUIRED) double due,
      @Schema(description = "`start` as a date, with a `timeline`.", format = "date-time")
          @Nullable String startAt,
      @Schema(description = "`end` as a date, with a `timeline`.", format = "date-time")
          @Nullable String endAt,
      @Schema(description = "`due` as a date, with a `timeline`.", format = "date-time")
          @Nullable String dueAt,
      @Schema(description = "How long before that it ends.", requiredMode = REQUIRED)
          double earliness,
      @Schema(description = "How long after that it ends.", requiredMode = REQUIRED)
          double tardiness,
      @Schema(description = "For `max-tardiness`: the spans in which it is worked on.")
          @Nullable List<Piece> pieces) {}

  /** A point of the frontier. */
  @Schema(description = "A slack, and the least earliness that it allows.")
  public record SlackChoice(
      @Schema(description = "q.", requiredMode = REQUIRED) double slack,
      @Schema(description = "F, the weighted earliness.", requiredMode = REQUIRED)
          double earliness) {}
}
