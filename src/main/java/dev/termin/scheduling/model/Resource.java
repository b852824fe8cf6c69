package dev.termin.scheduling.model;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A renewable resource, such as a crew: tasks hold some of it while they proceed, and give it back.
 *
 * @param capacity the most that it can give at any one time: that of all its shifts together
 * @param availability work pauses outside all of these; none means round the clock
 * @param leave work pauses for it too
 */
public record Resource(
    String id, long capacity, List<Downtime> downtime, List<Shift> availability, List<Span> leave) {
  /**
   * So much is away for a while. Work does not pause for it. Downtimes that overlap add up, to at
   * most the capacity.
   *
   * @param from at least 0
   * @param to no sooner than {@code from}
   */
  public record Downtime(long from, long to, long amount) {
    /** Whether it takes nothing away. */
    public boolean isEmpty() {
      return from == to || amount == 0;
    }
  }

  /** So much of the capacity is there while a calendar works. */
  public record Shift(WorkingTime calendar, long amount) {}

  public Resource {
    downtime = List.copyOf(downtime);
    availability = List.copyOf(availability);
    leave = List.copyOf(leave);
  }

  /** A resource that is there round the clock. */
  public Resource(String id, long capacity, List<Downtime> downtime) {
    this(id, capacity, downtime, List.of(), List.of());
  }

  /** When its users can proceed. It takes some work, so callers keep it. */
  public WorkingTime workingTime() {
    return availability.stream()
        .map(Shift::calendar)
        .reduce(WorkingTime::orWith)
        .orElse(WorkingTime.ALWAYS)
        .without(leave);
  }

  public boolean hasShifts() {
    return availability.stream().anyMatch(shift -> !shift.calendar.hasNoBreaks());
  }

  public boolean hasBreaks() {
    return hasShifts() || !leave.isEmpty();
  }

  /** Whether it can be open with less than its capacity, downtime aside. */
  public boolean variesByShift() {
    return availability.size() > 1 && hasShifts();
  }

  /** The most that its shifts give at any moment before a tick. */
  public long peakUntil(long tick) {
    long leastAway = capacity;
    long covered = 0;
    for (Downtime away :
        new Resource(id, capacity, List.of(), availability, List.of()).awayUntil(tick)) {
      leastAway = Math.min(leastAway, away.amount);
      covered += away.to - away.from;
    }
    return covered < tick || tick == 0 ? capacity : capacity - leastAway;
  }

  /** Between two ticks, the capacity of the shifts that are off, if it {@link #variesByShift}. */
  public List<Downtime> offShift(long from, long to) {
    List<Downtime> away = new ArrayList<>();
    for (Shift shift : variesByShift() ? availability : List.<Shift>of()) {
      long since = from;
      for (Span on : shift.calendar.spans(from, to)) {
        away.add(new Downtime(since, on.start(), shift.amount));
        since = on.end();
      }
      away.add(new Downtime(since, Math.max(since, to), shift.amount));
    }
    away.removeIf(Downtime::isEmpty);
    return away;
  }

  /**
   * All downtime, and the shifts that are off before a tick, as spans that do not overlap and take
   * at most the capacity, in the order of time.
   */
  public List<Downtime> awayUntil(long tick) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    for (Downtime span : Stream.concat(downtime.stream(), offShift(0, tick).stream()).toList()) {
      changes.merge(span.from, span.amount, Long::sum);
      changes.merge(span.to, -span.amount, Long::sum);
    }
    List<Downtime> steps = new ArrayList<>();
    long since = 0;
    long sum = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      long away = Math.min(capacity, sum);
      sum += change.getValue();
      if (Math.min(capacity, sum) != away) {
        if (away > 0) {
          steps.add(new Downtime(since, change.getKey(), away));
        }
        since = change.getKey();
      }
    }
    return steps;
  }
}
