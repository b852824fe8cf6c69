package dev.termin.web.time;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A working week laid on a request's timeline. Shifts follow the wall clock, so a night shift gains
 * or loses an hour when the clocks change. The calendar ends after 100 years.
 */
public final class Shifts {
  private static final long WEEK_MILLIS = Duration.ofDays(7).toMillis();
  private static final long LIFETIME_MILLIS = Duration.ofDays(36_525).toMillis();
  private static final int WEEKS_LISTED_AT_FIRST = 8;

  private final WorkingWeek week;
  private final TimeAxis axis;
  private final Pointer at;
  private final Map<TimeGrid, WorkingTime> byGrid = new HashMap<>();

  Shifts(WorkingWeek week, TimeAxis axis, Pointer at) {
    this.week = week;
    this.axis = axis;
    this.at = at;
  }

  /**
   * Boundaries that the default time step should fit: those of one day, in summer and in winter
   * time. A day is whole in every unit, so the other days' fit too.
   */
  public double[] sampleTimes() {
    long midnight = axis.date(0).toEpochDay() * DateText.DAY_SECONDS;
    List<ZoneOffset> offsets = comingOffsets();
    return Stream.concat(week.shifts().values().stream(), week.exceptions().values().stream())
        .flatMap(List::stream)
        .flatMapToLong(hours -> LongStream.of(hours.start(), hours.end()))
        .flatMap(
            second ->
                offsets.stream().mapToLong(offset -> midnight + second - offset.getTotalSeconds()))
        .distinct()
        .mapToDouble(epochSecond -> axis.time(epochSecond * 1_000))
        .toArray();
  }

  /** An upper estimate of the elapsed time that so much pausable work takes, up to the lifetime. */
  public double stretch(double work) {
    double weeks = Math.ceil(work / axis.length(Math.max(1, week.weeklySeconds()) * 1_000));
    // An exception costs at most a week's work, and so does each spring's lost hour.
    double lost = week.exceptions().size() + Math.ceil(weeks / 50) + 1;
    return Math.min(lifetime(), (weeks + lost) * weekLength());
  }

  /** The time at which the calendar ends. */
  public double lifetime() {
    return axis.length(LIFETIME_MILLIS);
  }

  /** Seven days in the request's unit. */
  public double weekLength() {
    return axis.length(WEEK_MILLIS);
  }

  /** The working time in ticks: the same object each time, so that machines share its tables. */
  public synchronized WorkingTime workingTime(TimeGrid grid) {
    return byGrid.computeIfAbsent(
        grid,
        ticks -> {
          long lastTick = Math.min(TimeGrid.MAX_TICKS, ticks.roundDown(lifetime()));
          return new WorkingTime(
              until -> spans(ticks, 0, until),
              ticks.roundUp(WEEKS_LISTED_AT_FIRST * weekLength()),
              lastTick,
              () ->
                  new WorkingTime(
                      until ->
                          spans(ticks, -until, 0).stream()
                              .map(span -> new Span(-span.end(), -span.start()))
                              .toList(),
                      ticks.roundUp(weekLength()),
                      lastTick));
        });
  }

  /** Warns if shifts begin or end between two steps. */
  public void warnOfRounding(TimeGrid grid, Remarks warnings) {
    if (Arrays.stream(sampleTimes()).allMatch(grid::isOnStep)) {
      return;
    }
    String step = Decimals.text(grid.time(grid.step()));
    warnings.add(
        at.at("shifts"),
        "Some shifts begin or end between two time steps of %s. Work starts at the next step, so they may not be usable in full."
            .formatted(step));
  }

  private List<Span> spans(TimeGrid grid, long from, long until) {
    List<Span> spans = new ArrayList<>();
    LocalDate last = axis.date(grid.time(until)).plusDays(1);
    // Yesterday's night shift may still be running.
    for (LocalDate day = axis.date(grid.time(from)).minusDays(2);
        !day.isAfter(last);
        day = day.plusDays(1)) {
      for (Span hours : week.beginningOn(day)) {
        long start = epochMillis(day, hours.start());
        long end = epochMillis(day, hours.end());
        if (start < end) {
          spans.add(new Span(grid.roundUp(axis.time(start)), grid.roundDown(axis.time(end))));
        }
      }
    }
    return spans;
  }

  private long epochMillis(LocalDate day, long second) {
    return day.atStartOfDay().plusSeconds(second).atZone(axis.zone()).toEpochSecond() * 1_000;
  }

  private List<ZoneOffset> comingOffsets() {
    ZoneRules rules = axis.zone().getRules();
    Instant start = Instant.ofEpochMilli(axis.startMillis());
    ZoneOffsetTransition change = rules.nextTransition(start);
    return change == null
        ? List.of(rules.getOffset(start))
        : List.of(change.getOffsetBefore(), change.getOffsetAfter());
  }
}
