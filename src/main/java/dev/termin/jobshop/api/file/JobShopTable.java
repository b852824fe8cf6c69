package dev.termin.jobshop.api.file;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.jobshop.api.JobShopProblem;
import dev.termin.scheduling.model.DueOn;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Column;
import dev.termin.web.table.Column.Kind;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.TableLayout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A job shop as a table: a row for each operation, or for each of its alternative machines. */
@Component
class JobShopTable implements TableLayout {
  private static final Column ORDER = Column.ORDER.holding(Kind.NAME);
  private static final Column OPERATION =
      Column.of("id", Kind.TEXT)
          .headed("operation, operation id, operation no, operation number, op, op no, oper, step");
  private static final Column SEQUENCE =
      Column.of("sequence", Kind.NUMBER, "seq, operation sequence, op seq");
  private static final Column MACHINE =
      Column.of(
              "machine",
              Kind.NAME,
              "machine id, work center, work centre, work ctr, workstation, resource, machines, alternatives")
          .mandatory();

  /** What both an order and an operation may have. */
  private static final List<Column> TIMING =
      Stream.of(
              List.of(
                  Column.RELEASE,
                  Column.DEADLINE,
                  Column.of(
                      "due",
                      Kind.TIME,
                      "due date, due time, delivery date, promise date, required date, need date"),
                  Column.of("dueFrom", Kind.TIME),
                  Column.choice("dueOn", DueOn.values()),
                  Column.of("baseCost", Kind.NUMBER)),
              Column.cost("earliness"),
              Column.cost("tardiness"))
          .flatMap(List::stream)
          .toList();

  private static final List<Column> OF_ORDER = joined(List.of(ORDER), TIMING);
  private static final List<Column> OF_OPERATION =
      joined(
          List.of(
              OPERATION,
              Column.of("family", Kind.TEXT, "setup family, setup group"),
              Column.of("pausable", Kind.FLAG),
              Column.PLANNED_START,
              Column.of("plannedMachine", Kind.TEXT),
              Column.PINNED),
          TIMING.stream().map(column -> column.headed("operation." + column.name())).toList());
  private static final List<Column> OF_WORK = List.of(MACHINE, Column.DURATION);
  private static final List<Column> OF_PLAIN_OPERATION = joined(OF_OPERATION, OF_WORK);

  /** An operation's number, as in "0010" or "Op 10". */
  private static final Pattern NUMBERED = Pattern.compile("(\\D{0,20})(\\d{1,20})");

  @Override
  public String problem() {
    return JobShopProblem.NAME;
  }

  @Override
  public List<Column> columns() {
    return joined(joined(OF_ORDER, OF_PLAIN_OPERATION), List.of(SEQUENCE));
  }

  @Override
  public String template() {
    return """
        order,operation,machine,duration,release,due,earliness.rate,tardiness.rate
        Frame,10,saw,1.5,0,8,1,4
        Frame,20,mill,3,,,,
        Frame,30,paint,2,,,,
        Shaft,10,saw,2,1,7,,2
        Shaft,20,lathe 1|lathe 2,4,,,,
        Cover,10,mill,2.5,0,5,,1
        Cover,20,paint,1,,,,
        """;
  }

  @Override
  public void fill(Table table, Entry request) {
    Set<String> machines = new HashSet<>();
    for (List<Row> rows : orders(table)) {
      Entry order = request.add("orders", rows).read(OF_ORDER);
      for (List<Row> step : route(table, rows, order.at())) {
        fillOperation(table, order.add("operations", step), step);
      }
    }
    for (Row row : table.rows()) {
      for (String spelt : parts(table.text(row, MACHINE))) {
        String machine = table.spelling(spelt, MACHINE);
        if (!machine.isEmpty() && machines.add(machine)) {
          request.add("machines", List.of(row)).put("id", machine);
        }
      }
    }
  }

  /** A row without an order belongs to the one above, as under a merged cell. */
  private static Collection<List<Row>> orders(Table table) {
    Map<String, List<Row>> orders = new LinkedHashMap<>();
    String current = "";
    for (Row row : table.rows()) {
      String id = table.spelling(table.text(row, ORDER), ORDER);
      if (id.isEmpty()) {
        table.warn("ditto", row, "Has no order. Each such row continues the order above it.");
      } else {
        current = id;
      }
      orders.computeIfAbsent(current, first -> new ArrayList<>()).add(row);
    }
    return orders.values();
  }

