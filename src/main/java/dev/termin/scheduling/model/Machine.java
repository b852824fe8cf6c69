package dev.termin.scheduling.model;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import java.util.List;

/**
 * Works on one task at a time. Each of a work centre's like units is a machine of its own.
 *
 * @param sequence all the tasks that take time on it, in their fixed sequence; empty if it is free
 * @param calendar its shifts
 * @param downtime when it cannot work, whatever the calendar says
 * @param setupRate the cost of each of the caller's units of setup time
 * @param unit from 1 among like units, which follow each other in the model's list; 0 if it is
 *     alone
 */
public record Machine(
    String id,
    List<Integer> sequence,
    WorkingTime calendar,
    List<Span> downtime,
    Setups setups,
    double setupRate,
    int unit) {
  public Machine {
    sequence = List.copyOf(sequence);
    downtime = List.copyOf(downtime);
  }

  /** A single machine whose setups cost only time. */
  public Machine(
      String id, List<Integer> sequence, WorkingTime calendar, List<Span> downtime, Setups setups) {
    this(id, sequence, calendar, downtime, setups, 0, 0);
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
