package dev.termin.project.api.file;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.Row;
import dev.termin.project.api.ProjectProblem;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Column;
import dev.termin.web.table.Column.Kind;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Heading;
import dev.termin.web.table.Table;
import dev.termin.web.table.TableLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A project as a table: a row for each task, and a column for each resource. */
@Component
class ProjectTable implements TableLayout {
  private static final String CAPACITY = "capacity";
  private static final String DEMANDS = "demands.";
  private static final Set<String> CAPACITY_ROW = Set.of("capacity", "capacities");
  private static final Column TASK =
      Column.of(
              "id",
              Kind.TEXT,
              "task id, task no, activity id, task, activity, wbs, task name, activity name, name")
          .mandatory();
  private static final List<Column> COLUMNS =
      List.of(
          TASK,
          Column.DURATION,
          Column.PREDECESSORS,
          Column.RELEASE,
          Column.DEADLINE,
          Column.PLANNED_START,
          Column.PINNED);

  @Override
  public String problem() {
    return ProjectProblem.NAME;
  }

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of(
        CAPACITY, "which columns are resources, and how much there is: `crew:4,crane:1`.");
  }

  @Override
  public String template() {
    return """
        task,duration,predecessors,release,crew,crane
        capacity,,,,4,1
        dig,3,,0,2,
        pour,1.5,dig,,3,1
        pipes,2,dig,,2,
        frame,4,pour,6,2,1
        roof,2.5,frame|pipes,,3,1
        """;
  }

  @Override
  public void fill(Table table, Entry request) {
    Row capacities =
        table.rows().stream().filter(row -> isCapacityRow(table, row)).findFirst().orElse(null);
    List<Column> columns = new ArrayList<>(COLUMNS);
    columns.addAll(fillResources(table, request, capacities));
    List<Row> tasks = table.rows().stream().filter(row -> !row.equals(capacities)).toList();
    Set<String> ids = tasks.stream().map(row -> table.text(row, TASK)).collect(Collectors.toSet());
    for (Row row : tasks) {
      List<String> predecessors = table.ids(row, Column.PREDECESSORS, ids);
      request.add("tasks", List.of(row)).read(columns).put("predecessors", predecessors);
    }
  }

  private static boolean isCapacityRow(Table table, Row row) {
    return table.cell(row, Column.DURATION).isBlank()
        && CAPACITY_ROW.contains(Heading.key(table.text(row, TASK)));
  }

  /** A resource is a column that has a capacity, or is headed as a demand. Gives their columns. */
  private static List<Column> fillResources(Table table, Entry request, @Nullable Row capacities) {
    Map<String, Double> given = givenCapacities(table);
    Map<String, Column> resources = new LinkedHashMap<>();
    for (Heading heading : table.otherHeadings()) {
      boolean isDemand = heading.text().regionMatches(true, 0, DEMANDS, 0, DEMANDS.length());
      String id = heading.text().substring(isDemand ? DEMANDS.length() : 0);
      if (isDemand
          || given.containsKey(id)
          || (capacities != null && isNumber(capacities.cell(heading.index())))) {
        Column column = Column.of(DEMANDS + id, Kind.NUMBER);
        table.adopt(heading, column);
        resources.put(id, column);
      } else if (holdsNumbers(table, heading)) {
        table.warn(
            "capacity of " + id,
            table.rows().get(0),
            "If %s is a resource, give it a capacity: in a row whose task is 'capacity', or by the query parameter capacity."
                .formatted(UserText.quoted(id)));
      }
    }
    Row source = capacities == null ? table.rows().get(0) : capacities;
    resources.forEach(
        (id, column) -> {
          Entry resource = request.add("resources", List.of(source)).put("id", id);
          Pointer at = resource.at().at("capacity");
          Cell cell = capacities == null ? Cell.BLANK : table.cell(capacities, column);
          Object capacity =
              given.containsKey(id) ? given.remove(id) : table.value(cell, source, column, at);
          if (capacity == null && cell.isBlank()) {
            table.fault(
                at,
                source,
                column,
                "Needs a capacity: in a row whose task is 'capacity', or by the query parameter capacity.");
          }
          resource.put("capacity", capacity);
        });
    if (!given.isEmpty()) {
      throw new UnreadableFileException(
          "The query parameter 'capacity' names %s, but no column does."
              .formatted(UserText.quoted(given.keySet().iterator().next())));
    }
    return List.copyOf(resources.values());
  }

  private static boolean holdsNumbers(Table table, Heading heading) {
    return table.rows().stream().anyMatch(row -> isNumber(row.cell(heading.index())));
  }

  private static boolean isNumber(Cell cell) {
    return DecimalMark.POINT.read(cell.text()) != null
        || DecimalMark.COMMA.read(cell.text()) != null;
  }

  /** From {@code capacity=crew:4,crane:1}, by the resource's name in any letter case. */
  private static Map<String, Double> givenCapacities(Table table) {
    Map<String, Double> capacities = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String list : table.parameter(CAPACITY)) {
      for (String pair : list.split(",", -1)) {
        int colon = pair.lastIndexOf(':');
        Double capacity = DecimalMark.POINT.read(pair.substring(colon + 1).strip());
        if (colon < 1 || capacity == null) {
          throw new UnreadableFileException(
              "The query parameter 'capacity' must be like crew:4,crane:1, not %s."
                  .formatted(UserText.quoted(list)));
        }
        capacities.put(pair.substring(0, colon).strip(), capacity);
      }
    }
    return capacities;
  }
}
