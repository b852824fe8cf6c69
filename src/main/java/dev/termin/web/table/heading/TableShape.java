package dev.termin.web.table.heading;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a table by its shape, whatever its headings say. */
public final class TableShape {
  private static final int SAMPLE = 50;

  private TableShape() {}

  /** The first row that is as wide as most rows are, if it holds words. */
  public static Optional<Row> header(List<Row> rows) {
    List<Row> top = rows.subList(0, Math.min(rows.size(), SAMPLE));
    Map<Integer, Long> widths =
        top.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.cells().size(), TreeMap::new, Collectors.counting()));
    return widths.entrySet().stream()
        .filter(it -> it.getKey() >= 2 && it.getValue() >= 2 && 2 * it.getValue() >= top.size())
        .reduce((narrower, wider) -> wider)
        .flatMap(
            usual ->
                top.stream()
                    .filter(row -> row.cells().size() >= usual.getKey() && values(row).count() >= 2)
                    .findFirst())
        .filter(
            row -> 3 * values(row).filter(TableShape::isWord).count() >= 2 * values(row).count());
  }

  private static Stream<Cell> values(Row row) {
    return row.cells().stream().filter(cell -> !cell.isBlank() && !cell.merged());
  }

  private static boolean isWord(Cell cell) {
    return cell.text().codePoints().anyMatch(Character::isLetter);
  }
}
