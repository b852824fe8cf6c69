package dev.termin.planning.file;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the sheets of resources, materials and deliveries. */
public final class SupplySheets {
  static final Column RESOURCE =
      Column.of("id", Kind.TEXT)
          .headed("resource, resource name, name, resource id, crew, operator, tool, id")
          .naming("resource");
  static final Column CAPACITY =
      Column.of(
          "capacity",
          Kind.NUMBER,
          "max units, count, number, headcount, quantity, qty, available, amount, availability");
  static final Column MATERIAL =
      Column.of("id", Kind.TEXT)
          .headed("material, material id, item, part, name, id")
          .naming("material");
  static final Column STOCK =
      Column.of("stock", Kind.NUMBER, "in stock, on hand, initial stock, opening stock, inventory");
  static final Column TIME =
      Column.of("time", Kind.TIME, "date, arrival, arrival date, arrives, delivery date, expected");
  static final Column AMOUNT = Column.of("amount", Kind.NUMBER, "quantity, qty, arrival amount");

  /** MS Project lists its materials and costs among the resources. */
  private static final Column TYPE = Column.of("type", Kind.TEXT);

  public static final SheetLayout RESOURCES =
      SheetLayout.of(
              "Resources, Resource list, crews, operators, tools, people, staff, resource table, resource sheet, resource",
              SheetLayout.Form.LIST,
              List.of(RESOURCE, CAPACITY, WorkColumns.CALENDAR, TYPE, WorkColumns.REMARK))
          .needing(RESOURCE);

  public static final SheetLayout MATERIALS =
      SheetLayout.of(
              "Materials, Material list, stock, inventory, material",
              SheetLayout.Form.LIST,
              List.of(MATERIAL, STOCK, TIME, AMOUNT, WorkColumns.REMARK))
          .needing(MATERIAL)
          .needing(STOCK, TIME);

  public static final SheetLayout DELIVERIES =
      SheetLayout.of(
              "Deliveries, arrivals, material arrivals, receipts",
              SheetLayout.Form.LIST,
              List.of(MATERIAL, TIME, AMOUNT, WorkColumns.REMARK))
          .needing(MATERIAL)
          .needing(TIME)
          .needing(AMOUNT);

  private final Book book;
  private final Entry request;
  private final Map<String, Entry> resources = new LinkedHashMap<>();
  private final Map<String, Entry> materials = new HashMap<>();
  private final Set<String> noWorkers = new HashSet<>();

  public SupplySheets(Book book, Entry request) {
    this.book = book;
    this.request = request;
    book.declare(RESOURCES, RESOURCE);
    book.declare(MATERIALS, MATERIAL);
    for (Table table : book.tables(RESOURCES)) {
      byName(table, RESOURCE).forEach((id, rows) -> addResource(table, id, rows));
    }
    for (Table table :
        Stream.concat(book.tables(MATERIALS).stream(), book.tables(DELIVERIES).stream()).toList()) {
      if (!table.has(TIME)) {
        table.ignore(AMOUNT);
      }
      byName(table, MATERIAL).forEach((id, rows) -> addMaterial(table, id, rows));
    }
  }

  /** By their ids, in the request's order. */
  public Map<String, Entry> resources() {
    return resources;
  }

  /** The resource of that id, which is added if no sheet has listed it. */
  Entry resource(String id, Table table, Row row) {
    return resources.computeIfAbsent(
        id, first -> request.add("resources", table, row).put("id", id));
  }

  /** Whether the sheet lists it as a material or a cost. */
  boolean isNoWorker(String id) {
    return noWorkers.contains(id);
  }

  private void addResource(Table table, String id, List<Row> rows) {
    if (Words.key(table.text(rows.get(0), TYPE)).matches("material|cost")) {
      noWorkers.add(id);
      return;
    }
    Entry resource = request.add("resources", table, rows).read(List.of(RESOURCE));
    resources.put(id, resource);
    List<Column> shift = List.of(CAPACITY, WorkColumns.CALENDAR);
    if (rows.size() == 1) {
      resource.read(shift);
    } else {
      rows.forEach(row -> resource.add("availability", table, row).read(shift));
    }
  }

  private void addMaterial(Table table, String id, List<Row> rows) {
    if (!materials.containsKey(id) && !table.has(STOCK) && !book.tables(MATERIALS).isEmpty()) {
      table.warn(
          "stock of " + id,
          rows.get(0),
          UserText.quoted(id)
              + " has no stock in the sheet of materials, so it has only its deliveries.");
    }
    Entry material =
        materials
            .computeIfAbsent(id, first -> request.add("materials", table, rows))
            .read(table, rows, List.of(MATERIAL, STOCK));
    for (Row row : rows) {
      if (table.isFilled(row, TIME) || table.isFilled(row, AMOUNT)) {
        material.add("arrivals", table, row).read(List.of(TIME, AMOUNT));
      }
    }
  }

  private static Map<String, List<Row>> byName(Table table, Column name) {
    return table.rows().stream()
        .collect(
            Collectors.groupingBy(
                row -> table.text(row, name), LinkedHashMap::new, Collectors.toList()));
  }
}
