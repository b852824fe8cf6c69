package dev.termin.web.table;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A table whose header is understood. A {@link TableLayout} reads its cells through this. */
public final class Table {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "x", "1", "ja", "wahr", "tak", "prawda", "oui", "vrai");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "0", "nein", "falsch", "nie", "fałsz", "non", "faux");
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;|\\r\\n]");

  private final Grid grid;
  private final Header header;
  private final List<Row> rows;
  private final TableParameters parameters;
  private final Notes notes;
  private final Faults faults;
  private final NumberReader numbers;
  private final TimeReader times;
  private final Map<String, Map<String, String>> spellings = new HashMap<>();

  /** A layout asks for the same few lists on every row. */
  private final IdentityHashMap<List<Column>, List<Column>> present = new IdentityHashMap<>();

  Table(Grid grid, Header header, TableParameters parameters, Notes notes, Faults faults) {
    this.grid = grid;
    this.header = header;
    this.parameters = parameters;
    this.notes = notes;
    this.faults = faults;
    rows = grid.body(header.row, notes, faults);
    if (rows.isEmpty()) {
      throw new UnreadableFileException(
          "The table has no rows below its header in row " + header.row.number() + ".");
    }
    numbers =
        new NumberReader(
            parameters.decimal(), grid.isCommaDelimited(), () -> numberTexts(header, rows), notes);
    times = new TimeReader(parameters, header.known, rows, numbers, notes);
  }

  /** The rows below the header. */
  public List<Row> rows() {
    return rows;
  }

  /** The headings that are no column of the layout. They are ignored unless it adopts them. */
  public List<Heading> otherHeadings() {
    return List.copyOf(header.others);
  }

  /** Makes one of the other headings a column. */
  public void adopt(Heading heading, Column column) {
    header.others.remove(heading);
    if (header.known.putIfAbsent(column, heading) != null) {
      throw new UnreadableFileException(
          "Row %d has the heading %s twice. Remove or rename one."
              .formatted(header.row.number(), heading.label()));
    }
  }

  /** The values of a query parameter that only this layout takes. */
  public List<String> parameter(String name) {
    return parameters.take(name);
  }

  /** Blank if the table has no such column. */
  public Cell cell(Row row, Column column) {
    Heading heading = header.known.get(column);
    return heading == null ? Cell.BLANK : row.cell(heading.index());
  }

  /** The cell's text, in the one spelling that Unicode prefers for its accents. */
  public String text(Row row, Column column) {
    return Normalizer.normalize(cell(row, column).text(), Normalizer.Form.NFC);
  }

  /** The name as its column first spelt it. */
  public String spelling(String name, Column column) {
    String first =
        spellings
            .computeIfAbsent(column.name(), unseen -> new HashMap<>())
            .computeIfAbsent(name.toLowerCase(Locale.ROOT), unseen -> name);
    if (!first.equals(name)) {
      notes.add(UserText.quoted(name) + " is taken to be " + UserText.quoted(first) + ".");
    }
    return first;
  }

  /** The ids in a cell. Commas, semicolons, bars and spaces separate them, unless part of an id. */
  public List<String> ids(Row row, Column column, Set<String> known) {
    String text = text(row, column);
    return (known.contains(text) ? Stream.of(text) : LIST_SEPARATOR.splitAsStream(text))
        .map(String::strip)
        .flatMap(id -> known.contains(id) ? Stream.of(id) : words(id, known))
        .filter(id -> !id.isEmpty() && (known.contains(id) || !id.equals("-")))
        .distinct()
        .toList();
  }

  /**
   * What a cell of this row and column holds: a string, a double or a boolean. Null if it is blank,
   * and after a fault.
   */
  public @Nullable Object value(Cell cell, Row row, Column column, Pointer at) {
    Heading heading = header.known.get(column);
    if (heading == null || cell.isBlank()) {
      return null;
    }
    try {
      return read(cell, column, heading);
    } catch (BadCellException bad) {
      fault(at, row, column, String.valueOf(bad.getMessage()));
      return null;
    }
  }

  public void fault(Pointer at, Row row, Column column, String detail) {
    faults.add(at, () -> place(row, column) + ": " + detail);
  }

  /** Warns of the first row that the topic concerns. */
  public void warn(String topic, Row row, String detail) {
    notes.add(topic, Pointer.ROOT, "Row " + row.number() + ": " + detail);
  }

  /** Those of the columns, and of their dates' columns, that the table has. */
  List<Column> present(List<Column> columns) {
    return present.computeIfAbsent(
        columns,
        all -> all.stream().flatMap(Column::withTwin).filter(header.known::containsKey).toList());
  }

  String place(Row row, Column column) {
    Heading heading = header.known.get(column);
    return "Row %d, column %s"
        .formatted(
            row.number(), heading == null ? UserText.quoted(column.name()) : heading.label());
  }

  /** Adds the timeline and the warnings to the request. */
  void finish(ObjectNode request, List<Column> columns) {
    times.finish(request);
    header.outranked.forEach(
        (heading, column) ->
            notes.add(
                "Column %s is ignored: column %s is read as '%s'."
                    .formatted(
                        heading.label(),
                        Objects.requireNonNull(header.known.get(column)).label(),
                        column.name())));
    List<Heading> ignored = new ArrayList<>(header.others);
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int index = header.row.cells().size(); index < width; index++) {
      ignored.add(new Heading(index, "", null));
    }
    List<String> names = columns.stream().map(Column::name).toList();
    for (Heading heading : ignored) {
      if (!heading.text().isEmpty()
          || rows.stream().anyMatch(row -> !row.cell(heading.index()).isBlank())) {
        notes.add("Column " + heading.label() + " is ignored." + hint(heading, names));
      }
    }
    for (Remark warning : notes.toList()) {
      request
          .withArrayProperty("warnings")
          .addObject()
          .put("pointer", warning.pointer())
          .put("detail", warning.detail());
    }
  }

  /** The values under the headings that are text, and so can show how the file spells things. */
  static Stream<String> textsUnder(List<Heading> headings, List<Row> rows) {
    return rows.stream()
        .flatMap(row -> headings.stream().map(heading -> row.cell(heading.index())))
        .filter(cell -> !cell.isBlank() && cell.number() == null)
        .map(Cell::text);
  }

  private static Stream<String> numberTexts(Header header, List<Row> rows) {
    List<Heading> numeric =
        header.known.entrySet().stream()
            .filter(it -> it.getKey().kind().compareTo(Column.Kind.NUMBER) >= 0)
            .map(Map.Entry::getValue)
            .toList();
    return textsUnder(numeric, rows).map(TimeReader::amountIn);
  }

  private static Stream<String> words(String text, Set<String> known) {
    List<String> words = List.of(text.split(" +", -1));
    return known.containsAll(words) ? words.stream() : Stream.of(text);
  }

  private static String hint(Heading heading, List<String> names) {
    return Hints.nearest(heading.text(), names)
        .map(name -> " Did you mean '" + name + "'?")
        .orElse("");
  }

  private Object read(Cell cell, Column column, Heading heading) {
    String text = cell.text();
    if (cell.isError()) {
      throw new BadCellException(
          text, "is a formula without a value. Mend it, and save the file from a spreadsheet.");
    }
    if (text.chars().anyMatch(letter -> grid.doubtful().indexOf(letter) >= 0)) {
      throw new BadCellException(
          text,
          "may be misread, since the file's encoding is not clear. Add the query parameter encoding, such as encoding=windows-1252 or encoding=windows-1250, or save the file as UTF-8.");
    }
    return switch (column.kind()) {
      case TEXT -> Normalizer.normalize(text, Normalizer.Form.NFC);
      case NAME -> spelling(Normalizer.normalize(text, Normalizer.Form.NFC), column);
      case NUMBER -> numbers.read(cell);
      case FLAG -> flag(text);
      case CHOICE -> choice(text, column.choices());
      case DURATION -> times.duration(cell, heading);
      case TIME, DATE -> times.point(cell, column, heading);
    };
  }

  private static boolean flag(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new BadCellException(text, "is neither yes nor no.");
    }
    return YES.contains(word);
  }

  private static String choice(String text, List<String> choices) {
    return choices.stream()
        .filter(choice -> Heading.key(choice).equals(Heading.key(text)))
        .findFirst()
        .orElseThrow(
            () -> new BadCellException(text, "is none of " + String.join(", ", choices) + "."));
  }
}
