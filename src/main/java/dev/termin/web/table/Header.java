package dev.termin.web.table;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row, read as the headings of a layout's columns. */
final class Header {
  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_HEADING = 100;

  /** A last word or bracket: "Run time (min)", "run_time_min", "durationHours". */
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(.*?)(?:[(\\[] *(?:in )?([^(\\[]*?)\\.? *[)\\]]|(?:^|[ _/]+(?:in )?|(?<=[a-z])(?=[A-Z]))([A-Za-z][a-z]*|[A-Z]+)\\.?)");

  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[-dmyhs:/. ]*yy[-dmyhs:/. ]*");

  /** A column under one of its names. */
  private record Name(Column column, int rank) {}

  final Row row;
  final Map<Column, Heading> known = new LinkedHashMap<>();
  final List<Heading> others = new ArrayList<>();

  /** Headings of a column that another heading gives too. */
  final Map<Heading, Column> outranked = new LinkedHashMap<>();

  private final Map<Column, Integer> ranks = new HashMap<>();
  private final List<Column> columns;
  private @Nullable Heading repeated;

  private Header(Row row, List<Column> columns, Map<String, Name> names) {
    this.row = row;
    this.columns = columns;
    for (int index = 0; index < row.cells().size(); index++) {
      recognise(index, row.cell(index).text(), names);
    }
  }

  /** The first of the top rows that knows the most columns; none if there are no rows. */
  static Optional<Header> find(List<Row> rows, TableLayout layout) {
    Map<String, Name> names = new HashMap<>();
    for (Column column : layout.columns().stream().flatMap(Column::withTwin).toList()) {
      for (int rank = 0; rank < column.names().size(); rank++) {
        names.putIfAbsent(Heading.key(column.names().get(rank)), new Name(column, rank));
      }
    }
    return rows.stream()
        .limit(MAX_TITLE_ROWS)
        .map(row -> new Header(row, layout.columns(), names))
        .max(Comparator.comparingInt(header -> header.known.size()));
  }

  /** How many columns the best header among the rows knows. */
  static int score(List<Row> rows, TableLayout layout) {
    return find(rows, layout).map(header -> header.known.size()).orElse(0);
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** Throws unless each required column is there, and none twice. */
  void requireUsable() {
    if (repeated != null) {
      throw new UnreadableFileException(
          "Row %d has the heading %s twice. Remove or rename one."
              .formatted(row.number(), repeated.label()));
    }
    if (!isComplete()) {
      List<String> wanted =
          missing().stream()
              .map(it -> "'%s' (or '%s')".formatted(it.name(), it.names().get(1)))
              .toList();
      List<String> found =
          row.cells().stream().limit(20).map(cell -> UserText.quoted(cell.text())).toList();
      throw new UnreadableFileException(
          "The table needs a column %s. Row %d comes closest to a header, with %s. The template route gives a table to start from."
              .formatted(
                  String.join(" and a column ", wanted), row.number(), String.join(", ", found)));
    }
  }

  private List<Column> missing() {
    return columns.stream().filter(it -> it.required() && !known.containsKey(it)).toList();
  }

  private void recognise(int index, String text, Map<String, Name> names) {
    Heading heading = new Heading(index, text, null);
    Name name = text.length() > MAX_HEADING ? null : names.get(Heading.key(text));
    Matcher parts =
        SUFFIX.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\n', ' '));
    if (name == null && text.length() <= MAX_HEADING && parts.matches()) {
      String suffix = Objects.requireNonNullElse(parts.group(2), parts.group(3));
      ChronoUnit unit = TimeReader.unitNamed(suffix);
      String stem = Heading.key(parts.group(1));
      // "Hours" alone heads the durations, if nothing better does.
      Name timed = names.get(stem.isEmpty() && suffix.length() > 2 ? "time" : stem);
      if (timed != null
          && TimeReader.isTimed(timed.column())
          && (unit != null || DATE_FORMAT.matcher(suffix).matches())) {
        name = timed;
        heading = new Heading(index, text, unit);
      }
    }
    if (name == null) {
      others.add(heading);
    } else {
      assign(heading, name);
    }
  }

  private void assign(Heading heading, Name name) {
    int best = ranks.getOrDefault(name.column(), Integer.MAX_VALUE);
    if (name.rank() == best) {
      repeated = heading;
    }
    Heading loser = heading;
    if (name.rank() < best) {
      ranks.put(name.column(), name.rank());
      loser = known.put(name.column(), heading);
    }
    if (loser != null) {
      outranked.put(loser, name.column());
    }
  }
}
