package dev.termin.web.table.value;

import dev.termin.files.UserText;

/** A cell cannot be read. Whoever catches this knows the row and the column, and adds them. */
public final class BadCellException extends RuntimeException {
  public BadCellException(String text, String complaint) {
    super(UserText.quoted(text) + " " + complaint, null, false, false);
  }
}
