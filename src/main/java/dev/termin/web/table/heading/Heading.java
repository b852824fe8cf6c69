package dev.termin.web.table.heading;

import dev.termin.files.UserText;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the header row.
 *
 * @param index its place in the row, from 0
 * @param unit the unit of time that it names, as in "Run time (min)"
 * @param meaning its text, or else what the caller said that it is
 */
public record Heading(int index, String text, @Nullable ChronoUnit unit, String meaning) {
  public Heading(int index, String text, @Nullable ChronoUnit unit) {
    this(index, text, unit, text);
  }

  /** Its letters as a spreadsheet shows them. */
  public String letters() {
    StringBuilder letters = new StringBuilder();
    for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** For a message: its text, or else its letters. */
  public String label() {
    return text.isEmpty() ? letters() : UserText.quoted(text);
  }
}
