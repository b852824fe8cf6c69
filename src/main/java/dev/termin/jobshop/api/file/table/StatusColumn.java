package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.STATUS;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.table.Table;
import java.util.regex.Pattern;

/** Reads an ERP's word for how far an operation is. */
final class StatusColumn {
  /**
   * The short ones are among SAP's system statuses: confirmed, technically completed, closed,
   * deleted.
   */
  private static final Pattern OVER =
      Pattern.compile(
          "(?is)done|finished|completed?|closed|cancel(l?ed)?|(.* )?(CNF|TECO|CLSD|DLT|DLFL)( .*)?");

  private static final Pattern NOT_BEGUN =
      Pattern.compile(
          "(?is)|open|ready|to do|new|draft|planned|pending|released|confirmed|submitted|blocked|not started|scheduled|material transferred|waiting.*|(?!.*PCNF)(.* )?(REL|CRTD)( .*)?");

  private StatusColumn() {}

  /** False for work that is over, unless the row says when it ended and so stands as a fact. */
  static boolean isToBePlanned(Table table, Row row) {
    String status = UserText.shortened(table.text(row, STATUS), 100);
    if (NOT_BEGUN.matcher(status).matches() && !OVER.matcher(status).matches()) {
      return true;
    }
    if (table.isFilled(row, WorkColumns.ACTUAL_END)) {
      return true;
    }
    if (OVER.matcher(status).matches()) {
      table.warn(
          "status " + status,
          row,
          "Has the status %s. Each such operation is left out of the plan."
              .formatted(UserText.quoted(status)));
      return false;
    }
    if (!table.isFilled(row, WorkColumns.ACTUAL_START)) {
      table.warn(
          "status " + status,
          row,
          "Has the status %s. Each such operation is planned in full, unless it has an 'actualStart'."
              .formatted(UserText.quoted(status)));
    }
    return true;
  }
}
