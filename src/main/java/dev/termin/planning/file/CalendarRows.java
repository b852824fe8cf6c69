package dev.termin.planning.file;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Book;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.value.WeekWords;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads single rows of the sheets of shifts, holidays and exceptions. */
public final class CalendarRows {
  static final Column DAYS =
      Column.of(
          "days",
          Kind.WEEKDAYS,
          "day, weekdays, weekday, days of week, day of week, working days, work days");
  static final Column FROM =
      Column.of(
          "from", Kind.CLOCK, "start, start time, begin, shift start, from time, work from, opens");
  static final Column TO =
      Column.of(
          "to",
          Kind.CLOCK,
          "end, end time, finish, shift end, to time, work to, closes, until, finish time");
  static final Column ZONE = Column.of("zone", Kind.TEXT, "time zone");
  static final Column DATE =
      Column.of(
          "date",
          Kind.DATE,
          "holiday date, from date, start date, first day, day, dates, holiday, holidays");
  private static final Column LAST_DATE =
      Column.of("lastDate", Kind.DATE, "to date, end date, last day, through");
  private static final Column HOURS = Column.of("hours", Kind.TEXT, "working hours, times, time");

  private static final List<Column> WEEK =
      Stream.of(DayOfWeek.values())
          .map(day -> day.name().toLowerCase(Locale.ROOT))
          .map(name -> Column.of(name, Kind.TEXT, name.substring(0, 3)))
          .toList();

  private static final List<Column> WHOSE =
      List.of(WorkColumns.CALENDAR, Owners.MACHINE, Owners.RESOURCE);
  private static final List<Column> OF_A_DAY =
      Column.joined(WHOSE, List.of(DATE, LAST_DATE, FROM, TO, WorkColumns.REMARK));

  public static final SheetLayout SHIFTS =
      SheetLayout.of(
              "Shifts, shift, calendars, calendar, working hours, working time, working times, work hours, shift plan, shift patterns, shift calendar, opening hours, availability",
              SheetLayout.Form.LIST,
              Column.joined(WHOSE, List.of(DAYS, FROM, TO, HOURS, ZONE, WorkColumns.REMARK), WEEK))
          .needing(FROM, HOURS, WEEK.get(0));

  public static final SheetLayout HOLIDAYS =
      SheetLayout.of(
              "Holidays, holiday, public holidays, bank holidays, days off, non-working days, closures, shutdowns, holidays and exceptions, holidays exceptions, calendar",
              SheetLayout.Form.LIST,
              OF_A_DAY)
          .needing(DATE, FROM);

  public static final SheetLayout EXCEPTIONS =
      SheetLayout.of(
              "Exceptions, exception, calendar exceptions, special days, overtime, extra shifts",
              SheetLayout.Form.LIST,
              OF_A_DAY)
          .needing(DATE, FROM);

  private static final Pointer CALENDARS = Pointer.to("calendars");
  private static final Pattern CLOSED = Pattern.compile("(?i)|[-–0]|no|off|closed|false");
  private static final int MAX_DAYS = 3_660;

  /** Working hours on some days of each week. */
  record Shift(Table table, Row row, Object days, String from, String to) {}

  /** Hours on one date; with none it is a day off. */
  record Day(Table table, Row row, String date, @Nullable String from, @Nullable String to) {}

  private CalendarRows() {}

