package dev.termin.web.time;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A working week, as a request gives it. Its owner checks the id. */
@Schema(description = "Weekly working time, in the zone of the `timeline`, which it needs.")
public record ShiftCalendar(
    @Schema(description = "The name by which machines refer to it.") @Nullable String id,
    @Schema(description = "When work is done. Shifts may overlap.", requiredMode = REQUIRED)
        @Nullable List<Shift> shifts,
    @Schema(description = "Dates such as `2027-01-06`. Each drops the shifts that begin on it.")
        @Nullable List<String> holidays) {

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
