package dev.termin.files.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A date with as much as its cell said. */
public record SpeltDate(LocalDate day, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  /** In ISO 8601. */
  public String iso() {
    return day + (time == null ? "" : "T" + time) + (offset == null ? "" : offset.getId());
  }

  /** The day on which it falls for someone in the zone. */
  public LocalDate dayIn(ZoneId zone) {
    return time == null || offset == null
        ? day
        : day.atTime(time).atOffset(offset).atZoneSameInstant(zone).toLocalDate();
  }
}
