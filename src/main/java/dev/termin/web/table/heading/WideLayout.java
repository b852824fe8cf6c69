package dev.termin.web.table.heading;

import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.Row;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the steps of a table that has a row for each order. */
final class WideLayout {
  private static final int SAMPLE = 200;
  private static final String GAP = "[-–—]?";
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D{0,40})(\\d{1,3})(?:st|nd|rd|th)?(\\D{0,40})");
  private static final Pattern STEP_WORD =
      Pattern.compile("(?i)^\\W*(?:operation|op|step|stage|task)\\.?[ _]*(?=\\p{L})");
  private static final Pattern NO_MACHINE =
      Pattern.compile("(?i).*(price|cost|weight|total|sum|amount|value|profit|penalt|rate\\b).*");

  private final Header header;
  private final String machine;
  private final String duration;
  private final String step;

  private WideLayout(Header header) {
    this.header = header;
    machine = header.layout().repeatable().get(0).name();
    duration = header.layout().repeatable().get(1).name();
    step = header.layout().repeatable().get(2).name();
  }

  /** None if the table is not of that kind. */
  static List<Step> stepsOf(Header header, List<Row> body) {
    WideLayout wide = new WideLayout(header);
    List<Step> pairs = wide.pairs();
    return pairs.isEmpty()
        ? wide.machineColumns(body.subList(0, Math.min(body.size(), SAMPLE)))
        : pairs;
  }

  /** "Machine 1, Time 1, Machine 2, Time 2", or the same without the numbers. */
  private List<Step> pairs() {
    Map<Integer, Map<String, Heading>> groups = new TreeMap<>();
    Map<String, Integer> seen = new HashMap<>();
    Set<Integer> open = new HashSet<>();
    boolean isNumbered = false;
    Stream.concat(header.others().stream(), header.outranked().keySet().stream())
        .forEach(it -> open.add(it.index()));
    for (int index = 0; index < header.row().cells().size(); index++) {
      String text = header.row().cell(index).text();
      Matcher numbered = NUMBERED.matcher(text);
      String rest =
          numbered.matches() ? numbered.group(1).strip() + " " + numbered.group(3).strip() : text;
      String column =
          open.contains(index) || header.columnAt(index).isPresent()
              ? columnOf(rest.strip())
              : null;
      if (column != null) {
        isNumbered |= numbered.matches();
        int count = seen.merge(column, 1, Integer::sum);
        Heading heading = new Heading(index, text, HeadingParts.of(rest.strip()).unit());
        if (groups
                .computeIfAbsent(
                    numbered.matches() ? Integer.parseInt(numbered.group(2)) : count,
                    first -> new HashMap<>())
                .put(column, heading)
            != null) {
          return List.of();
        }
      }
    }
    for (Map<String, Heading> group : groups.values()) {
      if (!group.containsKey(machine) && group.containsKey(step)) {
        group.put(machine, group.remove(step));
      }
    }
    boolean complete =
        groups.values().stream()
            .allMatch(group -> group.containsKey(machine) && group.containsKey(duration));
    // One group alone is an ordinary table that lacks its machines.
    return complete && (groups.size() > 1 || isNumbered)
        ? groups.values().stream().map(group -> new Step(group, null)).toList()
        : List.of();
  }

  private @Nullable String columnOf(String heading) {
    if (heading.matches("(?i)m|mc|wc")) {
      return machine;
    }
    if (heading.matches("(?i)t|p|pt")) {
      return duration;
    }
    SheetLayout layout = header.layout();
    return Stream.of(heading, STEP_WORD.matcher(heading).replaceFirst(""))
        .flatMap(
            text ->
                Stream.concat(
                    layout.candidates(Words.key(text)).stream(),
                    HeadingParts.of(text).candidates(layout).stream()))
        .map(SheetLayout.Name::column)
        .filter(layout.repeatable()::contains)
        .map(Column::name)
        .findFirst()
        .orElse(null);
  }

  /**
   * "Job, Saw, Mill, Paint", with the durations under the machines. A row is an order or an
   * operation.
   */
  private List<Step> machineColumns(List<Row> body) {
    if (header.headingOf(machine) != null || header.headingOf(duration) != null) {
      return List.of();
    }
    List<Heading> timed =
        header.others().stream()
            .filter(
                it ->
                    !it.text().isEmpty()
                        && !NO_MACHINE.matcher(it.text()).matches()
                        && Consequences.of(it).isEmpty()
                        && holdsNumbers(it, body))
            .toList();
    List<Column> ids = header.layout().required().get(0);
    Heading named =
        ids.stream()
            .flatMap(it -> Stream.ofNullable(header.headingOf(it.name())))
            .findFirst()
            .orElse(null);
    // A matrix may have nothing in its corner.
    Heading id =
        named != null
            ? named
            : header.others().stream()
                .filter(it -> it.index() == 0 && it.text().isEmpty())
                .findFirst()
                .orElse(null);
    if (id == null || timed.size() < 2) {
      return List.of();
    }
    boolean fits =
        header.headingOf(step) == null
            ? body.stream().map(row -> row.cell(id.index()).text()).distinct().count()
                    == body.size()
                && (named != null || timed.size() == header.others().size() - 1)
            : offersChoices(timed, body);
    if (fits && named == null) {
      header.adopt(id, ids.get(0).name());
    }
    return fits ? timed.stream().map(this::onMachine).toList() : List.of();
  }

  /**
   * Columns such as M1 and M2, or with gaps, are machines. Others may be a setup and a run time.
   */
  private static boolean offersChoices(List<Heading> timed, List<Row> body) {
    return timed.stream().map(it -> it.text().replaceAll("\\d", "")).distinct().count() == 1
        || timed.stream()
            .allMatch(
                it -> body.stream().anyMatch(row -> row.cell(it.index()).text().matches(GAP)));
  }

  private Step onMachine(Heading column) {
    // The last letter of "Machine D" is no unit.
    boolean hasUnit = column.unit() != null && !column.text().matches(".* \\p{L}");
    Heading heading = new Heading(column.index(), column.text(), hasUnit ? column.unit() : null);
    return new Step(
        Map.of(duration, heading), hasUnit ? HeadingParts.of(column.text()).stem() : column.text());
  }

  private static boolean holdsNumbers(Heading heading, List<Row> body) {
    List<String> values =
        body.stream()
            .map(row -> row.cell(heading.index()).text())
            .filter(text -> !text.matches(GAP))
            .toList();
    return !values.isEmpty()
        && values.stream()
            .allMatch(
                text ->
                    DecimalMark.POINT.read(text) != null || DecimalMark.COMMA.read(text) != null);
  }
}