  /** None for a row without hours. Its days are in one cell, or each has a column. */
  static List<Shift> shiftsOf(Table table, Row row) {
    if (table.has(FROM)) {
      table.ignore(HOURS);
    }
    List<Shift> shifts = new ArrayList<>();
    List<DayOfWeek> marked = new ArrayList<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      Column column = WEEK.get(day.getValue() - 1);
      String text = table.text(row, column);
      if (WeekWords.ends(text).size() > 1 && !CLOSED.matcher(text).matches()) {
        addRanges(shifts, table, row, List.of(day), column);
      } else if (!CLOSED.matcher(text).matches()
          && Boolean.TRUE.equals(table.value(row, column.holding(Kind.FLAG), CALENDARS))) {
        marked.add(day);
      }
    }
    boolean hasHours = !CLOSED.matcher(table.text(row, HOURS)).matches();
    if (!hasHours
        && Stream.of(FROM, TO)
            .allMatch(
                column ->
                    CLOSED.matcher(table.text(row, column)).matches()
                        && !table.text(row, column).equals("0"))) {
      if (!marked.isEmpty()) {
        table.fault(CALENDARS, row, FROM, "Is required.");
      }
      return shifts;
    }
    Object days = table.has(WEEK.get(0)) ? marked : daysOf(table, row);
    if (days != null && hasHours) {
      addRanges(shifts, table, row, days, HOURS);
    } else if (days != null) {
      String from = clock(table, row, FROM, table.cell(row, FROM));
      String to = clock(table, row, TO, table.cell(row, TO));
      if (from != null && to != null) {
        shifts.add(new Shift(table, row, days, from, to));
      }
    }
    return shifts;
  }

  /**
   * One for each date of the row. Without a column of dates, from and to are the first and the
   * last.
   */
  static List<Day> daysOf(Book book, Table table, Row row) {
    boolean isRange = !table.has(DATE);
    Column first = isRange ? FROM.holding(Kind.DATE) : DATE;
    boolean endsOnADay = isRange || (!table.isFilled(row, FROM) && table.isFilled(row, TO));
    Column last = endsOnADay ? TO.holding(Kind.DATE) : LAST_DATE;
    if (!table.isFilled(row, first)) {
      table.fault(CALENDARS, row, first, "Is required.");
    }
    LocalDate from = date(table, row, first);
    LocalDate to = table.isFilled(row, last) ? date(table, row, last) : from;
    if (from == null || to == null) {
      return List.of();
    }
    if (to.isBefore(from) || to.isAfter(from.plusDays(MAX_DAYS))) {
      table.fault(CALENDARS, row, last, "Must be from the first day to ten years after it.");
      return List.of();
    }
    boolean works = !endsOnADay && !CLOSED.matcher(table.text(row, FROM)).matches();
    String begins = works ? clock(table, row, FROM, table.cell(row, FROM)) : null;
    String ends = works ? clock(table, row, TO, table.cell(row, TO)) : null;
    book.spend(ChronoUnit.DAYS.between(from, to));
    return from.datesUntil(to.plusDays(1))
        .map(day -> new Day(table, row, day.toString(), begins, ends))
        .toList();
  }

  private static @Nullable Object daysOf(Table table, Row row) {
    if (!table.has(DAYS)) {
      table.warn(
          "days of " + table.name(),
          row,
          "The sheet has no column 'days', so its shifts are taken to be from Monday to Friday.");
      return List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    }
    if (!table.isFilled(row, DAYS)) {
      table.fault(CALENDARS, row, DAYS, "Is required.");
    }
    if (table.text(row, DAYS).matches("\\d")) {
      table.warn(
          "number of a day",
          row,
          "A number in column "
              + table.label(DAYS)
              + " is read as one day of the week, where Monday is 1.");
    }
    return table.value(row, DAYS, CALENDARS);
  }

  /** Of a cell such as "06:00-10:00, 10:30-14:00". */
  private static void addRanges(
      List<Shift> shifts, Table table, Row row, Object days, Column column) {
    for (String range : table.text(row, column).split("[,;|\\n]", -1)) {
      List<String> ends = WeekWords.ends(range.strip());
      if (ends.size() != 2) {
        table.fault(
            CALENDARS,
            row,
            column,
            UserText.quoted(range) + " is not working hours such as 06:00-14:00.");
        return;
      }
      String from = clock(table, row, column, Cell.of(ends.get(0)));
      String to = clock(table, row, column, Cell.of(ends.get(1)));
      if (from != null && to != null) {
        shifts.add(new Shift(table, row, days, from, to));
      }
    }
  }

  private static @Nullable String clock(Table table, Row row, Column column, Cell cell) {
    if (cell.isBlank()) {
      table.fault(CALENDARS, row, column, "Is required.");
    }
    return table.value(cell, row, column.holding(Kind.CLOCK), CALENDARS) instanceof String time
        ? time
        : null;
  }

  private static @Nullable LocalDate date(Table table, Row row, Column column) {
    return table.value(row, column, CALENDARS) instanceof String date
        ? LocalDate.parse(date.substring(0, "2027-01-04".length()))
        : null;
  }
}
