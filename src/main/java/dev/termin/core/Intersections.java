package dev.termin.core;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Intersects calendars. The same ones give the same object, so that work shares its tables. */
public final class Intersections {
  private final Map<Set<WorkingTime>, WorkingTime> known = new HashMap<>();

  /** The time in which all of them work. */
  public WorkingTime of(List<WorkingTime> times) {
    Set<WorkingTime> limiting = new LinkedHashSet<>(times);
    limiting.remove(WorkingTime.ALWAYS);
    return known.computeIfAbsent(
        limiting, all -> all.stream().reduce(WorkingTime.ALWAYS, WorkingTime::within));
  }
}
