package dev.termin.duedate.api;

import dev.termin.files.export.Sheet;
import dev.termin.files.table.Row;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.SheetDraft;
import dev.termin.web.table.Table;
import dev.termin.web.table.TableLayout;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.time.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * One problem's table.
 *
 * @param ofRequest fields of the whole request, which any row may give
 */
record OrderTable(
    String problem,
    List<Column> ofOrder,
    boolean hasPrecedences,
    List<Column> ofRequest,
    String template)
    implements TableLayout {
  private static final List<Column> TIMELINE =
      Column.prefixed(
          "settings.",
          List.of(
              Column.of("timeline.start", Kind.DATE),
              Column.of("timeline.zone", Kind.TEXT),
              Column.choice("timeline.unit", Timeline.Unit.values()),
              Column.choice("timeline.dateOnlyDue", Timeline.DateOnlyDue.values())));

  private static final Dialect EXPORT =
      Dialect.of(Dialect.Trait.EXPORT, "order, duration, start, end, due, earliness, tardiness")
          .skipping("start, startAt, end, endAt, due, dueAt, earliness, tardiness");

  @Override
  public SheetLayout main() {
    return SheetLayout.of(
            "Orders, schedule, plan",
            SheetLayout.Form.LIST,
            Column.joined(
                ofOrder,
                hasPrecedences ? List.of(Column.PREDECESSORS) : List.of(),
                ofRequest,
                List.of(Column.UNIT),
                TIMELINE))
        .needing(Column.ORDER)
        .needing(Column.DURATION)
        .speaking(EXPORT);
  }

  /** The schedule with the request beside it, so that the file can be read again. */
  Sheet<Integer> extend(Sheet<Integer> schedule, DueDateRequest request, IntFunction<String> idOf) {
    Map<Object, Object> orders = new HashMap<>();
    itemsOf(request, "orders").forEach(order -> orders.put(SheetDraft.fieldOf(order, "id"), order));
    Map<Object, List<Object>> predecessors = new HashMap<>();
    itemsOf(request, "precedences")
        .forEach(
            link ->
                predecessors
                    .computeIfAbsent(SheetDraft.fieldOf(link, "after"), first -> new ArrayList<>())
                    .add(SheetDraft.fieldOf(link, "before")));
    // A rate of the request is that of each order without its own.
    SheetDraft<Integer> table = new SheetDraft<>(schedule);
    ofOrder.stream()
        .skip(1)
        .flatMap(Column::withTwin)
        .forEach(
            column ->
                table.value(
                    column,
                    row -> {
                      Object own = SheetDraft.fieldOf(orders.get(idOf.apply(row)), column.field());
                      return own != null ? own : SheetDraft.fieldOf(request, column.field());
                    }));
    return table
        .value(Column.PREDECESSORS, row -> predecessors.get(idOf.apply(row)))
        .fields(Column.joined(ofRequest, TIMELINE), row -> row == 0 ? request : null)
        .build();
  }

  private static List<?> itemsOf(DueDateRequest request, String list) {
    return SheetDraft.fieldOf(request, list) instanceof List<?> items ? items : List.of();
  }

  @Override
  public void fill(Book book, Entry request) {
    Table table = book.main();
    request.read(TIMELINE);
    request.read(ofRequest);
    Set<String> ids =
        table.rows().stream().map(row -> table.text(row, Column.ORDER)).collect(Collectors.toSet());
    for (Row row : table.rows()) {
      request.add("orders", table, row).read(ofOrder);
      for (String before : IdLists.split(table.text(row, Column.PREDECESSORS), ids::contains)) {
        request
            .add("precedences", table, row)
            .set(Column.PREDECESSORS.filling("before"), before)
            .put("after", table.text(row, Column.ORDER));
      }
    }
  }
}
