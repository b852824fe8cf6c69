package dev.termin.files.table;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.Upload;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table. A workbook's dates are ISO 8601 text, and its times are {@code h:mm:ss}.
 *
 * @param number what a workbook's number cell holds, which needs no guess about separators
 * @param indent how many spaces stood before the text
 * @param merged whether it only repeats the cell that is merged over it
 */
public record Cell(String text, @Nullable Double number, int indent, boolean merged) {
  public static final Cell BLANK = new Cell("", null);

  /** Stands for a formula that a program wrote and that no spreadsheet has worked out yet. */
  static final Cell UNCALCULATED = new Cell("#UNCALCULATED!", null);

  private static final int MAX_LENGTH = 32_767;
  private static final Pattern ERROR = Pattern.compile("#(N/A|NV|DIV/0!|\\p{Lu}{3,12}[!?]|#{3,})");

  /** The apostrophe that an export puts wherever a formula could begin. */
  private static final Pattern FORMULA_GUARD =
      Pattern.compile("(?<![^,;\\t\\r\\n])'(?=[ \"]*+[-=+@＝＋－＠])");

  public Cell(String text, @Nullable Double number) {
    this(text, number, 0, false);
  }

  /** A cell of text, without stray spaces and without what keeps Excel from reinterpreting it. */
  public static Cell of(String raw) {
    if (raw.length() > MAX_LENGTH) {
      throw new FileTooLargeException("A cell has more than " + MAX_LENGTH + " characters.");
    }
    int from = 0;
    int to = raw.length();
    while (from < to && Upload.isBlank(raw.charAt(from))) {
      from++;
    }
    while (from < to && Upload.isBlank(raw.charAt(to - 1))) {
      to--;
    }
    String text = raw.substring(from, to);
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      text = text.substring(2, text.length() - 1);
    } else if (text.contains("'")) {
      text = FORMULA_GUARD.matcher(text).replaceAll("");
    }
    return text.isEmpty() ? BLANK : new Cell(text, null, from, false);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** Whether it shows a formula's failure, such as {@code #N/A}, in place of a value. */
  public boolean isError() {
    return text.startsWith("#") && ERROR.matcher(text).matches();
  }
}
