package dev.termin.web.table.heading;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.Words;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row, read as the headings of a layout's columns. */
public final class Header {
  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_LISTED = 60;
  private static final int CHOSEN = -2;
  private static final int OF_DIALECT = -1;

  /** A heading that would be a column. The lowest rank wins. */
  private record Claim(Heading heading, int rank) {}

  private final String sheet;
  private final Row row;
  private final SheetLayout layout;
  private final Dialect dialect;
  private final Map<String, Heading> known = new LinkedHashMap<>();
  private final List<Heading> others = new ArrayList<>();
  private final List<Heading> units = new ArrayList<>();

  /** Headings of a column that another heading gives too. */
  private final Map<Heading, String> outranked = new LinkedHashMap<>();

  private List<Step> steps = List.of();
  private @Nullable Heading repeated;

  private Header(String sheet, Row row, SheetLayout layout, ColumnChoices choices) {
    this.sheet = sheet;
    this.row = row;
    this.layout = layout;
    List<String> keys =
        row.cells().stream().map(cell -> Words.key(UserText.shortened(cell.text(), 200))).toList();
    dialect = layout.dialectOf(new HashSet<>(keys));
    Map<String, List<Claim>> claims = new HashMap<>();
    for (int index = 0; index < keys.size(); index++) {
      Cell cell = row.cell(index);
      boolean continues =
          cell.merged() && index > 0 && row.cell(index - 1).text().equals(cell.text());
      recognise(
          index, continues ? "" : cell.text(), continues ? "" : keys.get(index), choices, claims);
    }
    assign(claims);
  }

  /**
   * The first of the top rows that knows the most columns; none if there are no rows.
   *
   * @param sheet its name; empty for a text file
   */
  public static Optional<Header> find(
      String sheet, List<Row> rows, SheetLayout layout, ColumnChoices choices) {
    List<Row> top = rows.subList(0, Math.min(rows.size(), MAX_TITLE_ROWS));
    Optional<Header> best =
        top.stream()
            .map(row -> new Header(sheet, row, layout, choices))
            .max(Comparator.comparingInt(Header::score));
    if (best.isPresent() && best.get().score() < 2 && !best.get().isComplete()) {
      Optional<Row> shaped = TableShape.header(top);
      best = shaped.isEmpty() ? best : shaped.map(row -> new Header(sheet, row, layout, choices));
    }
    best.filter(header -> !header.isComplete() || header.repeated != null)
        .ifPresent(header -> header.unfold(rows));
    return best;
  }

  /** How many columns the best header among the rows knows. */
  public static int score(String sheet, List<Row> rows, SheetLayout layout, ColumnChoices choices) {
    return find(sheet, rows, layout, choices).map(Header::score).orElse(0);
  }

  /** Of a sheet that has no header, and whose reader makes its own sense of the rows. */
  public static Header none(String sheet, SheetLayout layout) {
    return new Header(sheet, new Row(0, List.of()), layout, ColumnChoices.NONE);
  }

  public String sheet() {
    return sheet;
  }

  public Row row() {
    return row;
  }

