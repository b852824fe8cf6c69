package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.value.CellReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.POJONode;

/** An object of the request that is being built, such as an order, and the rows it comes from. */
public final class Entry {
  /** The fields whose number and date an export both has. */
  private static final Set<String> WRITTEN_TWICE = Set.of("plannedStart", "due");

  /** Where some of its fields come from. */
  private record Source(Table table, List<Row> rows, List<Column> columns) {}

  private final Book book;
  private final ObjectNode json;
  private final Pointer at;
  private final Table table;
  private final List<Row> rows;
  private final List<Source> sources = new ArrayList<>(2);

  private @Nullable Heading under;

  /** All entries of the request, by their pointers. */
  private final Map<String, Entry> entries;

  /** The request itself. */
  Entry(Book book) {
    this(
        book,
        JsonNodeFactory.instance.objectNode(),
        Pointer.ROOT,
        book.main(),
        book.main().rows(),
        new HashMap<>());
  }

  private Entry(
      Book book,
      ObjectNode json,
      Pointer at,
      Table table,
      List<Row> rows,
      Map<String, Entry> entries) {
    this.book = book;
    this.json = json;
    this.at = at;
    this.table = table;
    this.rows = rows;
    this.entries = entries;
    book.spend(1);
    entries.put(at.toString(), this);
  }

  public Pointer at() {
    return at;
  }

  /** Appends an object to one of its lists. */
  public Entry add(String list, Table from, List<Row> fromRows) {
    ArrayNode items = json.withArrayProperty(list);
    Pointer place = at.at(list).at(items.size());
    return new Entry(book, items.addObject(), place, from, fromRows, entries);
  }

  public Entry add(String list, Table from, Row row) {
    return add(list, from, List.of(row));
  }

  /** Gives it an object as a field. */
  public Entry part(String field, Table from, Row row) {
    return new Entry(book, json.putObject(field), at.at(field), from, List.of(row), entries);
  }

  /** Fills the columns' fields. A value may stand on any of its rows, or alike on several. */
  public Entry read(List<Column> columns) {
    return read(table, rows, columns);
  }

  /** The same from other rows. */
  public Entry read(Table from, List<Row> fromRows, List<Column> columns) {
    sources.add(new Source(from, fromRows, columns));
    for (Column column : columns) {
      boolean hasTwin = column.kind() == Column.Kind.TIME && from.page().has(column.twin());
      if (hasTwin
          && from.is(Dialect.Trait.EXPORT)
          && WRITTEN_TWICE.contains(column.field())
          && fromRows.size() == 1) {
        readDateBeforeNumber(from, fromRows.get(0), column);
      } else {
        if (from.page().has(column)) {
          read(from, fromRows, column);
        }
        if (hasTwin) {
          read(from, fromRows, column.twin());
        }
      }
    }
    return this;
  }

  /** Sets a column's field to a value that the caller has made of its cell in the entry's rows. */
  public Entry set(Column column, @Nullable Object value) {
    sources.add(new Source(table, rows, List.of(column)));
    if (column.kind() == Column.Kind.TIME && value != null) {
      json.remove(List.of(column.field(), column.field() + "At"));
    }
    return put(
        column.field() + (column.kind() == Column.Kind.TIME && value instanceof String ? "At" : ""),
        value);
  }

  /**
   * Sets a field to a string, a number, a flag or a list, unless the value is null. What follows
   * the first dot of its name is a field within.
   */
  public Entry put(String field, @Nullable Object value) {
    if (value != null) {
      int dot = field.indexOf('.');
      ObjectNode owner = dot < 0 ? json : json.withObjectProperty(field.substring(0, dot));
      if (value instanceof String text) {
        owner.put(field.substring(dot + 1), text);
      } else {
        owner.putPOJO(field.substring(dot + 1), value);
      }
    }
    return this;
  }

  /** Shows its faults at the cell of its row under this heading. */
  public void foundUnder(Heading heading) {
    under = heading;
  }

  /** Adds a string to one of its lists. */
  public void append(String list, String item) {
    book.spend(1);
    json.withArrayProperty(list).add(item);
  }

  /** What a field was set to. */
  public @Nullable Object get(String field) {
    int dot = field.indexOf('.');
    JsonNode node =
        (dot < 0 ? json : json.path(field.substring(0, dot))).get(field.substring(dot + 1));
    return node instanceof POJONode value
        ? value.getPojo()
        : node != null && node.isString() ? node.asString() : node;
  }

