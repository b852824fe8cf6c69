package dev.termin.web.time;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a request's numbers mean on the calendar. Its fields have no examples, which Swagger UI
 * would send as query parameters that replace the body's.
 */
@Schema(
    description =
        "Ties times to dates. With it, each point in time `x` may be sent as `xAt` in ISO 8601, and results carry both.")
public record Timeline(
    @Schema(
            description =
                "The date and time of time 0, such as `2027-01-04T06:00`. Nothing starts before it.",
            requiredMode = REQUIRED)
        @Nullable String start,
    @Schema(
            description =
                "The zone of shifts, of results and of date-times without an offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such as `+01:00`. Default: the offset of `start`, or else UTC with a warning.")
        @Nullable String zone,
    @Schema(
            description =
                "The unit of all times and durations. It is elapsed time: a day is always 24 hours.",
            requiredMode = REQUIRED)
        @Nullable Unit unit,
    @Schema(
            description =
                "With the unit `DAYS`: how many working hours a duration or setup of 1 is. Default 24. Lags, points in time and results stay in days of 24 hours.",
            maximum = "24")
        @Nullable Double workdayHours,
    @Schema(
            description =
                "What a due date or deadline without a time of day means. Default `START_OF_DAY`.")
        @Nullable DateOnlyDue dateOnlyDue) {

  /** The moment of its day that a date stands for. */
  public enum DateOnlyDue {
    START_OF_DAY,
    END_OF_DAY
  }

  /** A length of elapsed time. */
  public enum Unit {
    SECONDS(1_000),
    MINUTES(60_000),
    HOURS(3_600_000),
    DAYS(86_400_000);

    final long millis;

    Unit(long millis) {
      this.millis = millis;
    }
  }
}
