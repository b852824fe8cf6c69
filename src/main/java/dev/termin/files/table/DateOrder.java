package dev.termin.files.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order of day, month and year in a date. It matters only where the date does not show it. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  private static final int MAX_LENGTH = 60;
  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +(?:at )?)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)?"
              + " ?(z|utc|gmt)?([-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\d{1,4}|\\p{L}+)(?:st|nd|rd|th)?[-/., ]+(\\d\\d?|\\p{L}+)(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})\\.?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Map<String, Integer> MONTHS = monthNames();

  /** The date that the text spells in this order, if it spells one. */
  public @Nullable SpeltDate read(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    String plain = text.toLowerCase(Locale.ROOT).replace('\u00A0', ' ').replace('\u202F', ' ');
    Matcher weekday = WEEKDAY.matcher(plain);
    String dayName = weekday.lookingAt() ? weekday.group(1) : null;
    plain = weekday.replaceFirst("");
    Matcher time = TIME.matcher(plain);
    boolean hasTime = time.find();
    try {
      String date = hasTime ? plain.substring(0, time.start()) : plain;
      LocalDate day = dayOf(date);
      if (day == null || (dayName != null && isOtherOrdersDay(date, day, dayName))) {
        return null;
      }
      return hasTime ? withTime(day, time) : new SpeltDate(day, null, null);
    } catch (DateTimeException noSuchDate) {
      return null;
    }
  }

  /** Whether the weekday before a date, as in "Mon 3/1/27", speaks for the other order. */
  private boolean isOtherOrdersDay(String date, LocalDate day, String dayName) {
    if (this == YMD || day.getDayOfMonth() > 12 || fallsOn(day, dayName)) {
      return false;
    }
    LocalDate other = (this == DMY ? MDY : DMY).dayOf(date);
    return other != null && fallsOn(other, dayName);
  }

  private static boolean fallsOn(LocalDate day, String dayName) {
    return day.getDayOfWeek().name().regionMatches(true, 0, dayName, 0, dayName.length());
  }

  private @Nullable LocalDate dayOf(String text) {
    Matcher compact = COMPACT.matcher(text);
    Matcher parts = compact.matches() ? compact : PARTS.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String first = parts.group(1);
    String second = parts.group(2);
    String third = parts.group(3);
    if (!isNumber(first)) {
      return date(third, first, second);
    }
    if (first.length() == 4 || (this == YMD && third.length() <= 2)) {
      return date(first, second, third);
    }
    if (!isNumber(second) || this == DMY) {
      return date(third, second, first);
    }
    return this == MDY ? date(third, first, second) : null;
  }

  private static @Nullable LocalDate date(String year, String month, String day) {
    if (year.length() % 2 != 0 || !isNumber(day)) {
      return null;
    }
    return LocalDate.of(
        Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
        isNumber(month) ? Integer.parseInt(month) : MONTHS.getOrDefault(month, 0),
        Integer.parseInt(day));
  }

  private static @Nullable SpeltDate withTime(LocalDate day, Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    if (time.group(5) != null) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (time.group(5).equals("p") ? 12 : 0);
    }
    String fraction = Objects.requireNonNullElse(time.group(4), "") + "000000000";
    LocalTime clock =
        LocalTime.of(
            hour == 24 ? 0 : hour,
            Integer.parseInt(time.group(2)),
            Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")),
            Integer.parseInt(fraction.substring(0, 9)));
    ZoneOffset named = time.group(6) == null ? null : ZoneOffset.UTC;
    ZoneOffset offset = time.group(7) == null ? named : ZoneOffset.of(time.group(7));
    return new SpeltDate(hour == 24 ? day.plusDays(1) : day, clock, offset);
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }

  private static Map<String, Integer> monthNames() {
    Map<String, Integer> months = new HashMap<>();
    for (Locale language :
        Stream.of("en", "de", "fr", "es", "it", "nl", "pl").map(Locale::forLanguageTag).toList()) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          String name = month.getDisplayName(style, language).toLowerCase(Locale.ROOT);
          months.putIfAbsent(name.replace(".", ""), month.getValue());
        }
      }
    }
    return Map.copyOf(months);
  }
}
