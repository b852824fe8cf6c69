package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.value.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet or text file.
 *
 * @param sheet its name; empty for a text file
 * @param delimiter of a text file
 * @param doubtful the characters that may be others in the file's true encoding
 * @param imported whether its rows stand for elements of an XML file, and are numbered by their
 *     lines
 */
record Grid(
    String sheet,
    boolean hidden,
    List<Row> rows,
    @Nullable Character delimiter,
    String doubtful,
    boolean imported) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern RULED_LINE = Pattern.compile("[-=_:+]{3,}");

  boolean isCommaDelimited() {
    return delimiter != null && delimiter == ',';
  }

  /** For a message. */
  String placeOf(Row row) {
    if (imported) {
      return "Line " + row.number();
    }
    return sheet.isEmpty()
        ? "Row " + row.number()
        : "Sheet " + UserText.quoted(sheet) + ", row " + row.number();
  }

  /** The rows below the header, without comments, captions, ruled lines and repeated headers. */
  List<Row> body(Row header, Notes notes, Faults faults) {
    List<Row> below = rows.subList(rows.indexOf(header) + 1, rows.size());
    boolean ragged = below.stream().map(row -> row.cells().size()).distinct().count() > 1;
    boolean hasHeader = !header.cells().isEmpty();
    List<Row> body = new ArrayList<>();
    for (Row row : below) {
      List<Cell> values = row.cells().stream().filter(cell -> !cell.isBlank()).toList();
      Cell first = values.get(0);
      boolean isCaption =
          values.size() > 2
              && !first.merged()
              && values.stream()
                  .skip(1)
                  .allMatch(cell -> cell.merged() && cell.text().equals(first.text()));
      if (hasHeader
          && (isCaption
              || (values.size() == 1 && first.text().startsWith("#") && !first.isError()))) {
        notes.add(placeOf(row) + " is ignored as a " + (isCaption ? "caption." : "comment."));
      } else if (!isPartOf(header, row)
          && !values.stream().allMatch(cell -> RULED_LINE.matcher(cell.text()).matches())) {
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

  /** Whether the row repeats the header, or a heading is merged down into it. */
  private static boolean isPartOf(Row header, Row row) {
    boolean alike = row.cells().size() == header.cells().size();
    for (int i = 0; i < row.cells().size(); i++) {
      boolean same = row.cell(i).text().equals(header.cell(i).text());
      if (same && row.cell(i).merged()) {
        return true;
      }
      alike &= same;
    }
    return alike;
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
