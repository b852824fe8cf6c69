package dev.termin.web.table;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.table.heading.Header;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.value.CellReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a table that only add up others. */
final class Totals {
  private static final String WORD =
      "(grand |sub[- ]?)?(totals?|sum|summe|zwischensumme|gesamt|gesamtergebnis|ergebnis|suma|razem)";
  private static final Pattern TOTAL = Pattern.compile("(?i)" + WORD + ":?");

  /** Also the heading of a group in Odoo, which counts its rows: "Saw (3)". */
  private static final Pattern LABEL =
      Pattern.compile("(?i)" + WORD + "([: ].{0,80})?|.{1,80} (" + WORD + ":?|\\(\\d+\\))");

  /** The places of the required columns that hold names, the first of them the row's id. */
  private final List<Integer> names;

  /** The places of all columns that hold text. */
  private final List<Integer> texts;

  private final @Nullable Heading duration;
  private final boolean isExport;
  private final List<Row> kept = new ArrayList<>();
  private double sinceTotal;
  private int rowsSinceTotal;
  private double overall;

  private Totals(Header header) {
    names =
        placesOfText(
            header,
            header.layout().required().stream()
                .flatMap(
                    group ->
                        group.stream().filter(it -> header.headingOf(it.name()) != null).limit(1)));
    texts = placesOfText(header, header.layout().columns().stream());
    duration = header.headingOf(Column.DURATION.name());
    isExport = header.dialect().has(Dialect.Trait.EXPORT);
  }

  /** The other rows. */
  static List<Row> without(List<Row> rows, Header header, Consumer<Row> onTotal) {
    Totals totals = new Totals(header);
    for (Row row : rows) {
      if (totals.isTotal(row)) {
        onTotal.accept(row);
        totals.sinceTotal = 0;
        totals.rowsSinceTotal = 0;
      } else {
        totals.keep(row);
      }
    }
    return totals.kept;
  }

  private static List<Integer> placesOfText(Header header, Stream<Column> columns) {
    return columns
        .filter(column -> column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.NAME)
        .flatMap(column -> Stream.ofNullable(header.headingOf(column.name())))
        .map(Heading::index)
        .distinct()
        .toList();
  }

  private void keep(Row row) {
    kept.add(row);
    sinceTotal += amount(row);
    overall += amount(row);
    rowsSinceTotal++;
  }

  private boolean isTotal(Row row) {
    int label =
        IntStream.range(0, row.cells().size())
            .filter(
                i -> row.cell(i).number() == null && LABEL.matcher(row.cell(i).text()).matches())
            .findFirst()
            .orElse(-1);
    List<Integer> blank = names.stream().filter(place -> row.cell(place).isBlank()).toList();
    if (isExport) {
      // Its ids may be any word, so only the sum gives such a row away.
      return label >= 0 && rowsSinceTotal != 1 && isSum(row);
    }
    if (label < 0) {
      return !blank.isEmpty() && rowsSinceTotal != 1 && isSum(row) && onlyNamesItsGroup(row);
    }
    String text = row.cell(label).text();
    boolean exact = TOTAL.matcher(text).matches();
    if (!names.contains(label)) {
      // A blank id alone continues the row above.
      return blank.size() == names.size()
          ? !names.isEmpty()
          : blank.stream().anyMatch(place -> !place.equals(names.get(0))) && (exact || isSum(row));
    }
    boolean alone =
        names.stream()
            .allMatch(place -> row.cell(place).isBlank() || row.cell(place).text().equals(text));
    if (names.size() == 1) {
      return exact || (rowsSinceTotal != 1 && isSum(row) && !text.endsWith(")"));
    }
    if (label == names.get(0)) {
      return alone;
    }
    return exact || (!text.endsWith(")") && isSum(row));
  }

  /** SAP leaves the key of the group in such a row, and no word. */
  private boolean onlyNamesItsGroup(Row row) {
    Row above = kept.get(kept.size() - 1);
    long own = texts.stream().filter(place -> !row.cell(place).isBlank()).count();
    return own < texts.stream().filter(place -> !above.cell(place).isBlank()).count()
        && texts.stream()
            .allMatch(
                place ->
                    row.cell(place).isBlank()
                        || row.cell(place).text().equals(above.cell(place).text()));
  }

  private boolean isSum(Row row) {
    double amount = amount(row);
    return amount > 0
        && (Math.abs(amount - sinceTotal) <= 1e-6 * amount
            || Math.abs(amount - overall) <= 1e-6 * amount);
  }

  private double amount(Row row) {
    Cell cell = duration == null ? Cell.BLANK : row.cell(duration.index());
    Double amount = cell.number() != null ? cell.number() : CellReader.plainNumber(cell.text());
    return amount == null ? 0 : amount;
  }
}
