package dev.termin.web.table.value;

import dev.termin.files.table.Cell;
import dev.termin.web.table.layout.UnitWords;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A length of time that names its unit: "90 min", "1 day?", "3 edays", "1:30" or "1h 30m".
 *
 * @param amount the number as it is written
 * @param elapsed whether it counts round the clock, which MS Project marks with an e
 */
public record Length(Cell amount, ChronoUnit unit, boolean elapsed) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.{0,60}\\d)[ \\u00A0]?([A-Za-z]{1,8})\\.?\\??");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,8}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern IN_PARTS =
      Pattern.compile(
          "(?i)(?:PT)?(\\d{1,8}) ?h(?:rs?|ours?)? ?(\\d\\d?) ?(?:m|mins?|minutes?)?(?: ?(\\d\\d?) ?s)?");

  /** Null if the text is none. */
  public static @Nullable Length of(String text) {
    if (text.isEmpty()
        || (Character.isDigit(text.charAt(text.length() - 1))
            && text.indexOf(':') < 0
            && text.indexOf('h') < 0)) {
      return null;
    }
    Matcher clock = CLOCK.matcher(text);
    Matcher parts = clock.matches() ? clock : IN_PARTS.matcher(text);
    if (parts.matches()) {
      double minutes =
          Long.parseLong(parts.group(1)) * 60
              + Long.parseLong(parts.group(2))
              + Long.parseLong(Objects.requireNonNullElse(parts.group(3), "0")) / 60.0;
      return new Length(new Cell(text, minutes), ChronoUnit.MINUTES, false);
    }
    Matcher named = WITH_UNIT.matcher(text);
    if (!named.matches()) {
      return null;
    }
    String word = named.group(2).toLowerCase(Locale.ROOT);
    boolean elapsed = word.startsWith("e");
    String plain = elapsed ? word.substring(1) : word;
    ChronoUnit unit = plain.equals("m") ? ChronoUnit.MINUTES : UnitWords.unitNamed(plain);
    return unit == null ? null : new Length(new Cell(named.group(1), null), unit, elapsed);
  }

  /** Whether it is written as "1:30", which could also be minutes and seconds. */
  boolean isShortClock() {
    Matcher clock = CLOCK.matcher(amount.text());
    return clock.matches() && clock.group(3) == null;
  }
}
