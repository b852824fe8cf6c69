package dev.termin.planning.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the shop floor or the site reports of an operation or a task. */
public interface ReportedWork {
  @Schema(
      description =
          "When it began. Without `actualEnd` it is under way, and goes on at `now` with no setup. It may lie before 0.")
  @Nullable Double actualStart();

  @Schema(description = "`actualStart` as a date-time.")
  @Nullable String actualStartAt();

  @Schema(description = "When it was done. Its row repeats the facts.")
  @Nullable Double actualEnd();

  @Schema(description = "`actualEnd` as a date-time.")
  @Nullable String actualEndAt();

  @Schema(
      description =
          "The working time that work under way still needs. Default: it has run as planned since its `actualStart`.",
      minimum = "0")
  @Nullable Double remaining();

  /** Whether it reports a start or an end. */
  static boolean hasBegun(ReportedWork work) {
    return work.actualStart() != null
        || work.actualStartAt() != null
        || work.actualEnd() != null
        || work.actualEndAt() != null;
  }
}
