package dev.termin.planning.file;

import dev.termin.files.UserText;
import dev.termin.files.export.Cell;
import dev.termin.files.export.Sheet;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Placement;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.SheetDraft;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of the whole request: in a sheet of their own, or in columns of the main table. */
public final class SettingsSheet {
  private static final String PREFIX = "settings.";

  /** The calendar of the project, or of each machine that names none. */
  static final Column DEFAULT_CALENDAR =
      Column.of("defaultCalendar", Kind.TEXT, "calendar, project calendar").naming("calendar");

  private static final List<Column> FIELDS =
      List.of(
          Column.of("timeline.start", Kind.DATE, "start, plan start, start date, project start"),
          Column.of("timeline.zone", Kind.TEXT, "zone, time zone"),
          Column.choice("timeline.unit", Timeline.Unit.values()).alsoHeaded("unit, time unit"),
          Column.of("timeline.workdayHours", Kind.NUMBER, "workday hours, hours per day"),
          Column.choice("timeline.dateOnlyDue", Timeline.DateOnlyDue.values())
              .alsoHeaded("date only due"),
          Column.of("now", Kind.TIME, "status date"),
          Column.of("frozenUntil", Kind.TIME),
          Column.choice("objective", Objective.values()).alsoHeaded("goal"),
          Column.choice("placement", Placement.values()),
          Column.of("timeStep", Kind.DURATION),
          Column.of("moveCost.fixed", Kind.NUMBER),
          Column.of("moveCost.rate", Kind.NUMBER),
          option("timeLimitSeconds", Kind.NUMBER).alsoHeaded("time limit"),
          option("method", Kind.TEXT),
          option("threads", Kind.WHOLE),
          option("seed", Kind.WHOLE),
          option("workLimit", Kind.WHOLE));

  private static final List<Column> PREFIXED = Column.prefixed(PREFIX, FIELDS);

  /** Names the rules that a CSV export had no place for. */
  private static final Column LEFT_OUT = Column.of(PREFIX + "leftOut", Kind.TEXT);

  public static final List<Column> IN_MAIN_TABLE = Column.joined(PREFIXED, List.of(LEFT_OUT));

  public static final SheetLayout LAYOUT =
      SheetLayout.of(
          "Settings, options, parameters, config, configuration",
          SheetLayout.Form.PAIRS,
          Column.joined(FIELDS, List.of(DEFAULT_CALENDAR)));

  private record Setting(String name, @Nullable Cell value) {}

  private SettingsSheet() {}

  public static void read(Book book, Entry request) {
    Table main = book.main();
    request.read(PREFIXED);
    book.tables(LAYOUT).forEach(table -> request.read(table, table.rows(), FIELDS));
    main.rows().stream()
        .filter(row -> main.isFilled(row, LEFT_OUT))
        .findFirst()
        .ifPresent(
            row ->
                book.warn(
                    "This CSV file lacks its problem's %s, so the plan does not keep to them. The workbook has everything."
                        .formatted(UserText.shortened(main.text(row, LEFT_OUT), 200))));
  }

  /** With an empty row for each setting that a planner needs in order to replan. */
  public static Sheet<?> write(PlanningRequest request, @Nullable String defaultCalendar) {
    List<Setting> settings = new ArrayList<>();
    for (Column column : FIELDS) {
      Cell value = cellOf(request, column);
      if (value != null || column.kind() == Kind.TIME) {
        settings.add(new Setting(column.name(), value));
      }
    }
    if (defaultCalendar != null) {
      settings.add(new Setting(DEFAULT_CALENDAR.name(), Cell.of(defaultCalendar)));
    }
    Column value = Column.of("value", Kind.TEXT);
    return new SheetDraft<>(LAYOUT.name(), settings)
        .cells("setting", it -> Cell.of(it.name))
        .cells(value.name(), Setting::value)
        .offering(value)
        .build();
  }

  /** Writes the settings into the first row of a table that stands alone, and what it lacks. */
  public static void writeInto(
      SheetDraft<Integer> table, PlanningRequest request, List<String> leftOut) {
    for (Column column : PREFIXED) {
      table.cells(column.name(), row -> row == 0 ? cellOf(request, column) : null);
    }
    table.value(
        LEFT_OUT, row -> row == 0 && !leftOut.isEmpty() ? String.join(", ", leftOut) : null);
  }

  private static @Nullable Cell cellOf(PlanningRequest request, Column column) {
    return column
        .withTwin()
        .flatMap(
            it ->
                Stream.ofNullable(
                    SheetDraft.cellOf(SheetDraft.fieldOf(request, it.field()), it.kind())))
        .findFirst()
        .orElse(null);
  }

  private static Column option(String name, Kind kind) {
    return Column.of(name, kind).filling("options." + name);
  }
}
