package dev.termin.planning.file;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes calendars of the shifts, holidays and exceptions. A row is for the calendar, machine or
 * resource that it names, or else for all.
 */
public final class CalendarSheets {
  /** The id of the calendar that rows without a name make. */
  static final String STANDARD = "standard";

  private static final List<SheetLayout> SHEETS =
      List.of(CalendarRows.SHIFTS, CalendarRows.HOLIDAYS, CalendarRows.EXCEPTIONS);
  private static final String FIELD = "calendar";

  private final Book book;
  private final Owners owners;
  private final Entry request;
  private final Map<String, CalendarDraft> named = new LinkedHashMap<>();
  private final Map<Owners.Owner, CalendarDraft> own = new LinkedHashMap<>();
  private final Set<String> referred = new HashSet<>();

  /** The holidays and exceptions of every calendar. */
  private final CalendarDraft general;

  private boolean hasGeneralDays;
  private @Nullable String byDefault;

  /** Reads the sheets, once all machines and resources are known. */
  public CalendarSheets(Owners owners, Entry request) {
    this.book = owners.book();
    this.owners = owners;
    this.request = request;
    general = new CalendarDraft(book.main(), book.main().rows().get(0));
    book.eachRow(CalendarRows.SHIFTS, this::readShifts);
    book.eachRow(CalendarRows.HOLIDAYS, (table, row) -> readDays(table, row, true));
    book.eachRow(CalendarRows.EXCEPTIONS, (table, row) -> readDays(table, row, false));
    for (Table table : book.tables()) {
      if (table.has(WorkColumns.CALENDAR)
          && SHEETS.stream().noneMatch(kind -> book.tables(kind).contains(table))) {
        table.rows().forEach(row -> referred.add(table.text(row, WorkColumns.CALENDAR)));
      }
    }
    referred.remove("");
    book.eachRow(SettingsSheet.LAYOUT, this::readDefault);
    if (byDefault == null
        && named.size() == 1
        && referred.isEmpty()
        && !book.main().is(Dialect.Trait.EXPORT)) {
      byDefault = named.keySet().iterator().next();
    }
  }

  /** Call it first: without shifts, a column of calendars names nothing. */
  public static void prepare(Book book) {
    book.declare(CalendarRows.SHIFTS, WorkColumns.CALENDAR);
    if (book.tables(CalendarRows.SHIFTS).isEmpty()) {
      book.tables().forEach(table -> table.ignore(WorkColumns.CALENDAR));
    }
  }

  /** Gives each machine its calendar, and warns of those that have none. */
  public void applyToShop() {
    addOwnCalendars();
    List<String> always = new ArrayList<>();
    owners
        .machines()
        .forEach(
            (id, machine) -> {
              if (machine.get(FIELD) == null) {
                if (byDefault == null) {
                  always.add(UserText.quoted(id));
                }
                if (byDefault != null || hasGeneralDays) {
                  String calendar = Objects.requireNonNullElse(byDefault, STANDARD);
                  machine.put(FIELD, calendar);
                  referred.add(calendar);
                  named.putIfAbsent(calendar, general);
                }
              }
            });
    addNamedCalendars();
    if (book.isDated() && !always.isEmpty() && always.size() == owners.machines().size()) {
      book.warn(
          "The file has no shifts, so machines work round the clock, nights and weekends too. Give a workbook a sheet Shifts, as the template has.");
    } else if (book.isDated() && !always.isEmpty() && !book.main().is(Dialect.Trait.EXPORT)) {
      book.warn(
          "These machines have no shifts, so they work round the clock: %s."
              .formatted(UserText.shortened(String.join(", ", always), 1_000)));
    }
  }

  /** Gives the project its calendar. That of MS Project is assumed for its tables. */
  public void applyToProject() {
    Table main = book.main();
    if (byDefault == null
        && book.isDated()
        && main.is(Dialect.Trait.OFFICE)
        && book.tables(CalendarRows.SHIFTS).isEmpty()) {
      List<DayOfWeek> days = List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
      Row row = main.rows().get(0);
      standard(main, row)
          .addShifts(
              List.of(
                  new CalendarRows.Shift(main, row, days, "08:00", "12:00"),
                  new CalendarRows.Shift(main, row, days, "13:00", "17:00")),
              "");
      book.warn(
          "The file has no shifts, so MS Project's usual week is assumed: Monday to Friday, 08:00 to 12:00 and 13:00 to 17:00.");
    } else if (byDefault == null
        && book.isDated()
        && (named.isEmpty() || !main.is(Dialect.Trait.EXPORT))) {
      book.warn(
          "The project has no shifts, so work goes on round the clock, nights and weekends too. Give a workbook a sheet Shifts, as the template has.");
    }
    addOwnCalendars();
    if (byDefault != null || hasGeneralDays) {
      named
          .getOrDefault(byDefault, general)
          .over(general)
          .setAsCalendarOf(request, STANDARD.equals(byDefault) ? null : byDefault);
    }
    addNamedCalendars();
  }