  public SheetLayout layout() {
    return layout;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** How many columns it knows. */
  public int score() {
    return known.size();
  }

  public @Nullable Heading headingOf(String column) {
    return known.get(column);
  }

  /** The name of the column that the heading at this place is read as. */
  public Optional<String> columnAt(int index) {
    return Stream.concat(Stream.of(known), steps.stream().map(Step::headings))
        .flatMap(headings -> headings.entrySet().stream())
        .filter(it -> it.getValue().index() == index)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The headings that are no column of the layout. */
  public List<Heading> others() {
    return List.copyOf(others);
  }

  /** The headings under which units may stand. They are among the others until they are claimed. */
  public List<Heading> units() {
    return units;
  }

  public Map<Heading, String> outranked() {
    return outranked;
  }

  /** The steps that each row holds side by side; none in a table with a row for each. */
  public List<Step> steps() {
    return steps;
  }

  /** Takes one of the other headings as a column of that name. False if there is one already. */
  public boolean adopt(Heading heading, String column) {
    others.remove(heading);
    return known.putIfAbsent(column, heading) == null;
  }

  /** Counts a column among the other headings after all. */
  public void disown(String column) {
    Heading heading = known.remove(column);
    if (heading != null) {
      others.add(heading);
      outranked.entrySet().stream()
          .filter(it -> it.getValue().equals(column))
          .forEach(it -> others.add(it.getKey()));
      outranked.values().removeIf(column::equals);
      others.sort(Comparator.comparingInt(Heading::index));
    }
  }

  public void forget(String column) {
    known.remove(column);
  }

  public boolean isComplete() {
    return missing().isEmpty();
  }

  /** Why the table cannot be read: a required column is missing, or one is there twice. */
  public Optional<String> complaint() {
    String place =
        sheet.isEmpty()
            ? "Row " + row.number()
            : "In sheet " + UserText.quoted(sheet) + ", row " + row.number();
    if (repeated != null) {
      return Optional.of(
          "%s has the heading %s twice. Remove or rename one.".formatted(place, repeated.label()));
    }
    if (isComplete()) {
      return Optional.empty();
    }
    List<String> wanted =
        missing().stream()
            .map(
                it ->
                    "'"
                        + it.name()
                        + "'"
                        + (it.names().size() > 1 ? " (or '" + it.names().get(1) + "')" : ""))
            .toList();
    List<String> found =
        row.cells().stream()
            .filter(cell -> !cell.isBlank())
            .limit(MAX_LISTED)
            .map(cell -> UserText.quoted(cell.text()))
            .toList();
    String example =
        others.stream()
            .map(Heading::text)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("Heading");
    return Optional.of(
        "The table needs a column %s. %s comes closest to a header, with %s. Rename a heading, or say what it is by the query parameter column, as in column=%s:%s."
            .formatted(
                String.join(" and a column ", wanted),
                place,
                String.join(", ", found),
                UserText.shortened(example, 60),
                missing().get(0).name()));
  }

  private List<Column> missing() {
    return layout.required().stream()
        .filter(group -> group.stream().noneMatch(it -> known.containsKey(it.name())))
        .map(group -> group.get(0))
        .toList();
  }

  private void recognise(
      int index, String text, String key, ColumnChoices choices, Map<String, List<Claim>> claims) {
    HeadingParts parts = HeadingParts.of(text);
    String chosen = choices.fieldOf(sheet, text);
    Dialect.Meaning meaning = dialect.meaningOf(key);
    List<SheetLayout.Name> names = layout.candidates(key);
    ChronoUnit unit = parts.unit();
    if (chosen != null && (chosen.isEmpty() || ColumnChoices.isKeyed(chosen))) {
      if (!chosen.isEmpty()) {
        others.add(new Heading(index, text, null, chosen));
      }
      return;
    }
    if (chosen != null && layout.column(chosen).isPresent()) {
      names = List.of(new SheetLayout.Name(layout.column(chosen).orElseThrow(), CHOSEN));
    } else if (meaning != null && meaning.column().isEmpty()) {
      return;
    } else if (meaning != null) {
      names =
          List.of(new SheetLayout.Name(layout.column(meaning.column()).orElseThrow(), OF_DIALECT));
    } else if (names.isEmpty()) {
      names = parts.candidates(layout);
    }
    Heading heading =
        new Heading(index, text, unit == null && meaning != null ? meaning.unit() : unit);
    boolean isUnit =
        names.isEmpty()
            ? key.endsWith("unit") || key.endsWith("uom") || text.contains("(=")
            : names.get(0).column().equals(Column.UNIT);
    if (isUnit) {
      units.add(heading);
    }
    if (isUnit || names.isEmpty()) {
      others.add(heading);
    } else {
      names.forEach(
          name ->
              claims
                  .computeIfAbsent(name.column().name(), first -> new ArrayList<>())
                  .add(new Claim(heading, name.rank())));
    }
  }

  /** Each column takes its best heading. One that loses may still be a later column's. */
  private void assign(Map<String, List<Claim>> claims) {
    Set<Heading> taken = new HashSet<>();
    for (Column column : layout.columns()) {
      List<Claim> open =
          claims.getOrDefault(column.name(), List.of()).stream()
              .filter(claim -> !taken.contains(claim.heading))
              .sorted(Comparator.comparingInt(Claim::rank))
              .toList();
      if (open.isEmpty()) {
        continue;
      }
      Claim best = open.get(0);
      known.put(column.name(), best.heading);
      taken.add(best.heading);
      for (Claim loser : open.subList(1, open.size())) {
        outranked.putIfAbsent(loser.heading, column.name());
        boolean isAlike =
            best.rank != OF_DIALECT || best.heading.text().equals(loser.heading.text());
        if (loser.rank == best.rank && isAlike && !column.incidental()) {
          repeated = loser.heading;
        }
      }
    }
    outranked.keySet().removeAll(taken);
  }

  private void unfold(List<Row> rows) {
    if (layout.repeatable().isEmpty()) {
      return;
    }
    int below = rows.indexOf(row) + 1;
    steps = WideLayout.stepsOf(this, rows.subList(below, rows.size()));
    Set<Integer> used = new HashSet<>();
    steps.forEach(step -> step.headings().values().forEach(heading -> used.add(heading.index())));
    steps.forEach(step -> step.headings().forEach(known::putIfAbsent));
    if (!steps.isEmpty()) {
      known.putIfAbsent(
          layout.repeatable().get(0).name(), steps.get(0).headings().values().iterator().next());
    }
    others.removeIf(heading -> used.contains(heading.index()));
    outranked.keySet().removeIf(heading -> used.contains(heading.index()));
    repeated = repeated != null && used.contains(repeated.index()) ? null : repeated;
  }
}
