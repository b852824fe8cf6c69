package dev.termin.project.model;

/**
 * So much of a resource is away from one moment until another. Downtimes that overlap add up, to at
 * most the capacity.
 *
 * @param from at least 0
 * @param to no sooner than {@code from}
 */
public record Downtime(int resource, long from, long to, long amount) {
  /** Whether it takes nothing away. */
  public boolean isEmpty() {
    return from == to || amount == 0;
  }
}
