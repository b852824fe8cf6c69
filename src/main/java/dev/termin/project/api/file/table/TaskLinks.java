package dev.termin.project.api.file.table;

import static dev.termin.project.api.file.table.ProjectColumns.AFTER;
import static dev.termin.project.api.file.table.ProjectColumns.BEFORE;
import static dev.termin.project.api.file.table.ProjectColumns.ELAPSED;
import static dev.termin.project.api.file.table.ProjectColumns.LINKS;
import static dev.termin.project.api.file.table.ProjectColumns.SUCCESSORS;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.CellReader;
import dev.termin.web.table.value.Length;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the ties between tasks: from cells such as {@code 2, 3FS+2 days}, and from a sheet. */
final class TaskLinks {
  private static final Pattern TYPED =
      Pattern.compile(
          "(?is)(.{1,200}?) ?\\(?(FS|SS|FF|SF)?(?: ?([-+] ?\\d[\\d.,]* ?(?:[a-z]{1,8}|e?%)?\\??))?\\)?");

  /** It writes the same as "A100: FS 2". */
  private static final Pattern PRIMAVERA = Pattern.compile(": ?(FS|SS|FF|SF)( (?=\\d))?");

  private static final Pointer LINKS_AT = Pointer.to("links");

  /**
   * A tie as it is written. An end that names no task stays as it is, for the request's check.
   *
   * @param column the cell that states it; null for a row of the sheet
   * @param type its initials
   */
  private record Tie(
      Table table,
      Row row,
      @Nullable Column column,
      String before,
      String after,
      String type,
      Cell lag) {}

  private final Table tasks;
  private final Outline outline;
  private final List<Tie> ties = new ArrayList<>();

  /** Reads them, and marks the ends of summaries that need a milestone. */
  TaskLinks(Book book, Outline outline) {
    this.tasks = book.main();
    this.outline = outline;
    if (tasks.has(Column.PREDECESSORS) && tasks.is(Dialect.Trait.OFFICE)) {
      tasks.skip(SUCCESSORS);
    }
    List<Column> columns = new ArrayList<>(List.of(Column.PREDECESSORS, SUCCESSORS));
    for (Heading heading : tasks.otherHeadings()) {
      if (Words.key(heading.meaning()).matches("(immediate)?pred(ecessor)?\\d+")) {
        columns.add(Column.PREDECESSORS.headed("predecessors " + heading.letters()));
        tasks.adopt(heading, columns.get(columns.size() - 1));
      }
    }
    for (Outline.Item item : outline.items()) {
      columns.forEach(column -> readCell(book, item, column));
    }
    book.eachRow(
        LINKS,
        (table, row) ->
            ties.add(
                new Tie(
                    table,
                    row,
                    null,
                    idOf(table.text(row, BEFORE)),
                    idOf(table.text(row, AFTER)),
                    table.peek(row, WorkColumns.LINK_TYPE) instanceof String type
                        ? type.replaceAll("TART|INISH|_", "")
                        : "FS",
                    table.cell(row, WorkColumns.LAG))));
    ties.removeIf(
        tie ->
            Stream.of(tie.before, tie.after)
                .flatMap(id -> outline.find(id).stream())
                .anyMatch(item -> !item.active));
    for (Tie tie : ties) {
      outline.find(tie.before).ifPresent(item -> item.hasEnd |= tie.type.charAt(0) == 'F');
      outline
          .find(tie.after)
          .ifPresent(
              item -> {
                item.hasStart |= tie.type.charAt(1) == 'S';
                item.hasEnd |= tie.type.charAt(1) == 'F';
              });
    }
    for (Outline.Item item : outline.items()) {
      item.hasStart |=
          TaskReader.limits(tasks, item.row, true) || (item.parent != null && item.parent.hasStart);
      item.hasEnd |=
          TaskReader.limits(tasks, item.row, false) || (item.parent != null && item.parent.hasEnd);
    }
  }

  /** Call it once the tasks are read. */
  void addTo(Entry request) {
    Map<Entry, Set<String>> predecessors = new HashMap<>();
    for (Tie tie : ties) {
      Outline.Item after = outline.find(tie.after).orElse(null);
      Entry start = after == null ? null : startOf(after);
      if (tie.column != null && start != null && tie.type.equals("FS") && tie.lag.isBlank()) {
        predecessors.computeIfAbsent(start, first -> new LinkedHashSet<>()).add(tie.before);
      } else {
        addLink(request.add("links", tie.table, tie.row), tie);
      }
    }
    for (Outline.Item item : outline.items()) {
      Entry start = startOf(item);
      Outline.Item parent = item.parent;
      if (parent != null && parent.hasStart && start != null) {
        predecessors.computeIfAbsent(start, first -> new LinkedHashSet<>()).add(parent.startId());
      }
      if (parent != null && parent.task != null && item.task != null) {
        predecessors.computeIfAbsent(parent.task, first -> new LinkedHashSet<>()).add(item.id);
      }
      if (item.task != null && !tasks.is(Dialect.Trait.EXPORT)) {
        predecessors.computeIfAbsent(item.task, first -> new LinkedHashSet<>());
      }
    }
    predecessors.forEach((task, ids) -> task.set(Column.PREDECESSORS, List.copyOf(ids)));
  }

