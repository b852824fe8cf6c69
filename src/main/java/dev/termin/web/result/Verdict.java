package dev.termin.web.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.error.Remark;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a check found. */
@Schema(description = "Whether a schedule can be run, and what it is worth.")
public record Verdict(
    @Schema(description = "Whether it breaks no rule.", requiredMode = REQUIRED) boolean feasible,
    @Schema(description = "Its value. Absent if it is too incomplete to have one.")
        @Nullable Double objective,
    @Schema(description = "Every rule that it breaks.", requiredMode = REQUIRED)
        List<Violation> violations,
    @Schema(description = "What was rounded or assumed.", requiredMode = REQUIRED)
        List<Remark> warnings) {

  /** One broken rule. */
  @Schema(description = "One rule that the schedule breaks, in one place.")
  public record Violation(
      @Schema(description = "The kind of rule, for programs.", requiredMode = REQUIRED) String rule,
      @Schema(
              description = "A JSON Pointer into the body: to a row, or into `problem`.",
              requiredMode = REQUIRED)
          String pointer,
      @Schema(description = "What is wrong, in words.", requiredMode = REQUIRED) String detail) {}

  /** Feasible if there are no violations. */
  public static Verdict of(
      @Nullable Double objective, List<Violation> violations, List<Remark> warnings) {
    return new Verdict(violations.isEmpty(), objective, violations, warnings);
  }
}
