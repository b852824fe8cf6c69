package dev.termin.scheduling.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ties an event of one task to an event of another: {@code lag} ≤ the second − the first ≤ {@code
 * maxLag}, in elapsed time.
 *
 * @param route it is a step of an order's route, which no planner would give up
 */
public record Link(int before, int after, Type type, long lag, long maxLag, boolean route) {
  public static final long NO_MAX_LAG = Long.MAX_VALUE;

  /** Which event of each task is meant. */
  public enum Type {
    FINISH_START(true, false),
    START_START(false, false),
    FINISH_FINISH(true, true),
    START_FINISH(false, true);

    public final boolean fromEnd;
    public final boolean toEnd;

    Type(boolean fromEnd, boolean toEnd) {
      this.fromEnd = fromEnd;
      this.toEnd = toEnd;
    }
  }

  /** The second starts at least so long after the first has ended. */
  public static Link precedence(int before, int after, long lag) {
    return new Link(before, after, Type.FINISH_START, lag, NO_MAX_LAG, false);
  }

  /** The steps of orders whose tasks run in the listed sequence. */
  public static Stream<Link> routesOf(List<Order> orders) {
    return orders.stream()
        .flatMapToInt(order -> IntStream.range(order.first(), order.last()))
        .mapToObj(task -> new Link(task, task + 1, Type.FINISH_START, 0, NO_MAX_LAG, true));
  }

  /** Whether it puts the whole of one task before the other. Such links form no cycle. */
  public boolean isOrdering() {
    return type == Type.FINISH_START && lag >= 0;
  }

  public boolean hasMaxLag() {
    return maxLag != NO_MAX_LAG;
  }
}
