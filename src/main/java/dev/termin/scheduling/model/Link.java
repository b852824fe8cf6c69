package dev.termin.scheduling.model;

import dev.termin.core.WorkingTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ties an event of one task to an event of another: {@code lag} ≤ the second − the first ≤ {@code
 * maxLag}.
 *
 * @param route it is a step of an order's route, which no planner would give up
 * @param calendar the lags count in its working time; a lag of at least 0 also keeps the events in
 *     order on the clock
 * @param transfer in place of the least lag of a finish-to-start link, which then delays each batch
 */
public record Link(
    int before,
    int after,
    Type type,
    long lag,
    long maxLag,
    boolean route,
    WorkingTime calendar,
    @Nullable Transfer transfer) {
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

  /**
   * Lot streaming: the second task starts once the first has done one batch, and has its own last
   * batch still to do when the first ends. Both are working times above 0.
   *
   * @param firstBatch by mode of the first task
   * @param lastBatch by mode of the second
   */
  public record Transfer(List<Long> firstBatch, List<Long> lastBatch) {}

  /** A link in elapsed time, with no transfer. */
  public Link(int before, int after, Type type, long lag, long maxLag, boolean route) {
    this(before, after, type, lag, maxLag, route, WorkingTime.ALWAYS, null);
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
    return type == Type.FINISH_START && lag >= 0 && transfer == null;
  }

  /** Whether it lets the tasks overlap, but keeps the second from starting before the first. */
  public boolean isLeading() {
    return transfer != null || (type == Type.START_START && lag >= 0);
  }

  /** Whether a lag counts in a calendar with breaks. */
  public boolean hasWorkingLag() {
    return !calendar.hasNoBreaks() && (lag != 0 || hasMaxLag());
  }

  public Link withLags(long newLag, long newMaxLag) {
    return new Link(before, after, type, newLag, newMaxLag, route, calendar, transfer);
  }

  public boolean hasMaxLag() {
    return maxLag != NO_MAX_LAG;
  }
}
