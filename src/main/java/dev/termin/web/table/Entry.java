package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An object of the request that is being built, such as an order, and the rows it comes from. */
public final class Entry {
  private final Table table;
  private final ObjectNode json;
  private final Pointer at;
  private final List<Row> rows;

  /** All entries of the request, by their pointers. */
  private final Map<String, Entry> entries;

  private List<Column> columns = List.of();

  /** The request itself. */
  Entry(Table table) {
    this(table, JsonNodeFactory.instance.objectNode(), Pointer.ROOT, table.rows(), new HashMap<>());
  }

  private Entry(
      Table table, ObjectNode json, Pointer at, List<Row> rows, Map<String, Entry> entries) {
    this.table = table;
    this.json = json;
    this.at = at;
    this.rows = rows;
    this.entries = entries;
  }

  public Pointer at() {
    return at;
  }

  /** Appends an object to one of its lists. */
  public Entry add(String list, List<Row> from) {
    ArrayNode items = json.withArrayProperty(list);
    Pointer place = at.at(list).at(items.size());
    Entry item = new Entry(table, items.addObject(), place, from, entries);
    entries.put(place.toString(), item);
    return item;
  }

  /** Fills the columns' fields. A value may stand on any of its rows, or alike on several. */
  public Entry read(List<Column> wanted) {
    columns = wanted;
    table.present(wanted).forEach(this::read);
    return this;
  }

  /**
   * Sets a field to a string, a number, a flag or a list of strings, unless the value is null. What
   * follows the first dot of its name is a field within.
   */
  public Entry put(String field, @Nullable Object value) {
    if (value != null) {
      int dot = field.indexOf('.');
      ObjectNode owner = dot < 0 ? json : json.withObjectProperty(field.substring(0, dot));
      owner.putPOJO(field.substring(dot + 1), value);
    }
    return this;
  }

  ObjectNode json() {
    return json;
  }

  /** The remark with the row and the column that its pointer stands for, if there is one. */
  Remark located(Remark remark) {
    String pointer = remark.pointer();
    for (int end = pointer.length(); end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      Entry owner = entries.get(pointer.substring(0, end));
      if (owner != null) {
        return new Remark(pointer, owner.placeOf(pointer) + ": " + remark.detail());
      }
    }
    return remark;
  }

  private String placeOf(String pointer) {
    List<Column> named =
        columns.stream()
            .flatMap(Column::withTwin)
            .filter(
                column ->
                    (pointer + "/").startsWith(pointerTo(column) + "/")
                        || pointer.equals(pointerTo(column) + "At"))
            .toList();
    for (Column column : named) {
      for (Row row : rows) {
        if (!table.cell(row, column).isBlank()) {
          return table.place(row, column);
        }
      }
    }
    Row first = rows.get(0);
    return named.isEmpty() ? "Row " + first.number() : table.place(first, named.get(0));
  }

  private void read(Column column) {
    Pointer field = pointerTo(column);
    Row source = null;
    Object agreed = null;
    for (Row row : rows) {
      Cell cell = table.cell(row, column);
      if (cell.isBlank() || (source != null && cell.equals(table.cell(source, column)))) {
        continue;
      }
      Object value = table.value(cell, row, column, field);
      if (source == null) {
        source = row;
        agreed = value;
      } else if (value != null && agreed != null && !value.equals(agreed)) {
        table.fault(
            field,
            row,
            column,
            "%s contradicts %s in row %d."
                .formatted(
                    UserText.quoted(cell.text()),
                    UserText.quoted(table.cell(source, column).text()),
                    source.number()));
      }
    }
    boolean isDate = column.kind() == Column.Kind.TIME && agreed instanceof String;
    put(column.field() + (isDate ? "At" : ""), agreed);
  }

  private Pointer pointerTo(Column column) {
    String field = column.field();
    int dot = field.indexOf('.');
    return (dot < 0 ? at : at.at(field.substring(0, dot))).at(field.substring(dot + 1));
  }
}
