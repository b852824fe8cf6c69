package dev.termin.web.table;

import dev.termin.files.UserText;
import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the header row.
 *
 * @param index its place in the row, from 0
 * @param unit the unit of time that it names, as in "Run time (min)"
 */
public record Heading(int index, String text, @Nullable ChronoUnit unit) {
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");

  /** What is left of a name without letter case, accents, spaces and punctuation. */
  public static String key(String name) {
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOISE.matcher(letters).replaceAll("");
  }

  /** For a message: its text, or else its letters as a spreadsheet shows them. */
  String label() {
    StringBuilder letters = new StringBuilder();
    for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return text.isEmpty() ? letters.toString() : UserText.quoted(text);
  }
}
