package dev.termin.web.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a cell that lists ids. */
public final class IdLists {
  /**
   * From the surest separator to the least sure. A comma may also be part of a lag: "3FS+1,5 d".
   */
  private static final List<Pattern> SEPARATORS =
      Stream.of("[|\\r\\n]", ";", "(?<![A-Za-z][-+]\\d{1,4}),|,(?!\\d+ ?[a-z%])")
          .map(Pattern::compile)
          .toList();

  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?:[ &/+]|\\band\\b)+");
  private static final Pattern NONE = Pattern.compile("(?i)[-–—_]*|none|nil|n/?a|nan|null|0|start");

  private IdLists() {}

  /** Bars, semicolons, commas and spaces separate them, unless they are part of a known id. */
  public static List<String> split(String text, Predicate<String> known) {
    return pieces(known.test(text.strip()) ? text.strip() : unbracketed(text.strip()), known, 0)
        .filter(id -> !id.isEmpty() && (known.test(id) || !NONE.matcher(id).matches()))
        .distinct()
        .toList();
  }

  /**
   * A program's list, such as ['A', 'B'] or [1 2], with bars between its items. Other text stays.
   */
  public static String unbracketed(String text) {
    if (text.length() < 2 || !text.startsWith("[") || text.indexOf(']') != text.length() - 1) {
      return text;
    }
    String items = text.substring(1, text.length() - 1).strip();
    return Stream.of(items.split(items.matches("[\\d ]*") ? " +" : ",", -1))
        .map(item -> item.strip().replaceAll("^['\"]|['\"]$", ""))
        .collect(Collectors.joining("|"));
  }

  private static Stream<String> pieces(String text, Predicate<String> known, int level) {
    if (text.isEmpty() || known.test(text)) {
      return Stream.of(text);
    }
    if (level < SEPARATORS.size()) {
      return SEPARATORS
          .get(level)
          .splitAsStream(text)
          .flatMap(piece -> pieces(piece.strip(), known, level + 1));
    }
    List<String> words = BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    return words.stream().allMatch(known) ? words.stream() : Stream.of(text);
  }
}
