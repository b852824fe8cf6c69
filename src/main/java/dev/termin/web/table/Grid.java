package dev.termin.web.table;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet or text file.
 *
 * @param delimiter of a text file
 * @param doubtful the characters that may be others in the file's true encoding
 */
record Grid(List<Row> rows, @Nullable Character delimiter, String doubtful) {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt|suma|razem):?");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  boolean isCommaDelimited() {
    return delimiter != null && delimiter == ',';
  }

  /** The rows below the header, without comments, repeated headers and a last row of totals. */
  List<Row> body(Row header, Notes notes, Faults faults) {
    List<Row> below = rows.subList(rows.indexOf(header) + 1, rows.size());
    boolean ragged = below.stream().map(row -> row.cells().size()).distinct().count() > 1;
    List<Row> body = new ArrayList<>();
    for (int i = 0; i < below.size(); i++) {
      Row row = below.get(i);
      List<Cell> values = row.cells().stream().filter(cell -> !cell.isBlank()).toList();
      Cell first = values.get(0);
      if (values.size() == 1 && first.text().startsWith("#") && !first.isError()) {
        notes.add("Row " + row.number() + " is ignored as a comment.");
      } else if (i == below.size() - 1 && TOTAL.matcher(first.text()).matches()) {
        notes.add("Row " + row.number() + " is ignored as a row of totals.");
      } else if (!row.cells().equals(header.cells())) {
        if (spillsOver(row, header.cells().size(), ragged)) {
          faults.add(
              Pointer.ROOT,
              "Row %d has %d cells, but the header has %d. Put quotation marks around a value that holds the delimiter."
                  .formatted(row.number(), row.cells().size(), header.cells().size()));
        }
        body.add(row);
      }
    }
    return body;
  }

  /** Whether a delimiter within a value seems to have pushed the row's cells to the right. */
  private boolean spillsOver(Row row, int width, boolean ragged) {
    List<Cell> cells = row.cells();
    if (delimiter == null || cells.size() <= width) {
      return false;
    }
    boolean maySplitNumber = false;
    for (int i = 1; i < width && ragged && isCommaDelimited(); i++) {
      maySplitNumber |= isDigits(cells.get(i - 1)) && isDigits(cells.get(i));
    }
    return maySplitNumber || !cells.subList(width, cells.size()).stream().allMatch(Cell::isBlank);
  }

  private static boolean isDigits(Cell cell) {
    return DIGITS.matcher(cell.text()).matches();
  }
}
