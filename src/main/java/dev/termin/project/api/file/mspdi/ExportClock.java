package dev.termin.project.api.file.mspdi;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.project.api.mapping.MappedProject;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The dates of a project's ticks, which MS Project needs even where the request has none. */
sealed interface ExportClock {
  /** When work that starts at the tick begins. */
  LocalDateTime start(long tick);

  /** When work that ends at the tick is over. */
  LocalDateTime end(long tick);

  Duration length(long ticks);

  /** The working time as a calendar that is right until well after the tick. */
  DayPlan planOf(WorkingTime time, long until);

  static ExportClock of(MappedProject project, LocalDate today) {
    TimeUnits units = project.times().clock().units();
    ZoneId zone = units.zone();
    return zone == null
        ? new Workdays(project.times().grid(), today.with(TemporalAdjusters.next(DayOfWeek.MONDAY)))
        : new Dated(
            project.times().grid(),
            Instant.ofEpochMilli(units.startMillis()).atZone(zone),
            units.unitMillis());
  }

  /** By the request's timeline. */
  record Dated(TimeGrid grid, ZonedDateTime zero, long unitMillis) implements ExportClock {
    private static final int MAX_YEARS = 30;

    @Override
    public LocalDateTime start(long tick) {
      return zero.plus(length(tick)).toLocalDateTime();
    }

    @Override
    public LocalDateTime end(long tick) {
      return start(tick);
    }

    @Override
    public Duration length(long ticks) {
      return Duration.ofSeconds(Math.round(grid.time(ticks) * unitMillis / 1e3));
    }

    @Override
    public DayPlan planOf(WorkingTime time, long until) {
      LocalDate first = zero.toLocalDate();
      LocalDate after =
          Collections.min(
              List.of(start(until).toLocalDate().plusYears(1), first.plusYears(MAX_YEARS)));
      SortedMap<LocalDate, List<DayPlan.Hours>> days = new TreeMap<>();
      first.datesUntil(after).forEach(day -> days.put(day, new ArrayList<>()));
      for (Span span : time.spansAcrossZero(tickOf(first), tickOf(after))) {
        LocalDateTime to = start(span.end());
        for (LocalDateTime from = start(span.start());
            from.isBefore(to) && from.toLocalDate().isBefore(after); ) {
          LocalDateTime cut =
              Collections.min(List.of(to, from.toLocalDate().plusDays(1).atStartOfDay()));
          append(
              days.getOrDefault(from.toLocalDate(), new ArrayList<>()),
              from.toLocalTime(),
              cut.toLocalTime());
          from = cut;
        }
      }
      return DayPlan.of(days);
    }

    /** Two spans may touch at time 0. */
    private static void append(List<DayPlan.Hours> day, LocalTime from, LocalTime to) {
      boolean goesOn = !day.isEmpty() && day.get(day.size() - 1).to().equals(from);
      LocalTime begins = goesOn ? day.remove(day.size() - 1).from() : from;
      day.add(new DayPlan.Hours(begins, to));
    }

    /**
     * The tick at which the day begins; before time 0 the one before it, so that none is cut off.
     */
    private long tickOf(LocalDate day) {
      long tick =
          grid.roundUp(
              (double) Duration.between(zero, day.atStartOfDay(zero.getZone())).toMillis()
                  / unitMillis);
      return tick <= 0 ? tick - 1 : tick;
    }
  }

  /** A unit of time is a weekday from 08:00 to 16:00. */
  record Workdays(TimeGrid grid, LocalDate monday) implements ExportClock {
    private static final long DAY = 8 * 3_600;
    private static final LocalTime MORNING = LocalTime.of(8, 0);

    @Override
    public LocalDateTime start(long tick) {
      return after(length(tick).toSeconds());
    }

    @Override
    public LocalDateTime end(long tick) {
      return tick == 0 ? start(0) : after(length(tick).toSeconds() - 1).plusSeconds(1);
    }

    @Override
    public Duration length(long ticks) {
      return Duration.ofSeconds(Math.round(grid.time(ticks) * DAY));
    }

    @Override
    public DayPlan planOf(WorkingTime time, long until) {
      return DayPlan.onWeekdays(List.of(new DayPlan.Hours(MORNING, MORNING.plusSeconds(DAY))));
    }

    private LocalDateTime after(long seconds) {
      long days = Math.floorDiv(seconds, DAY);
      return monday
          .plusWeeks(Math.floorDiv(days, 5))
          .plusDays(Math.floorMod(days, 5))
          .atTime(MORNING)
          .plusSeconds(Math.floorMod(seconds, DAY));
    }
  }
}
