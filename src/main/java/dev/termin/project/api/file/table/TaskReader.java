package dev.termin.project.api.file.table;

import static dev.termin.project.api.file.table.ProjectColumns.CONSTRAINT;
import static dev.termin.project.api.file.table.ProjectColumns.CONSTRAINT_DATE;
import static dev.termin.project.api.file.table.ProjectColumns.ELAPSED;
import static dev.termin.project.api.file.table.ProjectColumns.MODES;
import static dev.termin.project.api.file.table.ProjectColumns.MODE_DURATION;
import static dev.termin.project.api.file.table.ProjectColumns.OF_MODE;
import static dev.termin.project.api.file.table.ProjectColumns.OF_TASK;
import static dev.termin.project.api.file.table.ProjectColumns.OF_WHICH_TASK;
import static dev.termin.project.api.file.table.ProjectColumns.PLANNED_MODE;
import static dev.termin.project.api.file.table.ProjectColumns.RESOURCES;
import static dev.termin.project.api.file.table.ProjectColumns.TASK;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.planning.file.Choice;
import dev.termin.planning.file.NeedsReader;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.Length;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the tasks, with their modes and MS Project's constraints. */
final class TaskReader {
  private final Table table;
  private final Outline outline;
  private final NeedsReader needs;
  private final Map<Outline.Item, List<Choice>> listedModes = new HashMap<>();

  TaskReader(Book book, Outline outline, NeedsReader needs) {
    this.table = book.main();
    this.outline = outline;
    this.needs = needs;
    book.eachRow(
        MODES,
        (sheet, row) ->
            outline
                .find(sheet.text(row, OF_WHICH_TASK))
                .ifPresentOrElse(
                    item ->
                        listedModes
                            .computeIfAbsent(item, first -> new ArrayList<>())
                            .add(Choice.whole(sheet, row)),
                    () ->
                        sheet.fault(
                            Pointer.ROOT,
                            row,
                            OF_WHICH_TASK,
                            "There is no task "
                                + UserText.quoted(sheet.text(row, OF_WHICH_TASK))
                                + ".")));
  }

  /**
   * Adds each task in the table's order. The links must have been read, to tell which ends a
   * summary needs.
   */
  void read(Entry request) {
    for (Outline.Item item : outline.items()) {
      if (!item.active) {
        table.warn(
            "inactive", item.row, "Is not active. Each such task is left out, with its links.");
      } else if (item.isSummary()) {
        readSummary(request, item);
      } else {
        item.task = readTask(request.add("tasks", table, item.row), item);
      }
    }
  }

  /** Whether the summary's row has a date that its start or its end must keep. */
  static boolean limits(Table table, Row row, boolean start) {
    String constraint = Words.key(table.text(row, CONSTRAINT));
    return start
        ? table.isFilled(row, Column.RELEASE) || constraint.matches("startnoearlierthan")
        : table.isFilled(row, WorkColumns.DEADLINE)
            || table.isFilled(row, WorkColumns.DUE)
            || constraint.matches("finishnolaterthan");
  }

  private void readSummary(Entry request, Outline.Item item) {
    table.warn(
        "summary",
        item.row,
        "Is a summary of the rows below it. Each such row is no task, but its links and dates hold for its tasks.");
    if (table.isFilled(item.row, RESOURCES)) {
      table.warn(
          "summary's resources",
          item.row,
          "A summary's resources are ignored, so its tasks do not wait for them.");
    }
    Object name = table.peek(item.row, outline.nameColumn());
    if (item.hasStart) {
      Entry start =
          request
              .add("tasks", table, item.row)
              .set(TASK, item.startId())
              .put("name", name == null ? null : name + " (start)")
              .put("duration", 0.0)
              .read(List.of(Column.RELEASE));
      if (limits(table, item.row, true) && !table.isFilled(item.row, Column.RELEASE)) {
        readConstraint(start, item.row);
      }
      item.startTask = start;
    }
    if (item.hasEnd) {
      Entry end =
          request
              .add("tasks", table, item.row)
              .set(TASK, item.id)
              .put("name", name)
              .put("duration", 0.0)
              .read(List.of(WorkColumns.DEADLINE))
              .read(WorkColumns.TARGET);
      if (Words.key(table.text(item.row, CONSTRAINT)).equals("finishnolaterthan")) {
        readConstraint(end, item.row);
      }
      item.task = end;
    }
  }

