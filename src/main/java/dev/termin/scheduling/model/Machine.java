package dev.termin.scheduling.model;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import java.util.List;

/**
 * Works on one task at a time.
 *
 * @param sequence all the tasks that take time on it, in their fixed sequence; empty if it is free
 * @param calendar its shifts
 * @param downtime when it cannot work, whatever the calendar says
 */
public record Machine(
    String id, List<Integer> sequence, WorkingTime calendar, List<Span> downtime, Setups setups) {
  public Machine {
    sequence = List.copyOf(sequence);
    downtime = List.copyOf(downtime);
  }

  /** A machine that always works, and needs no setups. */
  public Machine(String id, List<Integer> sequence) {
    this(id, sequence, WorkingTime.ALWAYS, List.of(), Setups.NONE);
  }

  /** The calendar less the downtime. It takes some work, so callers keep it. */
  public WorkingTime workingTime() {
    return calendar.without(downtime);
  }

  public boolean hasBreaks() {
    return !calendar.hasNoBreaks() || !downtime.isEmpty();
  }
}
