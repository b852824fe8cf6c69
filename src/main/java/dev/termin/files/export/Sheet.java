package dev.termin.files.export;

import java.util.List;

/**
 * A table whose cells are made only as they are written.
 *
 * @param columns those that are empty in every row are left out
 * @param <T> what a row stands for
 */
public record Sheet<T>(String name, List<T> rows, List<Column<T>> columns) {
  public Sheet {
    columns = columns.stream().filter(column -> isUsed(column, rows)).toList();
  }

  private static <T> boolean isUsed(Column<T> column, List<T> rows) {
    return rows.isEmpty() || rows.stream().anyMatch(row -> column.cell().apply(row) != null);
  }
}