  /** The rows of each operation: by the column of the sequence, by their numbers, or as listed. */
  private static List<List<Row>> route(Table table, List<Row> rows, Pointer order) {
    Map<String, List<Row>> named = new HashMap<>();
    List<List<Row>> steps = new ArrayList<>();
    for (Row row : rows) {
      String id = table.text(row, OPERATION);
      List<Row> step =
          id.isEmpty() ? new ArrayList<>() : named.computeIfAbsent(id, first -> new ArrayList<>());
      if (step.isEmpty()) {
        steps.add(step);
      }
      step.add(row);
    }
    if (rows.stream().anyMatch(row -> !table.cell(row, SEQUENCE).isBlank())) {
      return bySequence(table, steps, order.at("operations"));
    }
    Map<BigInteger, List<Row>> byNumber = new TreeMap<>();
    Set<String> prefixes = new HashSet<>();
    for (List<Row> step : steps) {
      Matcher id = NUMBERED.matcher(table.text(step.get(0), OPERATION));
      if (id.matches()) {
        prefixes.add(id.group(1));
        byNumber.put(new BigInteger(id.group(2)), step);
      }
    }
    if (prefixes.size() == 1 && byNumber.size() == steps.size()) {
      return List.copyOf(byNumber.values());
    }
    if (!byNumber.isEmpty()) {
      table.warn(
          "numbers",
          rows.get(0),
          "The order's operations are not all numbered alike, so they run as they are listed.");
    }
    return steps;
  }

  private static List<List<Row>> bySequence(Table table, List<List<Row>> steps, Pointer at) {
    Map<Double, List<Row>> sorted = new TreeMap<>();
    for (List<Row> step : steps) {
      Row row = step.get(0);
      Cell cell = table.cell(row, SEQUENCE);
      if (cell.isBlank()) {
        table.fault(at, row, SEQUENCE, "Is required, since other rows of the order have it.");
      } else if (table.value(cell, row, SEQUENCE, at) instanceof Double place
          && sorted.putIfAbsent(place, step) != null) {
        table.fault(at, row, SEQUENCE, "Another operation of the order has the same place.");
      }
    }
    return List.copyOf(sorted.values());
  }

  private static void fillOperation(Table table, Entry operation, List<Row> rows) {
    // In JSON no machine means that none is needed. In a table it is far likelier a slip.
    rows.stream()
        .filter(row -> parts(table.text(row, MACHINE)).contains(""))
        .forEach(row -> table.fault(operation.at().at("machine"), row, MACHINE, "Is required."));
    if (rows.size() == 1 && !table.text(rows.get(0), MACHINE).contains("|")) {
      operation.read(OF_PLAIN_OPERATION);
      return;
    }
    if (rows.size() > 1) {
      table.warn(
          "alternatives",
          rows.get(1),
          "Repeats an operation. Such rows are alternatives, of which one is chosen.");
    }
    operation.read(OF_OPERATION);
    for (Row row : rows) {
      List<String> machines = parts(table.text(row, MACHINE));
      Cell whole = table.cell(row, Column.DURATION);
      List<String> durations = parts(whole.text());
      if (durations.size() != 1 && durations.size() != machines.size()) {
        table.fault(
            operation.at(), row, Column.DURATION, "Needs one duration, or one for each machine.");
        continue;
      }
      for (int i = 0; i < machines.size(); i++) {
        Entry choice = operation.add("alternatives", List.of(row));
        Cell machine = new Cell(machines.get(i), null);
        Cell duration = durations.size() == 1 ? whole : new Cell(durations.get(i), null);
        choice
            .put("machine", table.value(machine, row, MACHINE, choice.at().at("machine")))
            .put(
                "duration",
                table.value(duration, row, Column.DURATION, choice.at().at("duration")));
      }
    }
  }

  private static List<String> parts(String text) {
    return Stream.of(text.split("\\|", -1)).map(String::strip).toList();
  }

  private static List<Column> joined(List<Column> first, List<Column> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