  private Entry readTask(Entry task, Outline.Item item) {
    Row row = item.row;
    task.set(TASK, table.value(row, TASK, task.at().at("id")) == null ? null : item.id)
        .read(List.of(outline.nameColumn()))
        .read(OF_TASK);
    Length length = Length.of(table.text(row, Column.DURATION));
    if (length != null && length.elapsed()) {
      task.put(ELAPSED.field(), true);
    }
    boolean elapsed = Boolean.TRUE.equals(task.get(ELAPSED.field()));
    Kind kind = elapsed ? Kind.ELAPSED : Kind.DURATION;
    if (!Words.key(table.text(row, WorkColumns.CALENDAR)).equals("none")
        && (length == null || !length.elapsed())) {
      task.read(List.of(WorkColumns.CALENDAR));
    }
    task.read(List.of(Column.DURATION.holding(kind)));
    WorkColumns.readProgress(task, table, List.of(row), elapsed);
    needs.read(task, Choice.whole(table, row));
    readConstraint(task, row);
    for (Choice mode :
        Choice.parts(table, row, Choice.countIn(table, row, List.of(MODE_DURATION)))) {
      addMode(task, mode, MODE_DURATION.holding(kind));
    }
    for (Choice mode : listedModes.getOrDefault(item, List.of())) {
      needs.read(addMode(task, mode, Column.DURATION.holding(kind)), mode);
    }
    if (task.get("modes") != null) {
      task.read(List.of(PLANNED_MODE));
    }
    return task;
  }

  private Entry addMode(Entry task, Choice choice, Column duration) {
    Entry mode = task.add("modes", choice.table(), choice.row());
    needs.readChoice(mode.set(duration, choice.value(duration, mode.at())), choice, OF_MODE);
    return mode;
  }

  /** What has no field of its own is kept as far as one allows, with a warning. */
  private void readConstraint(Entry task, Row row) {
    String type = table.text(row, CONSTRAINT);
    String key = Words.key(type);
    if (key.matches("|assoonaspossible")) {
      return;
    }
    Object date = table.value(row, CONSTRAINT_DATE, task.at());
    Object end =
        date instanceof String
            ? table.value(row, CONSTRAINT_DATE.filling("deadline"), task.at())
            : date;
    Object start =
        date instanceof String
            ? table.value(row, CONSTRAINT_DATE.filling("release"), task.at())
            : date;
    switch (date == null ? "" : key) {
      case "startnoearlierthan" -> task.set(CONSTRAINT_DATE.filling("release"), start);
      case "finishnolaterthan" -> task.set(CONSTRAINT_DATE.filling("deadline"), end);
      case "muststarton" ->
          task.set(CONSTRAINT_DATE.filling("plannedStart"), start).put("pinned", true);
      case "startnolaterthan" ->
          aimAt(task, row, start, "a due date for its start").put("dueOn", "START");
      case "mustfinishon" ->
          aimAt(task, row, end, "a deadline, and a due date that it is costly to be early for")
              .set(CONSTRAINT_DATE.filling("deadline"), end)
              .put("earliness.rate", 1.0);
      default ->
          table.warn(
              "constraint " + key,
              row,
              "The constraint %s is ignored, so the task may be planned earlier than it allows."
                  .formatted(UserText.quoted(type)));
    }
  }

  private Entry aimAt(Entry task, Row row, @Nullable Object date, String what) {
    String type = table.text(row, CONSTRAINT);
    table.warn(
        "constraint " + type,
        row,
        "The constraint %s is read as %s. Only an objective of penalties tries to meet a due date."
            .formatted(UserText.quoted(type), what));
    return task.set(CONSTRAINT_DATE.filling("due"), date);
  }
}
