package dev.termin.web.table.value;

import dev.termin.files.table.Cell;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import java.util.Set;

/**
 * A cell with all that is needed to read it.
 *
 * @param unit the cell of its row that names its unit; blank if there is none
 */
public record Spot(Cell cell, Column column, Heading heading, Cell unit) {
  /** How programs write that there is no number or date. */
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "–", "—", "NA", "N/A", "n/a", "00.00.0000", "00/00/0000");

  public boolean isBlank() {
    return column.kind().isNumeric() ? isNothing(cell) : cell.isBlank();
  }

  public static boolean isNothing(Cell cell) {
    return NOTHING.contains(cell.text());
  }

  String text() {
    return cell.text();
  }
}
