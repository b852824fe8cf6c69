package dev.termin.web.table;

import dev.termin.files.UserText;

/** A cell cannot be read. Whoever catches this knows the row and the column, and adds them. */
final class BadCellException extends RuntimeException {
  BadCellException(String text, String complaint) {
    super(UserText.quoted(text) + " " + complaint, null, false, false);
  }
}
