package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.DecimalMark;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table. */
final class NumberReader {
  private final Convention<DecimalMark, Double> marks;
  private final boolean commaDelimited;
  private final Notes notes;

  NumberReader(
      @Nullable DecimalMark named,
      boolean commaDelimited,
      Supplier<Stream<String>> fileNumbers,
      Notes notes) {
    this.marks =
        new Convention<>(
            TableParameters.DECIMAL,
            named,
            List.of(DecimalMark.values()),
            DecimalMark::read,
            fileNumbers);
    this.commaDelimited = commaDelimited;
    this.notes = notes;
  }

  boolean accepts(Cell cell) {
    return cell.number() != null || marks.accepts(cell.text());
  }

  double read(Cell cell) {
    if (cell.number() != null) {
      return cell.number();
    }
    String text = cell.text();
    if (!marks.accepts(text)) {
      throw new BadCellException(text, "is not a number.");
    }
    // Where commas are decimal marks, spreadsheets separate their cells by semicolons.
    if (commaDelimited && text.contains(".") && marks.isOpen(text)) {
      notes.add(
          TableParameters.DECIMAL,
          Pointer.ROOT,
          "The point in %s is read as a decimal point, since commas separate the cells. decimal=COMMA says otherwise."
              .formatted(UserText.quoted(text)));
      return Objects.requireNonNull(DecimalMark.POINT.read(text));
    }
    return marks.read(text, Decimals::text);
  }
}
