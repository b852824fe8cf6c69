package dev.termin.planning.file;

import dev.termin.files.table.Row;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows that make one calendar. */
final class CalendarDraft {
  private final Table table;
  private final Row row;
  private final List<CalendarRows.Shift> shifts = new ArrayList<>();
  private final Set<String> holidays = new LinkedHashSet<>();
  private final Map<String, List<CalendarRows.Day>> exceptions = new LinkedHashMap<>();
  private @Nullable String zone;

  /** Whether a sheet states its week, even if that is without work. */
  private boolean hasWeek;

  /** Its faults are shown at this row. */
  CalendarDraft(Table table, Row row) {
    this.table = table;
    this.row = row;
  }

  void addShifts(List<CalendarRows.Shift> more, String zoneName) {
    shifts.addAll(more);
    hasWeek = true;
    zone = zoneName.isEmpty() ? zone : zoneName;
  }

  void addDay(CalendarRows.Day day, boolean offIsHoliday) {
    if (day.from() == null && offIsHoliday) {
      holidays.add(day.date());
    } else {
      exceptions.computeIfAbsent(day.date(), first -> new ArrayList<>()).add(day);
    }
  }

  boolean hasWeek() {
    return hasWeek;
  }

  /**
   * A copy that has the other's days wherever it has none of its own, and its week if it has none.
   */
  CalendarDraft over(CalendarDraft base) {
    CalendarDraft both = new CalendarDraft(table, row);
    both.hasWeek = hasWeek || base.hasWeek;
    both.shifts.addAll(hasWeek ? shifts : base.shifts);
    both.zone = zone == null ? base.zone : zone;
    both.holidays.addAll(base.holidays);
    both.holidays.addAll(holidays);
    both.exceptions.putAll(base.exceptions);
    both.exceptions.keySet().removeAll(holidays);
    both.exceptions.putAll(exceptions);
    return both;
  }

  void addTo(Entry request, String id) {
    fill(request.add("calendars", table, row).put("id", id));
  }

  void setAsCalendarOf(Entry project, @Nullable String id) {
    fill(project.part("calendar", table, row).put("id", id));
  }

  /** Without a week, it works round the clock. */
  private void fill(Entry calendar) {
    calendar.set(CalendarRows.ZONE, zone);
    if (!hasWeek) {
      calendar
          .add("shifts", table, row)
          .put("days", List.of(DayOfWeek.values()))
          .put("from", "00:00")
          .put("to", "24:00");
    }
    for (CalendarRows.Shift shift : shifts) {
      calendar
          .add("shifts", shift.table(), shift.row())
          .set(CalendarRows.DAYS, shift.days())
          .set(CalendarRows.FROM, shift.from())
          .set(CalendarRows.TO, shift.to());
    }
    holidays.forEach(date -> calendar.append("holidays", date));
    exceptions.forEach(
        (date, days) -> {
          Entry exception =
              calendar
                  .add("exceptions", days.get(0).table(), days.get(0).row())
                  .set(CalendarRows.DATE, date);
          for (CalendarRows.Day day : days) {
            if (day.from() != null) {
              exception
                  .add("shifts", day.table(), day.row())
                  .set(CalendarRows.FROM, day.from())
                  .set(CalendarRows.TO, day.to());
            }
          }
        });
  }
}
