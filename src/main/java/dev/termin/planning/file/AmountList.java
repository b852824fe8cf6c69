package dev.termin.planning.file;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a cell that lists resources or materials: {@code welders: 2; jig} or {@code
 * Crew[200%],Crane}.
 */
public final class AmountList {
  private static final String NUMBER = "(\\d{1,20}(?:[.,]\\d{1,400})?)";

  /** A comma separates, except in a number. */
  private static final Pattern COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

  private static final Pattern AFTER =
      Pattern.compile(
          "(?s)(.{1,300}?) ?(?:[:=] ?"
              + NUMBER
              + " ?(%?)|[(\\[] ?"
              + NUMBER
              + " ?([^()\\[\\]]{0,30})[)\\]])");
  private static final Pattern BEFORE = Pattern.compile(NUMBER + " ?[x×*]? (.+)");
  private static final Pattern TIMES = Pattern.compile("(.{1,300}) [x×*] ?" + NUMBER);

  /**
   * So much of one thing.
   *
   * @param unit a word after the amount, which MS Project gives its materials
   */
  public record Amount(String name, double amount, String unit) {}

  private AmountList() {}

  public static List<Amount> of(String text, Predicate<String> known) {
    if (known.test(text)) {
      return List.of(new Amount(text, 1, ""));
    }
    return Stream.of(text.split("[;|\\r\\n]", -1))
        .map(String::strip)
        .flatMap(
            piece ->
                known.test(item(piece, known).name)
                    ? Stream.of(piece)
                    : COMMA.splitAsStream(piece).map(String::strip))
        .filter(piece -> !piece.isEmpty() && (known.test(piece) || !piece.matches("(?i)-|none")))
        .map(piece -> item(piece, known))
        .toList();
  }

  private static Amount item(String text, Predicate<String> known) {
    Matcher after = AFTER.matcher(text);
    Matcher before = BEFORE.matcher(text);
    Matcher times = TIMES.matcher(text);
    if (known.test(text)) {
      return new Amount(text, 1, "");
    }
    if (after.matches()) {
      boolean bracketed = after.group(2) == null;
      double amount = number(after.group(bracketed ? 4 : 2));
      String unit = after.group(bracketed ? 5 : 3).strip();
      return unit.equals("%")
          ? new Amount(after.group(1), amount / 100, "")
          : new Amount(after.group(1), amount, unit);
    }
    if (times.matches()) {
      return new Amount(times.group(1), number(times.group(2)), "");
    }
    return before.matches()
        ? new Amount(before.group(2), number(before.group(1)), "")
        : new Amount(text, 1, "");
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
