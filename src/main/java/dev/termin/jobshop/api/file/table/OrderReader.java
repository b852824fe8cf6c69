package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.FAMILY;
import static dev.termin.jobshop.api.file.table.ShopColumns.FLOW_RATE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_ORDER;
import static dev.termin.jobshop.api.file.table.ShopColumns.OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.ORDER;
import static dev.termin.jobshop.api.file.table.ShopColumns.PRODUCT;
import static dev.termin.jobshop.api.file.table.ShopColumns.SEQUENCE;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.planning.file.NeedsReader;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the orders: from their operations' rows, and from a sheet of their own. */
final class OrderReader {
  /** An order's row in the sheet of orders. */
  private record Listed(Table table, Row row) {}

  private final Book book;
  private final Table table;
  private final NeedsReader needs;
  private final OperationIndex index;
  private final Quantities quantities;
  private final OperationReader operations;
  private final Map<String, List<Listed>> listed = new LinkedHashMap<>();

  OrderReader(Book book, MachineList machines, NeedsReader needs) {
    this.book = book;
    this.needs = needs;
    table = book.main();
    index = new OperationIndex(book.spellings());
    book.declare(ShopLayouts.ORDERS, ORDER);
    if (table.is(Dialect.Trait.EXPORT)) {
      table
          .rows()
          .forEach(row -> book.spellings().declare(ORDER.topic(), table.rawText(row, ORDER)));
    }
    book.eachRow(
        ShopLayouts.ORDERS,
        (sheet, row) ->
            listed
                .computeIfAbsent(sheet.text(row, ORDER), first -> new ArrayList<>())
                .add(new Listed(sheet, row)));
    quantities = new Quantities(book);
    operations = new OperationReader(book, machines, needs, index);
  }

  OperationIndex read(Entry request) {
    Map<String, List<Row>> orders = table.has(ORDER) ? byOrder() : byProduct();
    listed.forEach(
        (id, rows) -> {
          if (!orders.containsKey(id)) {
            rows.get(0)
                .table
                .warn(
                    "no route " + id,
                    rows.get(0).row,
                    "The order %s has no operations, and is left out."
                        .formatted(UserText.quoted(id)));
          }
        });
    orders.values().forEach(rows -> rows.removeIf(row -> !StatusColumn.isToBePlanned(table, row)));
    orders.values().removeIf(List::isEmpty);
    if (orders.isEmpty()) {
      throw new UnreadableFileException(
          "No operation is left to plan: each is done or cancelled, or belongs to no order.");
    }
    Map<String, List<Route.Step>> routes = new LinkedHashMap<>();
    orders.forEach(
        (id, rows) -> routes.put(id, readOrder(request.add("orders", table, rows), id, rows)));
    operations.warnOfUnusedAlternatives();
    ShopLinks.readPredecessors(table, routes, index, request);
    return index;
  }

  private Map<String, List<Row>> byOrder() {
    book.tables().forEach(sheet -> sheet.ignore(PRODUCT));
    Map<String, List<Row>> orders = grouped(ORDER);
    orders.forEach(
        (id, rows) -> {
          if (!listed.isEmpty() && !listed.containsKey(id)) {
            table.warn(
                "unlisted " + id,
                rows.get(0),
                "The order %s is not in the sheet of orders, so it has no dates from there."
                    .formatted(UserText.quoted(id)));
          }
        });
    return orders;
  }

  /** Each order follows the route of its product. Without such orders, each product is one. */
  private Map<String, List<Row>> byProduct() {
    Map<String, List<Row>> routes = grouped(PRODUCT);
    if (book.tables(ShopLayouts.ORDERS).stream().noneMatch(sheet -> sheet.has(PRODUCT))) {
      book.warn(
          "The table has no column 'order', so each name in column "
              + table.label(PRODUCT)
              + " is taken as one order.");
      return routes;
    }
    Map<String, List<Row>> orders = new LinkedHashMap<>();
    listed.forEach(
        (id, rows) -> {
          Listed order = rows.get(0);
          String product = order.table.text(order.row, PRODUCT);
          List<Row> route = routes.get(product);
          if (route == null || rows.size() > 1) {
            order.table.fault(
                Pointer.ROOT,
                order.row,
                PRODUCT,
                route != null
                    ? "The order has several rows. Give each product of it an order of its own."
                    : "No route is given for %s. %s"
                        .formatted(
                            UserText.quoted(product), Hints.forUnknown(product, routes.keySet())));
          } else {
            book.spend(route.size());
            orders.put(id, new ArrayList<>(route));
          }
        });
    return orders;
  }

