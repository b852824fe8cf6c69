package dev.termin.scheduling.model;

import java.util.stream.IntStream;

/**
 * Tasks that belong together. Their route is a matter of {@link Link}s, which make the last end
 * after all others.
 *
 * @param first the index of its first task
 * @param last the index of its last task
 * @param flowRate the cost of each of the caller's units from its first start to its last end
 */
public record Order(String id, int first, int last, Limits limits, double flowRate) {
  public Order(String id, int first, int last, Limits limits) {
    this(id, first, last, limits, 0);
  }

  public Order with(Limits newLimits) {
    return new Order(id, first, last, newLimits, flowRate);
  }

  public IntStream tasks() {
    return IntStream.rangeClosed(first, last);
  }
}
