package dev.termin.web.table.value;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.DecimalMark;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.layout.Dialect;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the numbers of one file. */
final class NumberReader {
  private final Convention<DecimalMark, Double> marks;
  private final Conventions conventions;
  private final Notes notes;

  NumberReader(Conventions conventions, Supplier<Stream<String>> fileNumbers, Notes notes) {
    this.marks =
        new Convention<>(
            "decimal",
            conventions.decimal(),
            List.of(DecimalMark.values()),
            DecimalMark::read,
            fileNumbers);
    this.conventions = conventions;
    this.notes = notes;
  }

  boolean accepts(Cell cell) {
    return cell.number() != null || marks.accepts(cell.text());
  }

  /** A number that may be a percentage. */
  double share(Cell cell) {
    String text = cell.text();
    String amount = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
    return text.endsWith("%") && marks.accepts(amount)
        ? read(new Cell(amount, null)) / 100
        : read(cell);
  }

  double read(Cell cell) {
    if (cell.number() != null) {
      return cell.number();
    }
    String text = cell.text();
    if (!marks.accepts(text)) {
      throw new BadCellException(text, "is not a number.");
    }
    DecimalMark likely = conventions.likelyMark();
    boolean isExport = conventions.dialect().has(Dialect.Trait.EXPORT);
    if (likely != null && (isExport || text.contains(".")) && marks.isOpen(text)) {
      if (!isExport) {
        notes.add(
            "decimal",
            Pointer.ROOT,
            "The point in %s is read as a decimal point, since commas separate the cells. decimal=COMMA says otherwise."
                .formatted(UserText.quoted(text)));
      }
      return Objects.requireNonNull(likely.read(text));
    }
    return marks.read(text, Decimals::text);
  }
}
