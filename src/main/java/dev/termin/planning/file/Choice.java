package dev.termin.planning.file;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where one alternative or mode is written: in a row of its own, or as one of the parts of a row's
 * cells, which bars separate.
 *
 * @param count how many the row holds
 */
public record Choice(Table table, Row row, int index, int count) {
  public static Choice whole(Table table, Row row) {
    return new Choice(table, row, 0, 1);
  }

  public static List<Choice> parts(Table table, Row row, int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> new Choice(table, row, index, count))
        .toList();
  }

  /** How many the row holds in these columns. */
  public static int countIn(Table table, Row row, List<Column> columns) {
    return columns.stream()
        .map(column -> table.cell(row, column))
        .filter(cell -> !cell.isBlank())
        .mapToInt(cell -> cell.text().split("\\|", -1).length)
        .max()
        .orElse(0);
  }

  /** Its part of the cell. A cell without bars is for all. */
  public Cell cell(Column column, Pointer at) {
    Cell whole = table.cell(row, column);
    String[] parts = count == 1 ? new String[1] : whole.text().split("\\|", -1);
    if (parts.length == 1) {
      return whole;
    }
    if (parts.length != count) {
      if (index == 0) {
        table.fault(
            at,
            row,
            column,
            "Needs one value, or one for each of the row's " + count + " choices.");
      }
      return Cell.BLANK;
    }
    return Cell.of(parts[index]);
  }

  public @Nullable Object value(Column column, Pointer owner) {
    Pointer at = owner.at(column.field());
    return table.value(cell(column, at), row, column, at);
  }
}
