package dev.termin.planning.file;

import dev.termin.files.table.Row;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.SheetLayout;
import java.time.LocalDate;
import java.util.List;

/** Reads the sheets of downtime and leave. */
public final class AbsenceSheets {
  /** A point in time, or beside a date a time of day. */
  static final Column FROM =
      Column.of(
              "from",
              Kind.TEXT,
              "from at, start, begin, start time, start date, from date, down from")
          .asIncidental();

  static final Column TO =
      Column.of("to", Kind.TEXT, "to at, end, until, finish, end time, end date, to date")
          .asIncidental();
  static final Column AMOUNT = Column.of("amount", Kind.NUMBER);
  private static final Column DATE = Column.of("date", Kind.DATE, "day");
  private static final List<Column> COLUMNS =
      List.of(Owners.MACHINE, Owners.RESOURCE, DATE, FROM, TO, WorkColumns.REMARK);

  public static final SheetLayout DOWNTIME =
      SheetLayout.of(
              "Downtime, downtimes, maintenance, breakdowns, machine downtime, outages, unavailability",
              SheetLayout.Form.LIST,
              Column.joined(COLUMNS, List.of(AMOUNT)))
          .needing(Owners.MACHINE, Owners.RESOURCE)
          .needing(FROM, DATE);

  public static final SheetLayout LEAVE =
      SheetLayout.of(
              "Leave, absences, absence, time off, vacation, vacations",
              SheetLayout.Form.LIST,
              COLUMNS)
          .needing(Owners.RESOURCE, Owners.MACHINE)
          .needing(FROM, DATE);

  private AbsenceSheets() {}

  public static void read(Owners owners) {
    owners.book().eachRow(DOWNTIME, (table, row) -> readRow(owners, table, row, "downtime"));
    owners.book().eachRow(LEAVE, (table, row) -> readRow(owners, table, row, "leave"));
  }

  private static void readRow(Owners owners, Table table, Row row, String list) {
    boolean general = Owners.isGeneral(table, row);
    if (general
        && (owners.machines().isEmpty()
            || (!table.isFilled(row, Owners.MACHINE) && !table.isFilled(row, Owners.RESOURCE)))) {
      table.fault(
          Pointer.ROOT,
          row,
          table.has(Owners.MACHINE) ? Owners.MACHINE : Owners.RESOURCE,
          "Must name a machine or a resource.");
      return;
    }
    for (Owners.Owner owner : general ? owners.allMachines() : owners.namedIn(table, row)) {
      Entry span = owner.entry().add(owner.isMachine() ? "downtime" : list, table, row);
      if (table.isFilled(row, DATE)) {
        readHours(span, table, row);
      } else {
        readSpan(span, table, row);
      }
      if (!owner.isMachine()) {
        span.read(List.of(AMOUNT));
      } else if (table.isFilled(row, AMOUNT)) {
        table.warn("amount", row, "A machine's downtime has no amount: it stops all its units.");
      }
    }
  }

  private static void readSpan(Entry span, Table table, Row row) {
    for (Column end : List.of(FROM, TO)) {
      Column column = end.holding(Kind.TIME);
      Pointer at = span.at().at(column.field());
      if (table.text(row, end).matches("\\d\\d?:\\d\\d(:\\d\\d)?")) {
        table.fault(
            at, row, end, "Is a time without a day. Add the date to it, or in a column 'date'.");
        continue;
      }
      Object time = table.value(row, column, at);
      if (end.equals(TO) && time instanceof String date && !date.contains("T")) {
        table.warn(
            "whole day", row, "Ends on a date without a time. Each such day counts in full.");
        time = midnightAfter(date);
      }
      span.set(column, time instanceof String date && !date.contains("T") ? date + "T00:00" : time);
    }
  }

  /** The whole day if the row has no times. */
  private static void readHours(Entry span, Table table, Row row) {
    if (table.value(row, DATE, span.at()) instanceof String date) {
      String day = date.substring(0, "2027-01-04".length());
      String from =
          table.value(row, FROM.holding(Kind.CLOCK), span.at()) instanceof String clock
              ? clock
              : "00:00";
      String to =
          table.value(row, TO.holding(Kind.CLOCK), span.at()) instanceof String clock
              ? clock
              : "24:00";
      span.set(FROM.holding(Kind.TIME), day + "T" + from);
      span.set(
          TO.holding(Kind.TIME),
          (to.compareTo(from) > 0 ? day : LocalDate.parse(day).plusDays(1).toString()) + "T" + to);
    }
  }

  private static String midnightAfter(String date) {
    return LocalDate.parse(date).plusDays(1).atStartOfDay().toString();
  }
}
