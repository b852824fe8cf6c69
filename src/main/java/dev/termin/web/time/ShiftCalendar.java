package dev.termin.web.time;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A working week, as a request gives it. Its owner checks the id. */
@Schema(description = "Weekly working time, by the wall clock. It needs a `timeline`.")
public record ShiftCalendar(
    @Schema(description = "The name by which machines, resources and work refer to it.")
        @Nullable String id,
    @Schema(description = "When work is done. Shifts may overlap.", requiredMode = REQUIRED)
        @Nullable List<Shift> shifts,
    @Schema(description = "Dates such as `2027-01-06`. Each drops the shifts that begin on it.")
        @Nullable List<String> holidays,
    @Schema(description = "Days with other shifts than usual, holiday or not.")
        @Nullable List<CalendarDay> exceptions,
    @Schema(
            description = "The zone of its wall clock. Default: the timeline's.",
            example = "America/Chicago")
        @Nullable String zone) {

  /** One day's own shifts. */
  @Schema(description = "Replaces the shifts that begin on one day.")
  public record CalendarDay(
      @Schema(description = "The day.", example = "2027-01-09", requiredMode = REQUIRED)
          @Nullable String date,
      @Schema(description = "Its shifts. With none, it is a day off.")
          @Nullable List<DayShift> shifts) {}

  /** Hours on one day. */
  @Schema(description = "Working hours that begin on one day.")
  public record DayShift(
      @Schema(description = "When it begins.", example = "08:00", requiredMode = REQUIRED)
          @Nullable String from,
      @Schema(
              description = "When it ends, up to `24:00`: on the next day if not after `from`.",
              example = "14:00",
              requiredMode = REQUIRED)
          @Nullable String to) {}

  /** The same hours on some days of each week. */
  @Schema(description = "The same hours on some days of each week.")
  public record Shift(
      @Schema(description = "The days on which it begins.", requiredMode = REQUIRED)
          @Nullable List<DayOfWeek> days,
      @Schema(description = "When it begins.", example = "06:00", requiredMode = REQUIRED)
          @Nullable String from,
      @Schema(
              description = "When it ends, up to `24:00`: on the next day if not after `from`.",
              example = "14:00",
              requiredMode = REQUIRED)
          @Nullable String to) {}
}
