package dev.termin.planning.file;

import dev.termin.files.table.Row;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Link;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.time.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that an operation and a task have alike. */
public final class WorkColumns {
  public static final Column DEADLINE =
      Column.of("deadline", Kind.TIME, "deadline date, latest end, latest finish");

  public static final Column DUE =
      Column.of(
          "due",
          Kind.TIME,
          "due date, due time, delivery date, promise date, required date, need date, date due, promised date, requested date, ship date, expected delivery date, due by");

  /** What a target has besides its due date. */
  public static final List<Column> PENALTIES =
      Column.joined(
          List.of(
              Column.of("dueFrom", Kind.TIME),
              Column.choice("dueOn", DueOn.values()),
              Column.of("baseCost", Kind.NUMBER)),
          Column.cost("earliness"),
          Column.cost("tardiness"));

  public static final List<Column> TARGET = Column.joined(List.of(DUE), PENALTIES);
  public static final List<Column> LIMITS = List.of(Column.RELEASE, DEADLINE);

  public static final Column PLANNED_START =
      Column.of("plannedStart", Kind.TIME, "planned start date, scheduled start");
  public static final Column PINNED = Column.of("pinned", Kind.FLAG, "fixed, frozen, locked, firm");
  public static final Column PAUSABLE = Column.of("pausable", Kind.FLAG);
  public static final Column CALENDAR =
      Column.of(
          "calendar",
          Kind.NAME,
          "shift pattern, shift calendar, shift model, calendar id, calendar name, base calendar, task calendar");

  public static final Column ACTUAL_START =
      Column.of("actualStart", Kind.TIME, "actual start date");
  public static final Column ACTUAL_END =
      Column.of("actualEnd", Kind.TIME, "actual end date, actual finish, actual finish date");
  public static final Column REMAINING =
      Column.of("remaining", Kind.DURATION, "remaining duration, remaining time");
  public static final List<Column> PROGRESS = List.of(ACTUAL_START, ACTUAL_END, REMAINING);

  public static final Column DEMANDS = Column.of("demands", Kind.TEXT, "needs");
  public static final Column CONSUMES = Column.of("consumes", Kind.TEXT);
  public static final Column PRODUCES = Column.of("produces", Kind.TEXT);

  /** Each lists amounts, as in {@code welders: 2; jig}. */
  public static final List<Column> NEEDS = List.of(DEMANDS, CONSUMES, PRODUCES);

  public static final Column LINK_TYPE =
      Column.choice("type", Link.Type.values())
          .alsoHeaded("link type, relationship, dependency type");
  public static final Column LAG = Column.of("lag", Kind.ELAPSED, "min lag, wait, delay");
  public static final Column MAX_LAG = Column.of("maxLag", Kind.ELAPSED, "max wait");

  /** What a row is called or why it is there, which is of no use to the plan. */
  public static final Column REMARK =
      Column.of(
              "remark",
              Kind.TEXT,
              "name, description, reason, note, notes, comment, shift, shift name, holiday, holiday name")
          .asIncidental();

  private WorkColumns() {}

  /** The columns of an alternative or a mode: under the prefix, and in their own sheet without. */
  public static List<Column> ofChoice(String prefix, boolean ownSheet) {
    List<Column> columns =
        Column.joined(List.of(Column.of("id", Kind.TEXT), Column.of("cost", Kind.NUMBER)), NEEDS);
    return columns.stream()
        .map(
            column -> {
              String name = prefix + "." + column.name();
              return column.headed(
                  ownSheet
                      ? name + ", " + (column.name().equals("id") ? prefix : column.name())
                      : name);
            })
        .toList();
  }

  /** The columns that an exported workbook has even if they are empty, for reports of progress. */
  public static Column[] toReportIn(@Nullable Timeline timeline) {
    return timeline == null
        ? PROGRESS.toArray(Column[]::new)
        : new Column[] {ACTUAL_START.twin(), ACTUAL_END.twin(), REMAINING};
  }

  /** Other programs fill in a remaining time for all work, but only work under way has one here. */
  public static void readProgress(Entry work, Table table, List<Row> rows, boolean elapsed) {
    work.read(List.of(ACTUAL_START, ACTUAL_END));
    if (rows.stream()
        .anyMatch(row -> table.isFilled(row, ACTUAL_START) && !table.isFilled(row, ACTUAL_END))) {
      work.read(List.of(elapsed ? REMAINING.holding(Kind.ELAPSED) : REMAINING));
    }
  }
}
