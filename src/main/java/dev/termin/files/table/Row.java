package dev.termin.files.table;

import dev.termin.files.FileTooLargeException;
import java.util.List;

/**
 * A row that has at least one value.
 *
 * @param number as a spreadsheet shows it: from 1, counting empty rows
 */
public record Row(int number, List<Cell> cells) {
  /** More than any real table has, and few enough to search for every row. */
  static final int MAX_COLUMNS = 1_000;

  /** Adds the row to the list, unless it is empty. */
  static void addTo(List<Row> rows, int number, List<Cell> cells) {
    List<Cell> kept = cells.subList(0, Math.min(cells.size(), MAX_COLUMNS));
    if (!cells.subList(kept.size(), cells.size()).stream().allMatch(Cell::isBlank)) {
      throw new FileTooLargeException(
          "Row " + number + " has more than " + MAX_COLUMNS + " columns.");
    }
    if (!kept.stream().allMatch(Cell::isBlank)) {
      rows.add(new Row(number, List.copyOf(kept)));
    }
  }

  /** Blank past the row's end. */
  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }
}
