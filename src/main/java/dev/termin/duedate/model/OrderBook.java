package dev.termin.duedate.model;

import dev.termin.core.PrecedenceGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The orders 0 to {@code size() - 1} that wait for the one machine; at least one. Immutable. */
public final class OrderBook {
  private final double[] durations;
  private final double[] releases;
  private final PrecedenceGraph precedences;
  private final boolean hasReleases;
  private final boolean hasPrecedences;

  /**
   * Describes the orders.
   *
   * @param durations each above 0 (the survey's p)
   * @param releases each at least 0 (r)
   * @param precedences without a cycle
   */
  public OrderBook(double[] durations, double[] releases, PrecedenceGraph precedences) {
    this.durations = durations.clone();
    this.releases = releases.clone();
    this.precedences = precedences;
    hasReleases = Arrays.stream(releases).anyMatch(release -> release > 0);
    hasPrecedences = IntStream.range(0, size()).anyMatch(i -> precedences.successors(i).length > 0);
  }

  /** Orders that are all there from the start, and may run in any sequence. */
  public static OrderBook of(double... durations) {
    int size = durations.length;
    return new OrderBook(durations, new double[size], PrecedenceGraph.builder(size).build());
  }

  public int size() {
    return durations.length;
  }

  public double duration(int order) {
    return durations[order];
  }

  public double release(int order) {
    return releases[order];
  }

  /** A copy of all durations. */
  public double[] durations() {
    return durations.clone();
  }

  public PrecedenceGraph precedences() {
    return precedences;
  }

  public boolean hasReleases() {
    return hasReleases;
  }

  public boolean hasPrecedences() {
    return hasPrecedences;
  }
}
