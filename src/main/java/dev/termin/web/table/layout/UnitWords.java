package dev.termin.web.table.layout;

import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words for units of time, as people, SAP and MS Project write them. */
public final class UnitWords {
  private UnitWords() {}

  public static @Nullable ChronoUnit unitNamed(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "s", "sec", "secs", "second", "seconds", "sek" -> ChronoUnit.SECONDS;
      case "min", "mins", "minute", "minutes", "minuten" -> ChronoUnit.MINUTES;
      case "h", "hr", "hrs", "hour", "hours", "hur", "std", "stunden" -> ChronoUnit.HOURS;
      case "d", "dy", "dys", "day", "days", "tag", "tage" -> ChronoUnit.DAYS;
      case "w", "wk", "wks", "week", "weeks", "wochen" -> ChronoUnit.WEEKS;
      case "mo", "mon", "mons", "month", "months" -> ChronoUnit.MONTHS;
      default -> null;
    };
  }
}