  /** A row without a name belongs to the one above. */
  private Map<String, List<Row>> grouped(Column by) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    String current = "";
    for (Row row : table.rows()) {
      String id = table.text(row, by);
      if (id.isEmpty()) {
        table.warn(
            "ditto",
            row,
            "Has no %1$s. Each such row continues the %1$s above it.".formatted(by.name()));
      } else {
        current = id;
      }
      groups.computeIfAbsent(current, first -> new ArrayList<>()).add(row);
    }
    return groups;
  }

  private List<Route.Step> readOrder(Entry order, String id, List<Row> rows) {
    if (table.has(ORDER)) {
      order.read(List.of(ORDER));
    } else {
      order.set(PRODUCT.filling("id"), id.isEmpty() ? null : id);
    }
    List<Route.Step> route = Route.of(table, rows, needs, order.at().at("operations"));
    for (int step = 0; step < route.size(); step++) {
      index.add(id, route.get(step).id().isEmpty() ? IdTable.idAt(step) : route.get(step).id());
    }
    boolean byOperation = quantities.read(order, table, rows);
    String family = null;
    for (Listed row : listed.getOrDefault(id, List.of())) {
      order.read(row.table, List.of(row.row), OF_ORDER);
      quantities.read(order, row.table, List.of(row.row));
      family = row.table.isFilled(row.row, FAMILY) ? row.table.text(row.row, FAMILY) : family;
    }
    List<Entry> steps = new ArrayList<>();
    for (Route.Step step : route) {
      Entry operation = order.add("operations", table, step.rows());
      operations.read(
          operation,
          id,
          step.id().isEmpty() ? IdTable.idAt(steps.size()) : step.id(),
          step,
          byOperation,
          family);
      steps.add(operation);
    }
    readTiming(order, rows, route, steps);
    return route;
  }

  /** A date that differs between an order's rows is each operation's own. */
  private void readTiming(Entry order, List<Row> rows, List<Route.Step> route, List<Entry> steps) {
    order.read(List.of(FLOW_RATE));
    for (Column limit : WorkColumns.LIMITS) {
      if (isByOperation(limit, rows)) {
        steps.forEach(step -> step.read(List.of(limit)));
      } else {
        order.read(List.of(limit));
      }
    }
    int last = route.size() - 1;
    if (rows.stream().anyMatch(row -> ShopLayouts.isExported(table, row))) {
      steps.subList(0, last).forEach(step -> step.read(WorkColumns.TARGET));
      order.read(table, route.get(last).rows(), WorkColumns.TARGET);
    } else if (isByOperation(WorkColumns.DUE, rows)) {
      Map<Boolean, List<Column>> differing =
          WorkColumns.PENALTIES.stream()
              .collect(Collectors.partitioningBy(column -> differs(column, rows)));
      for (int step = 0; step <= last; step++) {
        if (route.get(step).rows().stream().anyMatch(row -> table.isFilled(row, WorkColumns.DUE))) {
          steps
              .get(step)
              .read(List.of(WorkColumns.DUE))
              .read(differing.getOrDefault(true, List.of()))
              .read(table, rows, differing.getOrDefault(false, List.of()));
        }
      }
    } else {
      order.read(WorkColumns.TARGET);
    }
  }

  private boolean isByOperation(Column column, List<Row> rows) {
    boolean byOperation = (table.has(OPERATION) || table.has(SEQUENCE)) && differs(column, rows);
    if (byOperation) {
      table.warn(
          "own " + column.name(),
          rows.get(0),
          "Column %s differs between the order's operations. In each such order, it is read as each operation's own."
              .formatted(
                  table.label(
                      table.cell(rows.get(0), column).isBlank() && table.has(column.twin())
                          ? column.twin()
                          : column)));
    }
    return byOperation;
  }

  private boolean differs(Column column, List<Row> rows) {
    return table.has(column)
        && rows.stream()
                .flatMap(row -> Stream.ofNullable(table.peek(row, column)))
                .distinct()
                .count()
            > 1;
  }
}
