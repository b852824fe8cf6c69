package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.table.heading.Header;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.heading.HeadingParts;
import dev.termin.web.table.heading.Step;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.UnitWords;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.Notes;
import dev.termin.web.table.value.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grid whose header is understood: where each row has the value of each column. */
final class Page {
  final Grid grid;
  final Header header;
  private final List<Row> rows = new ArrayList<>();

  /** For a row that is one of several steps, or one setting: the columns that are its own. */
  private final IdentityHashMap<Row, Step> own = new IdentityHashMap<>();

  private final Set<String> ownColumns = new HashSet<>();

  /** The heading of the units, by the place of the durations that they are for. */
  private final Map<Integer, Heading> units = new HashMap<>();

  Page(Grid grid, Header header, Notes notes, Faults faults) {
    this.grid = grid;
    this.header = header;
    List<Row> body = grid.body(header.row(), notes, faults);
    if (header.layout().form() == SheetLayout.Form.PAIRS) {
      body.forEach(row -> addSetting(row, notes));
      return;
    }
    if (!grid.imported() && header.score() > 0) {
      body =
          Totals.without(
              body,
              header,
              row -> notes.add(grid.placeOf(row) + " is ignored as a row of totals."));
    }
    if (header.steps().isEmpty()) {
      rows.addAll(body);
    } else {
      unfold(body, notes);
    }
    findUnits();
  }

  List<Row> rows() {
    return rows;
  }

  boolean has(Column column) {
    return header.headingOf(column.name()) != null || ownColumns.contains(column.name());
  }

  @Nullable Heading headingOf(Row row, Column column) {
    Step step = ownColumns.contains(column.name()) ? own.get(row) : null;
    return step == null ? header.headingOf(column.name()) : step.headings().get(column.name());
  }

  Cell cell(Row row, Column column) {
    Step step = own.get(row);
    if (step != null
        && step.machine() != null
        && column.name().equals(header.layout().repeatable().get(0).name())) {
      return new Cell(step.machine(), null);
    }
    Heading heading = headingOf(row, column);
    Cell cell = heading == null ? Cell.BLANK : row.cell(heading.index());
    return column.kind().isNumeric() && Spot.isNothing(cell) ? Cell.BLANK : cell;
  }

  Spot spot(Cell cell, Row row, Column column, Heading heading) {
    Heading unit = units.get(heading.index());
    return new Spot(cell, column, heading, unit == null ? Cell.BLANK : row.cell(unit.index()));
  }

  /** Its numbers and times that are not blank. */
  Stream<Spot> spots() {
    List<Column> numeric =
        header.layout().columns().stream().filter(it -> it.kind().isNumeric() && has(it)).toList();
    return rows.stream()
        .flatMap(
            row ->
                numeric.stream()
                    .flatMap(
                        column ->
                            Stream.ofNullable(headingOf(row, column))
                                .map(
                                    heading ->
                                        spot(row.cell(heading.index()), row, column, heading))))
        .filter(spot -> !spot.isBlank());
  }

  /** The headings of its times, the durations' first. */
  Stream<Heading> timedHeadings() {
    return header.layout().columns().stream()
        .filter(it -> it.kind().isTimed())
        .sorted(Comparator.comparing(Column::kind))
        .flatMap(column -> Stream.ofNullable(header.headingOf(column.name())));
  }

  /** The first value that some row gives this field of the request. */
  Optional<Cell> firstValueOf(String field) {
    return header.layout().columns().stream()
        .filter(it -> it.field().equals(field) && has(it))
        .flatMap(column -> rows.stream().map(row -> cell(row, column)))
        .filter(cell -> !cell.isBlank())
        .findFirst();
  }

  boolean isUnitColumn(int index) {
    return units.values().stream().anyMatch(heading -> heading.index() == index);
  }

  private void addSetting(Row row, Notes notes) {
    int name =
        IntStream.range(0, row.cells().size())
            .filter(i -> !row.cell(i).isBlank())
            .findFirst()
            .orElseThrow();
    String text = row.cell(name).text();
    Optional<Column> column = header.layout().column(text);
    Cell value = row.cell(name + 1);
    if (column.isPresent()) {
      own.put(row, new Step(Map.of(column.get().name(), new Heading(name + 1, "", null)), null));
      ownColumns.add(column.get().name());
      rows.add(row);
    } else if (!value.isBlank() && !value.merged() && !Words.key(value.text()).equals("value")) {
      List<String> known = header.layout().columns().stream().map(Column::name).toList();
      notes.add(
          "%s is ignored: %s is no setting. %s"
              .formatted(grid.placeOf(row), UserText.quoted(text), Hints.forUnknown(text, known)));
    }
  }

  /** Makes a row of each step that has a value. A row without any stays, to be called faulty. */
  private void unfold(List<Row> body, Notes notes) {
    header.steps().forEach(step -> ownColumns.addAll(step.headings().keySet()));
    if (header.steps().get(0).machine() != null) {
      notes.add(
          "The columns %s are read as machines, with the durations under them. %s"
              .formatted(
                  header.steps().stream()
                      .limit(20)
                      .map(step -> UserText.quoted(String.valueOf(step.machine())))
                      .collect(Collectors.joining(", ")),
                  header.headingOf(header.layout().repeatable().get(2).name()) == null
                      ? "Each order visits them from left to right."
                      : "Each operation runs on one of them."));
    }
    for (Row row : body) {
      List<Step> used =
          header.steps().stream()
              .filter(
                  step ->
                      step.headings().values().stream()
                          .anyMatch(it -> !Spot.isNothing(row.cell(it.index()))))
              .toList();
      for (Step step : used.isEmpty() ? header.steps().subList(0, 1) : used) {
        Row part = new Row(row.number(), row.cells());
        own.put(part, step);
        rows.add(part);
      }
    }
  }

  /** A column of units of time is for the durations before it, or else for the nearest ones. */
  private void findUnits() {
    TreeMap<Integer, Heading> found = new TreeMap<>();
    for (Heading heading : header.units()) {
      if (rows.stream()
          .anyMatch(row -> UnitWords.unitNamed(row.cell(heading.index()).text()) != null)) {
        found.put(heading.index(), heading);
        header.adopt(heading, Column.UNIT.name());
      }
    }
    for (Column column : header.layout().columns()) {
      Heading length = header.headingOf(column.name());
      if (length != null && column.kind().isLength() && !found.isEmpty()) {
        String stem = Words.key(HeadingParts.of(length.text()).stem());
        Heading nearest =
            Objects.requireNonNullElse(found.ceilingEntry(length.index()), found.lastEntry())
                .getValue();
        Heading unit =
            found.values().stream()
                .filter(it -> !stem.isEmpty() && Words.key(it.text()).startsWith(stem))
                .findFirst()
                .orElse(nearest);
        if (length.unit() == null || unit.index() == length.index() + 1) {
          units.put(length.index(), unit);
        }
      }
    }
  }
}
