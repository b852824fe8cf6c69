package dev.termin.scheduling.model;

import java.util.List;

/**
 * Something that tasks use up or make. Its level never falls below 0, and what comes at a moment
 * can be used at that moment.
 *
 * @param stock what is there at time 0
 */
public record Material(String id, long stock, List<Arrival> arrivals) {
  /**
   * A delivery.
   *
   * @param time at least 0
   */
  public record Arrival(long time, long amount) {}

  public Material {
    arrivals = List.copyOf(arrivals);
  }

  /** The stock and all arrivals. */
  public long supply() {
    return stock + arrivals.stream().mapToLong(Arrival::amount).sum();
  }
}
