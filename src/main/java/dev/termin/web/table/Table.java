package dev.termin.web.table;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.heading.Consequences;
import dev.termin.web.table.heading.Header;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.value.BadCellException;
import dev.termin.web.table.value.CellReader;
import dev.termin.web.table.value.Notes;
import dev.termin.web.table.value.Spot;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One sheet or text file. A {@link TableLayout} reads its cells through this. */
public final class Table {
  private final Page page;
  private final CellReader reader;
  private final Notes notes;
  private final Faults faults;

  Table(Page page, CellReader reader, Notes notes, Faults faults) {
    this.page = page;
    this.reader = reader;
    this.notes = notes;
    this.faults = faults;
  }

  /** The sheet's name; empty for a text file. */
  public String name() {
    return page.grid.sheet();
  }

  /** The rows below the header. */
  public List<Row> rows() {
    return page.rows();
  }

  /** Whether its header shows that it comes from a program with this trait. */
  public boolean is(Dialect.Trait trait) {
    return page.header.dialect().has(trait);
  }

  public boolean has(Column column) {
    return page.has(column) || (column.kind() == Column.Kind.TIME && page.has(column.twin()));
  }

  /** The column's heading, for a message. */
  public String label(Column column) {
    Heading heading = page.header.headingOf(column.name());
    return heading == null ? UserText.quoted(column.name()) : heading.label();
  }

  /** The headings that are no column of the layout. They are ignored unless it adopts them. */
  public List<Heading> otherHeadings() {
    return page.header.others();
  }

  /** Makes one of the other headings a column. */
  public void adopt(Heading heading, Column column) {
    if (!page.header.adopt(heading, column.name())) {
      throw new UnreadableFileException(
          "%s has the heading %s twice. Remove or rename one."
              .formatted(page.grid.placeOf(page.header.row()), heading.label()));
    }
  }

  /** Makes a column one of the other headings, because its cells turn out to be of no use. */
  public void ignore(Column column) {
    page.header.disown(column.name());
  }

  /** Leaves a column out without a warning, because it only repeats another. */
  public void skip(Column column) {
    page.header.forget(column.name());
  }

  /** The number of the row that holds the headings. */
  public int headerRow() {
    return page.header.row().number();
  }

  /** Blank if the table has no such column. */
  public Cell cell(Row row, Column column) {
    return page.cell(row, column);
  }

  /** Whether the row has a value in the column, or in that of its date. */
  public boolean isFilled(Row row, Column column) {
    return !cell(row, column).isBlank()
        || (column.kind() == Column.Kind.TIME && !cell(row, column.twin()).isBlank());
  }

  /** The cell's text, in the one spelling that Unicode prefers for its accents. */
  public String rawText(Row row, Column column) {
    return Normalizer.normalize(cell(row, column).text(), Normalizer.Form.NFC);
  }

  /** The same, but a name as it was first spelt. */
  public String text(Row row, Column column) {
    return column.kind() == Column.Kind.NAME
        ? reader.spellings().of(column.topic(), rawText(row, column))
        : rawText(row, column);
  }

  /**
   * What the row's cell holds: see {@link CellReader#read}. Null if it is blank, and after a fault.
   */
  public @Nullable Object value(Row row, Column column, Pointer at) {
    return value(cell(row, column), row, column, at);
  }

  /** The same for a part of that cell. */
  public @Nullable Object value(Cell cell, Row row, Column column, Pointer at) {
    Heading heading = page.headingOf(row, column);
    return value(
        cell, row, column, heading != null ? heading : new Heading(0, column.name(), null), at);
  }

  /** The same for a cell that stands under a heading of the reader's own finding. */
  public @Nullable Object value(Cell cell, Row row, Column column, Heading heading, Pointer at) {
    try {
      return read(page.spot(cell, row, column, heading));
    } catch (BadCellException bad) {
      faults.add(at, () -> place(row, heading.label()) + ": " + bad.getMessage());
      return null;
    }
  }

  /** The value of the cell or of its date, for a decision. A fault is left for when it is read. */
  public @Nullable Object peek(Row row, Column column) {
    Column read =
        column.kind() == Column.Kind.TIME && !cell(row, column.twin()).isBlank()
            ? column.twin()
            : column;
    Heading heading = page.headingOf(row, read);
    try {
      return heading == null ? null : read(page.spot(cell(row, read), row, read, heading));
    } catch (BadCellException bad) {
      return null;
    }
  }

  public void fault(Pointer at, Row row, Column column, String detail) {
    faults.add(at, () -> place(row, column) + ": " + detail);
  }

  /** Warns of the first row that the topic concerns. */
  public void warn(String topic, Row row, String detail) {
    notes.add(topic, Pointer.ROOT, page.grid.placeOf(row) + ": " + detail);
  }

  Page page() {
    return page;
  }

  String place(Row row, Heading heading) {
    return place(row, heading.label());
  }

  String place(Row row, Column column) {
    Heading heading = page.headingOf(row, column);
    return place(row, heading == null ? UserText.quoted(column.name()) : heading.label());
  }

  /** Warns of each column that nothing has read. */
  void noteIgnored() {
    Header header = page.header;
    String prefix =
        name().isEmpty() ? "Column " : "In sheet " + UserText.quoted(name()) + ", column ";
    header
        .outranked()
        .forEach(
            (heading, column) ->
                notes.add(
                    "%s%s is ignored: column %s is read as '%s'."
                        .formatted(
                            prefix,
                            heading.label(),
                            Objects.requireNonNull(header.headingOf(column)).label(),
                            column)));
    if (header.score() == 0) {
      return;
    }
    List<Heading> ignored = new ArrayList<>(header.others());
    int width = rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int index = header.row().cells().size(); index < width; index++) {
      ignored.add(new Heading(index, "", null));
    }
    List<String> names =
        header.layout().columns().stream()
            .filter(it -> !page.has(it) && it.kind() != Column.Kind.DATE)
            .map(Column::name)
            .toList();
    for (Heading heading : ignored) {
      if (!heading.text().isEmpty()
          || rows().stream()
              .map(row -> row.cell(heading.index()))
              .anyMatch(cell -> !cell.isBlank() && !cell.merged())) {
        notes.add(
            prefix
                + heading.label()
                + " is ignored."
                + Consequences.of(heading).map(sentence -> " " + sentence).orElse("")
                + Hints.nearest(heading.text(), names)
                    .filter(name -> !name.equalsIgnoreCase(heading.text()))
                    .map(name -> " Did you mean '" + name + "'?")
                    .orElse(""));
      }
    }
  }

  private String place(Row row, String label) {
    return page.grid.placeOf(row) + (page.grid.imported() ? ", " : ", column ") + label;
  }

  private @Nullable Object read(Spot spot) {
    String text = spot.cell().text();
    if (spot.isBlank()) {
      return null;
    }
    if (spot.cell().isError()) {
      throw new BadCellException(
          text, "is a formula without a value. Mend it, and save the file from a spreadsheet.");
    }
    if (!spot.column().incidental()
        && text.chars().anyMatch(letter -> page.grid.doubtful().indexOf(letter) >= 0)) {
      throw new BadCellException(
          text,
          "may be misread, since the file's encoding is not clear. Add the query parameter encoding, such as encoding=windows-1252 or encoding=windows-1250, or save the file as UTF-8.");
    }
    return reader.read(spot);
  }
}
