package dev.termin.project.api.file.table;

import dev.termin.planning.file.SettingsSheet;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Dialect.Trait;
import dev.termin.web.table.layout.SheetLayout;
import java.util.List;

/** The sheets of a project's tasks, modes and links, and their columns. */
final class ProjectColumns {
  static final Column TASK =
      Column.of(
          "id",
          Kind.TEXT,
          "task id, task no, activity id, task, activity, wbs, task name, activity name, name, task number, activity no, activity code, task code, job, job id, no, code");

  static final Column NAME =
      Column.of(
              "name",
              Kind.TEXT,
              "task name, activity name, task, activity, description, task description, activity description, title, descr")
          .asIncidental();
  static final Column SUCCESSORS =
      Column.of(
          "successors",
          Kind.TEXT,
          "successor, immediate successors, immediate successor, followed by");
  static final Column RESOURCES =
      WorkColumns.DEMANDS.alsoHeaded("resource names, resources, resource");
  static final Column ELAPSED = Column.of("elapsed", Kind.FLAG);
  static final Column PLANNED_MODE = Column.of("plannedMode", Kind.TEXT);

  static final Column OUTLINE_LEVEL = Column.of("outlineLevel", Kind.WHOLE);
  static final Column OUTLINE_NUMBER = Column.of("outlineNumber", Kind.TEXT, "wbs");
  static final Column ACTIVE = Column.of("active", Kind.FLAG);
  static final Column CONSTRAINT = Column.of("constraintType", Kind.TEXT);
  static final Column CONSTRAINT_DATE = Column.of("constraintDate", Kind.TIME);

  /** Those that fill the task's field as they are. */
  static final List<Column> OF_TASK =
      Column.joined(
          WorkColumns.LIMITS,
          WorkColumns.TARGET,
          List.of(WorkColumns.PLANNED_START, WorkColumns.PINNED, WorkColumns.PAUSABLE, ELAPSED));

  static final Column MODE_DURATION = Column.DURATION.headed("mode.duration");
  static final List<Column> OF_MODE = WorkColumns.ofChoice("mode", false);

  private static final Dialect EXPORT =
      Dialect.of(Trait.EXPORT, "task, duration, pinned, start, end")
          .reading(WorkColumns.PLANNED_START, "start")
          .reading(WorkColumns.PLANNED_START.twin(), "startAt")
          .reading(PLANNED_MODE, "mode")
          .skipping("end, endAt, earliness, tardiness, penalty, critical, totalSlack");

  /** Its deadline only marks a task as late, as a due date does. */
  private static final Dialect MS_PROJECT =
      Dialect.of(
              Trait.OFFICE,
              "outline level",
              "resource names",
              "task mode",
              "constraint type",
              "task name, start, finish, predecessors")
          .reading(WorkColumns.PLANNED_START, "start, start date")
          .reading(WorkColumns.DUE, "deadline")
          .reading(Column.PREDECESSORS, "predecessor link")
          .reading(RESOURCES, "assignments")
          .skipping(
              "task mode, finish, finish date, work, indicators, milestone, summary, unique id, critical, total slack, free slack");

  private static final Dialect LIKE_MS_PROJECT =
      Dialect.of(Trait.WORKDAYS, "task name, predecessors");

  static final SheetLayout TASKS =
      SheetLayout.of(
              "Tasks, schedule, task table, task table1, activities, plan",
              SheetLayout.Form.LIST,
              Column.joined(
                  List.of(
                      TASK,
                      NAME,
                      Column.DURATION,
                      Column.UNIT,
                      Column.PREDECESSORS,
                      SUCCESSORS,
                      RESOURCES,
                      WorkColumns.CONSUMES,
                      WorkColumns.PRODUCES,
                      WorkColumns.CALENDAR),
                  OF_TASK,
                  WorkColumns.PROGRESS,
                  List.of(PLANNED_MODE, MODE_DURATION),
                  OF_MODE,
                  List.of(OUTLINE_LEVEL, OUTLINE_NUMBER, ACTIVE, CONSTRAINT, CONSTRAINT_DATE),
                  SettingsSheet.IN_MAIN_TABLE))
          .needing(TASK)
          .needing(Column.DURATION)
          .speaking(EXPORT, MS_PROJECT, LIKE_MS_PROJECT);

  static final Column OF_WHICH_TASK = TASK.headed("task, task id, activity, activity id, id");

  static final SheetLayout MODES =
      SheetLayout.of(
              "Modes, task modes",
              SheetLayout.Form.LIST,
              Column.joined(
                  List.of(OF_WHICH_TASK, Column.DURATION, Column.UNIT),
                  WorkColumns.ofChoice("mode", true)))
          .needing(OF_WHICH_TASK)
          .needing(Column.DURATION);

  static final Column BEFORE =
      Column.of("before", Kind.TEXT, "predecessor, from, from task, predecessor id, first");
  static final Column AFTER =
      Column.of("after", Kind.TEXT, "successor, to, to task, successor id, then, task");
  static final List<Column> OF_LINK =
      List.of(BEFORE, AFTER, WorkColumns.LINK_TYPE, WorkColumns.LAG, WorkColumns.MAX_LAG, ELAPSED);

  static final SheetLayout LINKS =
      SheetLayout.of(
              "Links, dependencies, precedences, relationships",
              SheetLayout.Form.LIST,
              Column.joined(OF_LINK, List.of(Column.UNIT, WorkColumns.REMARK)))
          .needing(BEFORE)
          .needing(AFTER);

  private ProjectColumns() {}
}
