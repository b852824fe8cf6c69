package dev.termin.files.gantt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a chart's numbers mean on the calendar, and how they are written for people.
 *
 * @param zone null if they are only numbers
 */
public record TimeUnits(@Nullable ZoneId zone, long startMillis, long unitMillis) {
  /** Times without dates. */
  public static final TimeUnits PLAIN = new TimeUnits(null, 0, 1);

  /** About the year 9000. */
  private static final double FARTHEST_MILLIS = 2.2e14;

  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm", Locale.ENGLISH);
  private static final DateTimeFormatter SECOND =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm:ss", Locale.ENGLISH);

  /** To three decimals, or to three digits if it is smaller than 1. */
  public static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 1
            ? exact.round(new MathContext(3))
            : exact.setScale(3, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** A point in time. */
  public String time(double time) {
    ZonedDateTime date = date(time);
    return date == null ? number(time) : (date.getSecond() == 0 ? MINUTE : SECOND).format(date);
  }

  /** From one point in time to another. */
  public String span(double start, double end) {
    return start == end ? time(start) : time(start) + " – " + time(end);
  }

  /** A length of time, in its two largest units. */
  public String length(double length) {
    if (zone == null) {
      return number(length);
    }
    double seconds = length * unitMillis / 1e3;
    long minutes = Math.round(seconds / 60);
    long hours = Math.round(seconds / 3600);
    if (seconds < 60) {
      return number(seconds) + " s";
    }
    if (minutes < 60) {
      return minutes + " min";
    }
    return hours < 24
        ? minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min")
        : hours / 24 + " d" + (hours % 24 == 0 ? "" : " " + hours % 24 + " h");
  }

  /** Such as "2 h late"; empty if it is neither early nor late. */
  public String deviation(double earliness, double tardiness) {
    if (tardiness > 0) {
      return length(tardiness) + " late";
    }
    return earliness > 0 ? length(earliness) + " early" : "";
  }

  /** Null if there are no dates, or the time is too far away to have one. */
  @Nullable ZonedDateTime date(double time) {
    double millis = startMillis + time * unitMillis;
    return zone == null || Math.abs(millis) > FARTHEST_MILLIS
        ? null
        : Instant.ofEpochMilli(Math.round(millis)).atZone(zone);
  }

  double timeOf(ZonedDateTime date) {
    return (double) (date.toInstant().toEpochMilli() - startMillis) / unitMillis;
  }
}
