package dev.termin.scheduling.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A broken rule.
 *
 * @param tasks those that break it, in the sequence that the rule wants
 * @param overload for {@link Kind#CAPACITY} and {@link Kind#DOWNTIME}, which name no tasks
 */
public record Violation(Kind kind, List<Integer> tasks, @Nullable Overload overload) {
  /** How a schedule can be wrong. */
  public enum Kind {
    TIME_STEP,
    RELEASE,
    DEADLINE,
    PIN,
    /** It starts in a break, or its calendar never works long enough. */
    WORKING_TIME,
    /** It runs over a break, though it may not. */
    PAUSE,
    ROUTE,
    PRECEDENCE,
    /** Two are out of the fixed sequence, or one is on the wrong side of being listed in it. */
    MACHINE_SEQUENCE,
    MACHINE_OVERLAP,
    /** Too little working time lies before it, since the previous task or since time 0. */
    SETUP,
    /** More of a resource is in use than there ever is. */
    CAPACITY,
    /** More of a resource is in use than its downtime leaves. */
    DOWNTIME
  }

  /** From this moment, more of the resource is in use than is available. */
  public record Overload(int resource, long from, long available) {}

  static Violation of(Kind kind, Integer... tasks) {
    return new Violation(kind, List.of(tasks), null);
  }

  /** The task that it is told of: of two, the one that should wait. */
  public int subject() {
    return tasks.get(tasks.size() - 1);
  }
}
