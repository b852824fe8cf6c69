package dev.termin.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives each cell of a merged range the value that a spreadsheet shows across it. */
final class MergedCells {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

  private MergedCells() {}

  /**
   * A row without a value of its own stays left out: it only makes the row above it taller.
   *
   * @param onFill is told of each place that is filled, and throws when they are too many
   */
  static List<Row> filled(List<Row> rows, List<String> ranges, Consumer<Cell> onFill) {
    if (ranges.isEmpty()) {
      return rows;
    }
    NavigableMap<Integer, List<Cell>> byNumber = new TreeMap<>();
    rows.forEach(row -> byNumber.put(row.number(), new ArrayList<>(row.cells())));
    for (String range : ranges) {
      Matcher corners = RANGE.matcher(range);
      if (corners.matches()) {
        fill(byNumber, corners, onFill);
      }
    }
    return byNumber.entrySet().stream()
        .map(row -> new Row(row.getKey(), List.copyOf(row.getValue())))
        .toList();
  }

  private static void fill(
      NavigableMap<Integer, List<Cell>> rows, Matcher corners, Consumer<Cell> onFill) {
    int left = columnOf(corners.group(1));
    int right = Math.min(columnOf(corners.group(3)), Row.MAX_COLUMNS - 1);
    int top = Integer.parseInt(corners.group(2));
    int bottom = Integer.parseInt(corners.group(4));
    List<Cell> first = rows.getOrDefault(top, List.of());
    if (left >= first.size() || first.get(left).isBlank() || bottom < top || right < left) {
      return;
    }
    Cell shown = first.get(left);
    Cell copy = new Cell(shown.text(), shown.number(), shown.indent(), true);
    for (List<Cell> cells : rows.subMap(top, true, bottom, true).values()) {
      while (cells.size() <= right) {
        onFill.accept(Cell.BLANK);
        cells.add(Cell.BLANK);
      }
      for (int column = left; column <= right; column++) {
        onFill.accept(copy);
        cells.set(column, copy);
      }
    }
    first.set(left, shown);
  }

  private static int columnOf(String letters) {
    return letters.chars().reduce(0, (column, letter) -> column * 26 + letter - 'A' + 1) - 1;
  }
}
