package dev.termin.web.time;

import dev.termin.core.Span;
import dev.termin.files.UserText;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked {@link ShiftCalendar}, in local time.
 *
 * @param shifts the shifts that begin on each day, in seconds from its midnight, sorted and joined
 *     where they touch
 */
record WorkingWeek(Map<DayOfWeek, List<Span>> shifts, Set<LocalDate> holidays) {
  /** A calendar may be listed for a hundred years, which must fit into memory. */
  private static final int MAX_SHIFTS_A_DAY = 24;

  static WorkingWeek read(ShiftCalendar calendar, Pointer at, Faults faults) {
    Map<DayOfWeek, List<Span>> shifts = new EnumMap<>(DayOfWeek.class);
    List<ShiftCalendar.Shift> given = faults.nonEmpty(calendar.shifts(), at.at("shifts"));
    for (int i = 0; i < given.size(); i++) {
      ShiftCalendar.Shift shift = given.get(i);
      Pointer shiftAt = at.at("shifts").at(i);
      List<DayOfWeek> days = faults.nonEmpty(shift.days(), shiftAt.at("days"));
      int from = secondOfDay(shift.from(), shiftAt.at("from"), faults);
      int to = secondOfDay(shift.to(), shiftAt.at("to"), faults);
      if (from == DateText.DAY_SECONDS) {
        faults.add(shiftAt.at("from"), "Must be before 24:00. Use 00:00 on the next day.");
      } else if (from >= 0 && to >= 0) {
        Span hours = new Span(from, to > from ? to : to + DateText.DAY_SECONDS);
        days.forEach(day -> shifts.computeIfAbsent(day, first -> new ArrayList<>()).add(hours));
      }
    }
    shifts.replaceAll((day, hours) -> Span.merged(hours));
    if (shifts.values().stream().anyMatch(hours -> hours.size() > MAX_SHIFTS_A_DAY)) {
      faults.add(
          at.at("shifts"),
          "At most " + MAX_SHIFTS_A_DAY + " separate shifts may begin on one day.");
      shifts.clear();
    }
    return new WorkingWeek(shifts, holidays(calendar, at.at("holidays"), faults));
  }

  List<Span> beginningOn(LocalDate date) {
    return holidays.contains(date)
        ? List.of()
        : shifts.getOrDefault(date.getDayOfWeek(), List.of());
  }

  /** The working seconds of a week without holidays or a change of the clocks. */
  long weeklySeconds() {
    List<Span> twoWeeks = new ArrayList<>();
    for (int day = 0; day < 14; day++) {
      long midnight = (long) day * DateText.DAY_SECONDS;
      for (Span hours : shifts.getOrDefault(DayOfWeek.MONDAY.plus(day), List.of())) {
        twoWeeks.add(new Span(midnight + hours.start(), midnight + hours.end()));
      }
    }
    // The second week has the end of the first's last night shift.
    long week = 7L * DateText.DAY_SECONDS;
    return Span.merged(twoWeeks).stream()
        .mapToLong(
            span -> Math.max(0, Math.min(2 * week, span.end()) - Math.max(week, span.start())))
        .sum();
  }

  private static int secondOfDay(@Nullable String text, Pointer at, Faults faults) {
    if (text == null) {
      faults.missing(at);
      return -1;
    }
    int second = DateText.secondOfDay(text);
    if (second < 0) {
      faults.add(
          at, () -> "Must be a time from '00:00' to '24:00', not " + UserText.quoted(text) + ".");
    }
    return second;
  }

  private static Set<LocalDate> holidays(ShiftCalendar calendar, Pointer at, Faults faults) {
    Set<LocalDate> holidays = new HashSet<>();
    List<String> given = Objects.requireNonNullElse(calendar.holidays(), List.of());
    for (int i = 0; i < given.size(); i++) {
      String text = given.get(i);
      DateText date = DateText.parse(text);
      // Many systems can only write a date as its midnight.
      if (date != null && date.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
        holidays.add(date.local().toLocalDate());
      } else {
        faults.add(
            at.at(i),
            () -> "Must be a date such as '2027-01-06', not " + UserText.quoted(text) + ".");
      }
    }
    return holidays;
  }
}
