package dev.termin.files.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What separates a number's fraction. The other mark, a space or an apostrophe groups digits. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int MAX_LENGTH = 60;
  private static final String SPACES = " '’\u00A0\u202F\u2009";

  private final char mark;
  private final Pattern number;
  private final Pattern grouping;

  DecimalMark(char mark, char group) {
    this.mark = mark;
    String groups = "[" + group + SPACES + "]";
    // Groups of two are India's: 1,00,000.
    String whole = "(\\d+|[1-9]\\d{0,2}(" + groups + "\\d{2,3})*" + groups + "\\d{3})";
    String fraction = "[" + mark + "]";
    grouping = Pattern.compile(groups);
    number =
        Pattern.compile(
            "[-+]?(" + whole + "(" + fraction + "\\d*)?|" + fraction + "\\d+)([eE][-+]?\\d{1,2})?");
  }

  /** The number that the text spells with this mark, if it spells one. */
  public @Nullable Double read(String text) {
    String signed = text.replace('−', '-');
    return signed.length() <= MAX_LENGTH && number.matcher(signed).matches()
        ? Double.valueOf(grouping.matcher(signed).replaceAll("").replace(mark, '.'))
        : null;
  }
}