  private void readShifts(Table table, Row row) {
    List<CalendarRows.Shift> shifts = CalendarRows.shiftsOf(table, row);
    String id = table.text(row, WorkColumns.CALENDAR);
    String zone = table.text(row, CalendarRows.ZONE);
    List<Owners.Owner> whose =
        Owners.isGeneral(table, row) ? List.of() : owners.namedIn(table, row);
    book.spend((long) shifts.size() * whose.size());
    if (!id.isEmpty()) {
      named.computeIfAbsent(id, first -> new CalendarDraft(table, row)).addShifts(shifts, zone);
      for (Owners.Owner owner : whose) {
        if (owner.entry().get(FIELD) instanceof String other && !other.equals(id)) {
          table.fault(
              owner.entry().at().at(FIELD),
              row,
              WorkColumns.CALENDAR,
              "%s already has the calendar %s. Put all its shifts into one."
                  .formatted(UserText.quoted(owner.id()), UserText.quoted(other)));
        }
        owner.entry().put(FIELD, id);
        referred.add(id);
      }
    } else if (Owners.isGeneral(table, row)) {
      standard(table, row).addShifts(shifts, zone);
    } else {
      whose.forEach(
          owner ->
              own.computeIfAbsent(owner, first -> new CalendarDraft(table, row))
                  .addShifts(shifts, zone));
    }
  }

  private CalendarDraft standard(Table table, Row row) {
    byDefault = book.spellings().of(FIELD, STANDARD);
    return named.computeIfAbsent(byDefault, first -> new CalendarDraft(table, row));
  }

  private void readDays(Table table, Row row, boolean offIsHoliday) {
    List<CalendarDraft> calendars = new ArrayList<>();
    String ids = table.rawText(row, WorkColumns.CALENDAR);
    if (!Owners.isGeneral(table, row)) {
      owners
          .namedIn(table, row)
          .forEach(
              owner ->
                  calendars.add(
                      own.computeIfAbsent(owner, first -> new CalendarDraft(table, row))));
    } else if (ids.isEmpty() || (ids.equalsIgnoreCase("all") && !named.containsKey(ids))) {
      calendars.add(general);
      hasGeneralDays = true;
    } else {
      IdLists.split(ids, id -> book.spellings().knows(FIELD, id))
          .forEach(
              id -> calendars.addAll(find(table, row, WorkColumns.CALENDAR, id).stream().toList()));
    }
    List<CalendarRows.Day> days = CalendarRows.daysOf(book, table, row);
    book.spend((long) days.size() * Math.max(0, calendars.size() - 1));
    for (CalendarRows.Day day : days) {
      calendars.forEach(calendar -> calendar.addDay(day, offIsHoliday));
      if (offIsHoliday && day.from() != null) {
        table.warn(
            "working holiday",
            row,
            "Has hours. Each such row is read as the hours that are worked on its date.");
      }
    }
  }

  private void readDefault(Table table, Row row) {
    String id = table.text(row, SettingsSheet.DEFAULT_CALENDAR);
    if (!id.isEmpty() && find(table, row, SettingsSheet.DEFAULT_CALENDAR, id).isPresent()) {
      byDefault = id;
    }
  }

  private Optional<CalendarDraft> find(Table table, Row row, Column column, String id) {
    CalendarDraft calendar = named.get(book.spellings().of(FIELD, id));
    if (calendar == null) {
      table.fault(
          Pointer.to("calendars"),
          row,
          column,
          "The sheet of shifts has no calendar %s. %s"
              .formatted(UserText.quoted(id), Hints.forUnknown(id, named.keySet())));
    }
    return Optional.ofNullable(calendar);
  }

  /**
   * One who has rows of their own gets a calendar of that name, on top of the one that they had.
   */
  private void addOwnCalendars() {
    Set<String> ids = new HashSet<>(named.keySet());
    ids.add(STANDARD);
    own.forEach(
        (owner, rows) -> {
          if (owner.entry().get("availability") != null) {
            throw new UnreadableFileException(
                "The resource %s has a capacity for each of several calendars, so it cannot have shifts or holidays of its own. Use the sheet Leave."
                    .formatted(UserText.quoted(owner.id())));
          }
          String base =
              owner.entry().get(FIELD) instanceof String id
                  ? id
                  : owner.isMachine() ? byDefault : null;
          if (base != null && !named.containsKey(base)) {
            return;
          }
          CalendarDraft calendar = rows.over(named.getOrDefault(base, general).over(general));
          if (owner.isMachine() && !calendar.hasWeek()) {
            book.warn(
                "The machine %s has no shifts, so it works round the clock."
                    .formatted(UserText.quoted(owner.id())));
          }
          String id = owner.id();
          while (!ids.add(id)) {
            id += "'";
          }
          calendar.addTo(request, id);
          owner.entry().put(FIELD, id);
        });
  }

  private void addNamedCalendars() {
    named.forEach(
        (id, calendar) -> {
          if (referred.contains(id) || !id.equals(byDefault)) {
            calendar.over(general).addTo(request, id);
          }
        });
  }
}