  ObjectNode json() {
    return json;
  }

  /**
   * The remark with the sheet, the row and the column that its pointer stands for, if there is one.
   */
  Remark located(Remark remark) {
    String pointer = remark.pointer();
    for (int end = pointer.length(); end >= 0; end = pointer.lastIndexOf('/', end - 1)) {
      Entry owner = entries.get(pointer.substring(0, end));
      String place = owner == null ? null : owner.placeOf(pointer, end == 0);
      if (place != null) {
        return new Remark(pointer, place + ": " + remark.detail());
      }
    }
    return remark;
  }

  /** The cell that gave the value. Except in the request itself, else the cell that lacks it. */
  private @Nullable String placeOf(String pointer, boolean isRequest) {
    if (under != null) {
      return table.place(rows.get(0), under);
    }
    String lacking = null;
    for (Source source : sources) {
      for (Column column :
          source.columns.stream()
              .flatMap(Column::withTwin)
              .filter(it -> covers(it, pointer))
              .toList()) {
        for (Row row : source.rows) {
          if (!source.table.cell(row, column).isBlank()) {
            return source.table.place(row, column);
          }
        }
        lacking =
            lacking != null || source.rows.isEmpty()
                ? lacking
                : source.table.place(source.rows.get(0), column);
      }
    }
    if (isRequest) {
      return null;
    }
    if (lacking != null) {
      return lacking;
    }
    // A fault of the whole row is shown at the first of its cells that was read.
    Row first = rows.get(0);
    return Stream.concat(
            sources.stream()
                .filter(source -> source.table.equals(table))
                .flatMap(source -> source.columns.stream()),
            table.page().header.layout().columns().stream())
        .filter(column -> !table.cell(first, column).isBlank())
        .findFirst()
        .map(column -> table.place(first, column))
        .orElse(table.page().grid.placeOf(first));
  }

  private boolean covers(Column column, String pointer) {
    String own = pointerTo(column).toString();
    return (pointer + "/").startsWith(own + "/")
        || pointer.equals(own + "At")
        || (own.startsWith(pointer + "/") && !pointer.equals(at.toString()));
  }

  private void read(Table from, List<Row> fromRows, Column column) {
    Row source = null;
    Object agreed = null;
    for (Row row : fromRows) {
      Cell cell = from.cell(row, column);
      if (cell.isBlank() || (source != null && cell.equals(from.cell(source, column)))) {
        continue;
      }
      Object value = from.value(cell, row, column, pointerTo(column));
      if (source == null) {
        source = row;
        agreed = value;
      } else if (value != null && agreed != null && !value.equals(agreed)) {
        from.fault(
            pointerTo(column),
            row,
            column,
            "%s contradicts %s in row %d."
                .formatted(
                    UserText.quoted(cell.text()),
                    UserText.quoted(from.cell(source, column).text()),
                    source.number()));
      }
    }
    if (source != null && agreed != null) {
      String field =
          column.field()
              + (column.kind() == Column.Kind.TIME && agreed instanceof String ? "At" : "");
      Object earlier = get(field);
      if (earlier != null && !earlier.equals(agreed)) {
        from.fault(
            pointerTo(column),
            source,
            column,
            "%s contradicts %s, which is given elsewhere."
                .formatted(
                    UserText.quoted(from.cell(source, column).text()),
                    UserText.quoted(
                        earlier instanceof Double number
                            ? Decimals.text(number)
                            : earlier.toString())));
      }
      put(field, agreed);
    }
  }

  /** A planner changes the date, and leaves the number beside it as it was. */
  private void readDateBeforeNumber(Table from, Row row, Column column) {
    String date =
        from.value(row, column.twin(), pointerTo(column.twin())) instanceof String text
            ? text
            : null;
    Double number = CellReader.plainNumber(from.cell(row, column).text());
    String exact = date == null || number == null ? date : book.timeline().agreed(date, number);
    if (exact == null && number != null) {
      from.warn(
          "twice " + column.field(),
          row,
          "Columns %s and %s disagree. Wherever they do, the date counts."
              .formatted(from.label(column), from.label(column.twin())));
    }
    put(column.twin().field(), exact == null ? date : exact);
  }

  private Pointer pointerTo(Column column) {
    String field = column.field();
    int dot = field.indexOf('.');
    return (dot < 0 ? at : at.at(field.substring(0, dot))).at(field.substring(dot + 1));
  }
}
