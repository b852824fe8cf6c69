package dev.termin.jobshop.api.file.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.planning.file.Owners;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.request.IdTable;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.SheetLayout;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads what must come before what, besides the routes: links, predecessors and fixed sequences.
 */
final class ShopLinks {
  static final List<Column> ENDS =
      List.of(
          Column.of(
                  "before.order",
                  Kind.TEXT,
                  "before, from order, predecessor order, predecessor, from, first")
              .naming("order"),
          Column.of(
              "before.operation", Kind.TEXT, "before op, from operation, predecessor operation"),
          Column.of(
                  "after.order", Kind.TEXT, "after, to order, successor order, successor, to, then")
              .naming("order"),
          Column.of("after.operation", Kind.TEXT, "after op, to operation, successor operation"));

  static final List<Column> LAGS =
      List.of(WorkColumns.LINK_TYPE, WorkColumns.LAG, WorkColumns.MAX_LAG);

  static final SheetLayout LINKS =
      SheetLayout.of(
              "Links, precedences, dependencies, precedence",
              SheetLayout.Form.LIST,
              Column.joined(ENDS, LAGS, List.of(Column.UNIT, WorkColumns.REMARK)))
          .needing(ENDS.get(0))
          .needing(ENDS.get(2));

  static final List<Column> IN_SEQUENCE =
      List.of(ShopColumns.ORDER.filling("order"), ShopColumns.OPERATION.filling("operation"));

  /** Its rows fix the sequence on each machine that they name. */
  static final SheetLayout SEQUENCES =
      SheetLayout.of(
              "Fixed sequences, fixed sequence",
              SheetLayout.Form.LIST,
              Column.joined(List.of(Owners.MACHINE), IN_SEQUENCE))
          .needing(Owners.MACHINE)
          .needing(ShopColumns.ORDER);

  private ShopLinks() {}

  static void read(Owners owners, OperationIndex index, Entry request) {
    owners
        .book()
        .eachRow(
            LINKS,
            (table, row) -> {
              Entry link = request.add("precedences", table, row).read(ENDS).read(LAGS);
              respell(link, "before.", index);
              respell(link, "after.", index);
            });
    owners
        .book()
        .eachRow(
            SEQUENCES,
            (table, row) ->
                owners.namedIn(table, row).stream()
                    .filter(Owners.Owner::isMachine)
                    .forEach(
                        machine ->
                            respell(
                                machine.entry().add("sequence", table, row).read(IN_SEQUENCE),
                                "",
                                index)));
  }

  /** A predecessor is an operation of the same order, or another order. It adds to the route. */
  static void readPredecessors(
      Table table, Map<String, List<Route.Step>> routes, OperationIndex index, Entry request) {
    Column column = ShopColumns.PREDECESSORS;
    routes.forEach(
        (order, route) -> {
          Set<String> earlier = new HashSet<>();
          Set<String> awaited = new HashSet<>();
          for (int step = 0; step < route.size() && table.has(column); step++) {
            Row row = route.get(step).row();
            String id = route.get(step).id().isEmpty() ? IdTable.idAt(step) : route.get(step).id();
            for (String name :
                IdLists.split(
                    table.text(row, column),
                    it -> index.operation(order, it).or(() -> index.order(it)).isPresent())) {
              Optional<String> operation = index.operation(order, name);
              Optional<String> other =
                  operation.isPresent() ? Optional.of(order) : index.order(name);
              if (other.isEmpty()) {
                table.warn(
                    "predecessor " + name,
                    row,
                    "%s in column %s is no order, and no operation of this one. So the operation does not wait for it, and may be planned too early."
                        .formatted(UserText.quoted(name), table.label(column)));
              } else if (operation.isPresent()
                  ? !earlier.contains(operation.get())
                  : awaited.add(other.get())) {
                request
                    .add("precedences", table, row)
                    .set(column.filling("before.order"), other.get())
                    .put("before.operation", operation.orElse(null))
                    .put("after.order", order)
                    .put("after.operation", id);
              }
            }
            earlier.add(id);
          }
        });
  }

  private static void respell(Entry entry, String prefix, OperationIndex index) {
    if (entry.get(prefix + "order") instanceof String order
        && entry.get(prefix + "operation") instanceof String operation) {
      entry.put(prefix + "operation", index.operation(order, operation).orElse(operation));
    }
  }
}
