package dev.termin.project.api.file.table;

import static dev.termin.project.api.file.table.ProjectColumns.ACTIVE;
import static dev.termin.project.api.file.table.ProjectColumns.NAME;
import static dev.termin.project.api.file.table.ProjectColumns.OUTLINE_LEVEL;
import static dev.termin.project.api.file.table.ProjectColumns.OUTLINE_NUMBER;
import static dev.termin.project.api.file.table.ProjectColumns.TASK;

import dev.termin.files.table.Row;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.Spellings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a project's tasks: their ids, and which are summaries of those below them. */
final class Outline {
  private static final Pattern NUMBERS =
      Pattern.compile("(?i)\\d+ ?([FS]{2})? ?([-+][^,;]*)?([,;].*)?");
  private static final int MAX_DEPTH = 100;

  /** One row. A summary is no task, but has a milestone at each end that something is tied to. */
  static final class Item {
    final Row row;
    final String id;
    final List<Item> children = new ArrayList<>();
    boolean active = true;
    boolean hasStart;
    boolean hasEnd;
    @Nullable Item parent;

    /** Its task, or a summary's milestones. */
    @Nullable Entry task;

    @Nullable Entry startTask;
    private int level;

    Item(Row row, String id) {
      this.row = row;
      this.id = id;
    }

    boolean isSummary() {
      return !children.isEmpty();
    }

    String startId() {
      return isSummary() ? id + " start" : id;
    }
  }

  private final Table table;
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Item> byId = new HashMap<>();
  private final Map<String, Item> byKey = new HashMap<>();

  /** The tasks by their names. A name that several have is there without a task. */
  private final Map<String, Optional<Item>> byName = new HashMap<>();

  private final boolean byPosition;

  Outline(Table table, List<Row> rows) {
    this.table = table;
    byPosition = isByPosition(rows);
    for (Row row : rows) {
      String id =
          byPosition ? String.valueOf(row.number() - table.headerRow()) : table.text(row, TASK);
      // MS Project numbers its empty rows too.
      if (table.is(Dialect.Trait.OFFICE)
          && !table.isFilled(row, Column.DURATION)
          && table.has(NAME)
          && !table.isFilled(row, NAME)) {
        continue;
      }
      Item item = new Item(row, id);
      item.active = !Boolean.FALSE.equals(table.peek(row, ACTIVE));
      items.add(item);
      byId.putIfAbsent(id, item);
      byKey.putIfAbsent(keyOf(id), item);
      byName.merge(
          Spellings.key(table.text(row, nameColumn())),
          Optional.of(item),
          (first, second) -> Optional.empty());
    }
    nest();
  }

  List<Item> items() {
    return items;
  }

  /** Where the rows have no ids but their positions, the column of the tasks holds their names. */
  Column nameColumn() {
    return byPosition && !table.has(NAME) ? TASK.filling(NAME.field()) : NAME;
  }

  /** By its id, or else by its name. */
  Optional<Item> find(String reference) {
    Item item = byId.get(reference);
    if (item != null || reference.isEmpty()) {
      return Optional.ofNullable(item);
    }
    return Optional.ofNullable(byKey.get(keyOf(reference)))
        .or(() -> byName.getOrDefault(Spellings.key(reference), Optional.empty()));
  }

  /** Programs write a whole number as 2.0 in a column that has gaps. */
  private static String keyOf(String id) {
    return Spellings.key(id).replaceFirst("^(\\d+)\\.0$", "$1");
  }

  /**
   * A table that is copied out of MS Project has the predecessors' row numbers, but not its own.
   */
  private boolean isByPosition(List<Row> rows) {
    List<String> predecessors =
        rows.stream()
            .map(row -> table.text(row, Column.PREDECESSORS))
            .filter(text -> !text.matches("[-0]?"))
            .toList();
    boolean numbered =
        !predecessors.isEmpty()
            && predecessors.stream().allMatch(text -> NUMBERS.matcher(text).matches())
            && rows.stream().noneMatch(row -> table.text(row, TASK).matches("(?s)\\d.*"));
    if (numbered) {
      table.warn(
          "positions",
          rows.get(0),
          "The predecessors are numbers, but the tasks have none. So the rows below the header are numbered from 1.");
    }
    return numbered;
  }

  private void nest() {
    Deque<Item> open = new ArrayDeque<>();
    for (Item item : items) {
      item.level = levelOf(item.row);
      while (!open.isEmpty() && !contains(open.element(), item)) {
        open.pop();
      }
      item.parent = open.peek();
      if (item.parent != null) {
        item.parent.children.add(item);
        item.active &= item.parent.active;
      }
      if (open.size() < MAX_DEPTH) {
        open.push(item);
      }
    }
  }

  private int levelOf(Row row) {
    if (table.value(row, OUTLINE_LEVEL, Pointer.ROOT) instanceof Double level) {
      return level.intValue();
    }
    boolean indented = table.is(Dialect.Trait.OFFICE) || table.is(Dialect.Trait.WORKDAYS);
    return indented && !table.has(OUTLINE_LEVEL)
        ? table.cell(row, table.has(NAME) ? NAME : TASK).indent() / 2
        : 0;
  }

  /** By level, or by number: 1.2 is in 1. Ids alone tell that only of a row without a duration. */
  private boolean contains(Item outer, Item inner) {
    if (table.is(Dialect.Trait.EXPORT)) {
      return false;
    }
    if (outer.level != inner.level || table.has(OUTLINE_LEVEL)) {
      return outer.level < inner.level;
    }
    boolean isOutline =
        table.has(OUTLINE_NUMBER)
            || Words.key(table.label(TASK)).equals("wbs")
            || !table.isFilled(outer.row, Column.DURATION);
    Column number = table.has(OUTLINE_NUMBER) ? OUTLINE_NUMBER : TASK;
    return isOutline
        && table
            .text(inner.row, number)
            .startsWith(table.text(outer.row, number).replaceFirst("\\.0?$", "") + ".");
  }
}
