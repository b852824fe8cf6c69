package dev.termin.project.api.file.mspdi;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.files.table.Sheet;
import dev.termin.files.xml.XmlNode;
import dev.termin.web.error.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet that is built from elements. Each row has the number of its element's line. */
final class ImportedSheet {
  private final String name;
  private final List<Row> rows = new ArrayList<>();

  ImportedSheet(String name, String... headings) {
    this.name = name;
    rows.add(new Row(0, Stream.of(headings).map(Cell::of).toList()));
  }

  void add(XmlNode source, @Nullable Object... values) {
    List<Cell> cells = new ArrayList<>();
    for (Object value : values) {
      cells.add(
          value instanceof Double number
              ? new Cell(Decimals.text(number), number)
              : value == null ? Cell.BLANK : new Cell(value.toString(), null));
    }
    rows.add(new Row(source.line(), cells));
  }

  boolean isEmpty() {
    return rows.size() == 1;
  }

  Sheet build() {
    return new Sheet(name, false, rows);
  }
}
