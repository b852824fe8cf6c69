package dev.termin.web.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An ISO 8601 date, with or without a time and an offset, to the millisecond. Also reads what
 * databases and spreadsheets write: a space for the T, and offsets such as +01 and +0100.
 */
record DateText(LocalDateTime local, boolean hasTime, @Nullable ZoneOffset offset) {
  static final int DAY_SECONDS = 86_400;

  private static final String TIME = "(\\d\\d?):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9}))?)?";
  private static final Pattern TIME_OF_DAY = Pattern.compile(TIME);
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:[Tt ]" + TIME + "([Zz]|[-+]\\d\\d(?::?\\d\\d){0,2})?)?");

  /** Null if the text is no such date. */
  static @Nullable DateText parse(String text) {
    Matcher parts = DATE_TIME.matcher(text.strip());
    if (!parts.matches()) {
      return null;
    }
    boolean hasTime = parts.group(4) != null;
    long millis = hasTime ? millisOfDay(parts, 4) : 0;
    if (millis > DAY_SECONDS * 1_000L) {
      return null;
    }
    String offset = parts.group(8);
    try {
      LocalDate date = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
      return new DateText(
          date.atStartOfDay().plusNanos(millis * 1_000_000),
          hasTime,
          offset == null ? null : ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
    } catch (DateTimeException noSuchDate) {
      return null;
    }
  }

  /** The whole seconds since midnight of a time from 00:00 to 24:00, or else -1. */
  static int secondOfDay(String text) {
    Matcher parts = TIME_OF_DAY.matcher(text.strip());
    long millis = parts.matches() ? millisOfDay(parts, 1) : -1;
    return millis % 1_000 == 0 && millis <= DAY_SECONDS * 1_000L ? (int) (millis / 1_000) : -1;
  }

  /**
   * The moment as RFC 3339 has it, or null outside the years 0 to 9999. A large result prints
   * hundreds of thousands, so this does without a formatter.
   */
  static @Nullable String print(long epochMillis, ZoneId zone) {
    Instant moment = Instant.ofEpochMilli(epochMillis);
    ZoneOffset offset = zone.getRules().getOffset(moment);
    LocalDateTime local = LocalDateTime.ofInstant(moment, offset);
    if (local.getYear() < 0 || local.getYear() > 9999) {
      return null;
    }
    StringBuilder text = new StringBuilder(29);
    twoDigits(text, local.getYear() / 100);
    twoDigits(text, local.getYear() % 100).append('-');
    twoDigits(text, local.getMonthValue()).append('-');
    twoDigits(text, local.getDayOfMonth()).append('T');
    twoDigits(text, local.getHour()).append(':');
    twoDigits(text, local.getMinute()).append(':');
    twoDigits(text, local.getSecond());
    int millis = Math.floorMod(epochMillis, 1_000);
    if (millis > 0) {
      twoDigits(text.append('.'), millis / 10).append(millis % 10);
    }
    return text.append(offset.getId()).toString();
  }

  DateText nextDay() {
    return new DateText(local.plusDays(1), hasTime, offset);
  }

  /** A local time that the clocks skip moves on by the gap; one that they repeat is the first. */
  long epochMillis(ZoneId zone) {
    return local.atZone(offset == null ? zone : offset).toInstant().toEpochMilli();
  }

  private static long millisOfDay(Matcher parts, int hour) {
    String fraction = parts.group(hour + 3);
    long minutes = number(parts, hour) * 60L + number(parts, hour + 1);
    return (minutes * 60 + number(parts, hour + 2)) * 1_000
        + (fraction == null ? 0 : Math.round(Double.parseDouble("0." + fraction) * 1_000));
  }

  private static int number(Matcher parts, int group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static StringBuilder twoDigits(StringBuilder text, int value) {
    return text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
  }
}
