package dev.termin.scheduling.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A renewable resource, such as a crew: tasks hold some of it while they proceed, and give it back.
 *
 * @param capacity what it can give at any one time
 */
public record Resource(String id, long capacity, List<Downtime> downtime) {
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

  public Resource {
    downtime = List.copyOf(downtime);
  }

  /**
   * The downtime as spans that do not overlap and take at most the capacity, in the order of time.
   */
  public List<Downtime> addedUpDowntime() {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    for (Downtime span : downtime) {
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