  private static @Nullable Entry startOf(Outline.Item item) {
    return item.isSummary() ? item.startTask : item.task;
  }

  private void readCell(Book book, Outline.Item item, Column column) {
    if (!(tasks.value(item.row, column, LINKS_AT) instanceof String text)) {
      return;
    }
    for (String reference : IdLists.split(text, it -> outline.find(it).isPresent())) {
      Matcher typed =
          TYPED.matcher(
              PRIMAVERA
                  .matcher(reference)
                  .replaceFirst(found -> found.group(1) + (found.group(2) == null ? "" : "+")));
      // Without a type or a unit, the end of "A-1" is no lag.
      boolean isTyped =
          outline.find(reference).isEmpty()
              && typed.matches()
              && (typed.group(2) != null
                  || (typed.group(3) != null
                      && (typed.group(3).startsWith("+") || !typed.group(3).matches(".*\\d"))))
              && outline.find(typed.group(1)).isPresent();
      String other = idOf(isTyped ? typed.group(1) : reference);
      String type =
          isTyped && typed.group(2) != null ? typed.group(2).toUpperCase(Locale.ROOT) : "FS";
      Cell lag =
          isTyped && typed.group(3) != null
              ? Cell.of(typed.group(3).replaceFirst("^\\+ ?", "").replaceFirst("^- ", "-"))
              : Cell.BLANK;
      boolean precedes = !column.equals(SUCCESSORS);
      book.spend(isTyped ? 1 : 0);
      ties.add(
          new Tie(
              tasks,
              item.row,
              column,
              precedes ? other : item.id,
              precedes ? item.id : other,
              type,
              lag));
    }
  }

  private void addLink(Entry link, Tie tie) {
    Column lagColumn = tie.column == null ? WorkColumns.LAG : tie.column.filling("lag");
    if (tie.column == null) {
      link.read(List.of(WorkColumns.LINK_TYPE, ELAPSED));
    } else {
      link.put("type", typeNamed(tie.type));
    }
    Length length = Length.of(tie.lag.text());
    if ((length != null && length.elapsed()) || tie.lag.text().endsWith("e%")) {
      link.put(ELAPSED.field(), true);
    }
    Kind kind = Boolean.TRUE.equals(link.get(ELAPSED.field())) ? Kind.ELAPSED : Kind.DURATION;
    String before =
        outline
            .find(tie.before)
            .map(item -> tie.type.charAt(0) == 'S' ? firstTaskOf(item, tie) : item.id)
            .orElse(tie.before);
    String after =
        outline
            .find(tie.after)
            .map(item -> tie.type.charAt(1) == 'S' ? item.startId() : item.id)
            .orElse(tie.after);
    link.set(tie.column == null ? BEFORE : tie.column.filling("before"), before)
        .set(tie.column == null ? AFTER : tie.column.filling("after"), after)
        .set(
            lagColumn,
            tie.lag.text().endsWith("%")
                ? share(tie, lagColumn, link.at())
                : tie.table.value(tie.lag, tie.row, lagColumn.holding(kind), link.at().at("lag")));
    if (tie.column == null) {
      link.read(List.of(WorkColumns.MAX_LAG.holding(kind)));
    }
  }

  /** A lag in percent is of the first task's duration. */
  private @Nullable Double share(Tie tie, Column column, Pointer at) {
    Double percent = CellReader.plainNumber(tie.lag.text().replaceFirst("e?%$", ""));
    Object duration =
        outline.find(tie.before).map(item -> tasks.peek(item.row, Column.DURATION)).orElse(null);
    if (percent != null && duration instanceof Double length) {
      return length * percent / 100;
    }
    tie.table.fault(
        at.at("lag"), tie.row, column, "A lag in percent needs a predecessor with one duration.");
    return null;
  }

  /** A summary's start is that of whichever task begins first, which no link can say. */
  private static String firstTaskOf(Outline.Item item, Tie tie) {
    Outline.Item first = item;
    while (first.isSummary()) {
      first =
          first.children.stream()
              .filter(child -> child.active)
              .findFirst()
              .orElse(first.children.get(0));
    }
    if (item.isSummary()) {
      tie.table.warn(
          "summary's start",
          tie.row,
          "Is tied to the start of a summary, which is taken to be the start of its first task.");
    }
    return first.id;
  }

  private String idOf(String reference) {
    return outline.find(reference).map(item -> item.id).orElse(reference);
  }

  private static @Nullable String typeNamed(String initials) {
    return initials.equals("FS")
        ? null
        : (initials.charAt(0) == 'S' ? "START_" : "FINISH_")
            + (initials.charAt(1) == 'S' ? "START" : "FINISH");
  }
}
