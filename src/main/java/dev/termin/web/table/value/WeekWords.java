package dev.termin.web.table.value;

import dev.termin.files.table.Cell;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads days of the week and times of day. */
public final class WeekWords {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d\\d?)(?:[:.h]?([0-5]\\d))?(?::([0-5]\\d))? ?(?:([ap])\\.?m\\.?|h|uhr)?");
  private static final Pattern RANGE =
      Pattern.compile(" ?(?:\\p{Pd}|\\.\\.|\\bto\\b|\\bthrough\\b|\\bbis\\b) ?");
  private static final Map<String, DayOfWeek> NAMES = names();

  private WeekWords() {}

  /** Of "Mon-Fri", "Mon, Wed", "weekdays" or "1-5", where Monday is 1. */
  static List<DayOfWeek> days(String text) {
    String plain =
        RANGE
            .matcher(Spellings.key(text))
            .replaceAll("-")
            .replace("every day", "daily")
            .replace("all days", "daily");
    Set<DayOfWeek> days = new LinkedHashSet<>();
    for (String part : plain.split("(?:[,;|/+& ]|\\band\\b)+", -1)) {
      String range =
          switch (part) {
            case "daily", "all", "everyday" -> "mon-sun";
            case "weekdays", "weekday", "workdays", "m-f" -> "mon-fri";
            case "weekend", "weekends" -> "sat-sun";
            default -> part.replace(".", "");
          };
      String[] ends = range.split("-", -1);
      DayOfWeek first = NAMES.get(ends[0]);
      DayOfWeek last = NAMES.get(ends[ends.length - 1]);
      if (first == null || last == null) {
        throw new BadCellException(
            text, "is not days of the week, such as 'Mon-Fri' or 'Mon, Wed'.");
      }
      // "Mon-Wed-Fri" is a list.
      for (DayOfWeek day = first; ends.length == 2 && day != last; day = day.plus(1)) {
        days.add(day);
      }
      for (String end : ends) {
        days.add(
            Optional.ofNullable(NAMES.get(end))
                .orElseThrow(() -> new BadCellException(text, "names an unknown day.")));
      }
    }
    return List.copyOf(days);
  }

  /**
   * As {@code HH:mm}, with seconds if it has any. A number below 1 is a spreadsheet's share of a
   * day.
   */
  static String clock(Cell cell) {
    Double number = cell.number();
    if (number != null && number > 0 && number < 1) {
      return printed(Math.round(number * 86_400));
    }
    Matcher parts = CLOCK.matcher(cell.text().replace('\u202F', ' '));
    // 6.30 in a number cell shows as 6.3, and 6.5 may be half past.
    if (parts.matches() && (number == null || number == Math.rint(number))) {
      int hour = Integer.parseInt(parts.group(1));
      boolean fits = parts.group(4) == null || hour <= 12;
      hour =
          parts.group(4) == null
              ? hour
              : hour % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
      long seconds = hour * 3_600L + 60 * number(parts.group(2)) + number(parts.group(3));
      if (fits && seconds <= 86_400) {
        return printed(seconds);
      }
    }
    throw new BadCellException(cell.text(), "is not a time of day such as 06:00.");
  }

  /** The two ends of "06:00-14:00", or else the text alone. */
  public static List<String> ends(String text) {
    return List.of(RANGE.split(text, -1));
  }

  private static long number(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }

  private static String printed(long seconds) {
    String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3_600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : minutes + String.format(Locale.ROOT, ":%02d", seconds % 60);
  }

  private static Map<String, DayOfWeek> names() {
    Map<String, DayOfWeek> names = new HashMap<>();
    for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pl")) {
      for (DayOfWeek day : DayOfWeek.values()) {
        names.put(String.valueOf(day.getValue()), day);
        Locale locale = Locale.forLanguageTag(language);
        String full = day.getDisplayName(TextStyle.FULL, locale).toLowerCase(Locale.ROOT);
        for (int length = language.matches("en|de") ? 2 : full.length();
            length <= full.length();
            length++) {
          names.putIfAbsent(full.substring(0, length), day);
        }
        names.putIfAbsent(
            day.getDisplayName(TextStyle.SHORT, locale).toLowerCase(Locale.ROOT).replace(".", ""),
            day);
      }
    }
    return Map.copyOf(names);
  }
}
