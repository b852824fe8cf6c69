package dev.termin.files.export;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A table whose cells are made only as they are written.
 *
 * @param columns those that are empty in every row are left out
 * @param printedColumns so many of the first columns are printed
 * @param <T> what a row stands for
 */
public record Sheet<T>(String name, List<T> rows, List<Column<T>> columns, int printedColumns) {
  public static final int ALL_COLUMNS = Integer.MAX_VALUE;

  public Sheet {
    columns = columns.stream().filter(column -> isUsed(column, rows)).toList();
  }

  public Sheet(String name, List<T> rows, List<Column<T>> columns) {
    this(name, rows, columns, ALL_COLUMNS);
  }

  /** A sheet whose rows are the items' positions, so that columns from other lists can join it. */
  public static <T> Sheet<Integer> byPosition(String name, List<T> items, List<Column<T>> columns) {
    return new Sheet<>(
        name,
        IntStream.range(0, items.size()).boxed().toList(),
        columns.stream().map(column -> column.<Integer>of(items::get)).toList());
  }

  private static <T> boolean isUsed(Column<T> column, List<T> rows) {
    return column.kept()
        || rows.isEmpty()
        || rows.stream().anyMatch(row -> column.cell().apply(row) != null);
  }
}
