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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked {@link ShiftCalendar}, in local time.
 *
 * @param shifts the shifts that begin on each day, in seconds from its midnight, sorted and joined
 *     where they touch
 * @param exceptions likewise, for the holidays and the other days that differ from their week
 */
record WorkingWeek(Map<DayOfWeek, List<Span>> shifts, Map<LocalDate, List<Span>> exceptions) {
  /** A calendar may be listed for a hundred years, which must fit into memory. */
  private static final int MAX_SHIFTS_A_DAY = 24;

  private static final String TOO_MANY =
      "At most " + MAX_SHIFTS_A_DAY + " separate shifts may begin on one day.";

  static WorkingWeek read(ShiftCalendar calendar, Pointer at, Faults faults) {
    Map<DayOfWeek, List<Span>> shifts = new EnumMap<>(DayOfWeek.class);
    List<ShiftCalendar.Shift> given =
        calendar.exceptions() == null || calendar.exceptions().isEmpty()
            ? faults.nonEmpty(calendar.shifts(), at.at("shifts"))
            : Objects.requireNonNullElse(calendar.shifts(), List.of());
    for (int i = 0; i < given.size(); i++) {
      ShiftCalendar.Shift shift = given.get(i);
      Pointer shiftAt = at.at("shifts").at(i);
      List<DayOfWeek> days = faults.nonEmpty(shift.days(), shiftAt.at("days"));
      hours(shift.from(), shift.to(), shiftAt, faults)
          .ifPresent(
              hours ->
                  days.forEach(
                      day -> shifts.computeIfAbsent(day, first -> new ArrayList<>()).add(hours)));
    }
    shifts.replaceAll((day, hours) -> Span.merged(hours));
    if (shifts.values().stream().anyMatch(hours -> hours.size() > MAX_SHIFTS_A_DAY)) {
      faults.add(at.at("shifts"), TOO_MANY);
      shifts.clear();
    }
    return new WorkingWeek(shifts, exceptions(calendar, at, faults));
  }

  List<Span> beginningOn(LocalDate date) {
    return exceptions.getOrDefault(date, shifts.getOrDefault(date.getDayOfWeek(), List.of()));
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

  private static Optional<Span> hours(
      @Nullable String begins, @Nullable String ends, Pointer at, Faults faults) {
    int from = secondOfDay(begins, at.at("from"), faults);
    int to = secondOfDay(ends, at.at("to"), faults);
    if (from == DateText.DAY_SECONDS) {
      faults.add(at.at("from"), "Must be before 24:00. Use 00:00 on the next day.");
      return Optional.empty();
    }
    return from < 0 || to < 0
        ? Optional.empty()
        : Optional.of(new Span(from, to > from ? to : to + DateText.DAY_SECONDS));
  }

  private static Map<LocalDate, List<Span>> exceptions(
      ShiftCalendar calendar, Pointer at, Faults faults) {
    Map<LocalDate, List<Span>> exceptions = new HashMap<>();
    List<ShiftCalendar.CalendarDay> days =
        Objects.requireNonNullElse(calendar.exceptions(), List.of());
    for (int i = 0; i < days.size(); i++) {
      Pointer dayAt = at.at("exceptions").at(i);
      List<Span> hours = hoursOf(days.get(i), dayAt.at("shifts"), faults);
      Optional<LocalDate> date = date(days.get(i).date(), dayAt.at("date"), faults);
      if (date.isPresent() && exceptions.put(date.get(), hours) != null) {
        faults.add(dayAt.at("date"), "Already has an exception. List all its shifts in one.");
      }
    }
    List<String> holidays = Objects.requireNonNullElse(calendar.holidays(), List.of());
    for (int i = 0; i < holidays.size(); i++) {
      date(holidays.get(i), at.at("holidays").at(i), faults)
          .ifPresent(date -> exceptions.putIfAbsent(date, List.of()));
    }
    return exceptions;
  }

  private static List<Span> hoursOf(ShiftCalendar.CalendarDay day, Pointer at, Faults faults) {
    List<ShiftCalendar.DayShift> given = Objects.requireNonNullElse(day.shifts(), List.of());
    List<Span> hours =
        Span.merged(
            IntStream.range(0, given.size())
                .boxed()
                .flatMap(
                    i -> hours(given.get(i).from(), given.get(i).to(), at.at(i), faults).stream())
                .toList());
    if (hours.size() > MAX_SHIFTS_A_DAY) {
      faults.add(at, TOO_MANY);
      return List.of();
    }
    return hours;
  }

  private static Optional<LocalDate> date(@Nullable String text, Pointer at, Faults faults) {
    if (text == null) {
      faults.missing(at);
      return Optional.empty();
    }
    DateText date = DateText.parse(text);
    // Many systems can only write a date as its midnight.
    if (date != null && date.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return Optional.of(date.local().toLocalDate());
    }
    faults.add(at, () -> "Must be a date such as '2027-01-06', not " + UserText.quoted(text) + ".");
    return Optional.empty();
  }
}
