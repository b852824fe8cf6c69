package dev.termin.web.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A checked {@link Timeline}: converts between the caller's times and moments. */
record TimeAxis(long startMillis, ZoneId zone, Timeline.Unit unit) {
  /** Further than any year with four digits, and far from overflow. */
  private static final double FARTHEST_MILLIS = 1e15;

  double time(long epochMillis) {
    return length(epochMillis - startMillis);
  }

  double length(long millis) {
    return (double) millis / unit.millis;
  }

  /** The day in which a time lies. */
  LocalDate date(double time) {
    return LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis(time)), zone);
  }

  /** Null if the time is too far away to have a date. */
  @Nullable String print(double time) {
    return Math.abs(time * unit.millis) <= FARTHEST_MILLIS
        ? DateText.print(epochMillis(time), zone)
        : null;
  }

  private long epochMillis(double time) {
    return startMillis + Math.round(time * unit.millis);
  }
}
