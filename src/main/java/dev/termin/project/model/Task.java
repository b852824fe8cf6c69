package dev.termin.project.model;

import java.util.List;

/**
 * Work that runs without a break. With a duration of 0 it is a milestone, and has no demands.
 *
 * @param demands at most one for each resource, each above 0
 * @param release it starts no sooner; at least 0
 * @param deadline it ends no later
 * @param pin it starts just then, which is impossible before 0
 */
public record Task(long duration, List<Demand> demands, long release, long deadline, long pin) {
  public static final long NO_DEADLINE = Long.MAX_VALUE;
  public static final long NO_PIN = Long.MIN_VALUE;

  /** How much of a resource a task holds while it runs. */
  public record Demand(int resource, long amount) {}

  public Task {
    demands = duration == 0 ? List.of() : List.copyOf(demands);
  }

  /** A task that is not pinned. */
  public Task(long duration, List<Demand> demands, long release, long deadline) {
    this(duration, demands, release, deadline, NO_PIN);
  }

  /** A task with no hard limits. */
  public static Task of(long duration, List<Demand> demands) {
    return new Task(duration, demands, 0, NO_DEADLINE);
  }

  public boolean hasDeadline() {
    return deadline != NO_DEADLINE;
  }

  public boolean isPinned() {
    return pin != NO_PIN;
  }

  /** The first start that the release and the pin allow. */
  public long firstStart() {
    return Math.max(release, pin);
  }

  /** The last end that the deadline and the pin allow. */
  public long lastEnd() {
    return isPinned() ? Math.min(deadline, pin + duration) : deadline;
  }
}
