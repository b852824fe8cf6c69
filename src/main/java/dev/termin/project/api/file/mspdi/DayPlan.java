package dev.termin.project.api.file.mspdi;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The working hours of a calendar.
 *
 * @param week has every day of the week; none of its hours passes midnight
 * @param days replace the week's hours on their dates
 */
record DayPlan(Map<DayOfWeek, List<Hours>> week, SortedMap<LocalDate, List<Hours>> days) {
  /** An end at 00:00 is that of the day. */
  record Hours(LocalTime from, LocalTime to) {}

  static final List<Hours> ALL_DAY = List.of(new Hours(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT));
  static final List<Hours> OFFICE =
      List.of(
          new Hours(LocalTime.of(8, 0), LocalTime.of(12, 0)),
          new Hours(LocalTime.of(13, 0), LocalTime.of(17, 0)));

  /** So from Monday to Friday. */
  static DayPlan onWeekdays(List<Hours> hours) {
    Map<DayOfWeek, List<Hours>> week = new EnumMap<>(DayOfWeek.class);
    Stream.of(DayOfWeek.values())
        .forEach(day -> week.put(day, day.getValue() <= 5 ? hours : List.of()));
    return new DayPlan(week, new TreeMap<>());
  }

  /** The commonest hours of each weekday make the week, and the other days are exceptions. */
  static DayPlan of(SortedMap<LocalDate, List<Hours>> everyDay) {
    Map<DayOfWeek, Map<List<Hours>, Integer>> counts = new EnumMap<>(DayOfWeek.class);
    everyDay.forEach(
        (day, hours) ->
            counts
                .computeIfAbsent(day.getDayOfWeek(), first -> new LinkedHashMap<>())
                .merge(hours, 1, Integer::sum));
    DayPlan plan = onWeekdays(List.of());
    counts.forEach(
        (day, seen) ->
            plan.week.put(
                day, Collections.max(seen.entrySet(), Map.Entry.comparingByValue()).getKey()));
    everyDay.forEach(plan::set);
    return plan;
  }

  List<Hours> usualOn(DayOfWeek day) {
    return week.getOrDefault(day, List.of());
  }

  void set(LocalDate day, List<Hours> hours) {
    if (hours.equals(usualOn(day.getDayOfWeek()))) {
      days.remove(day);
    } else {
      days.put(day, hours);
    }
  }

  DayPlan copy() {
    return new DayPlan(new EnumMap<>(week), new TreeMap<>(days));
  }

  boolean hasNoBreaks() {
    return days.isEmpty() && week.values().stream().allMatch(ALL_DAY::equals);
  }
}
