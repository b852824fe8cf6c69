package dev.termin.scheduling.model;

/**
 * Hard limits on an order or a task.
 *
 * @param release it starts no sooner
 * @param deadline it ends no later
 */
public record Limits(long release, long deadline) {
  public static final long NO_DEADLINE = Long.MAX_VALUE;
  public static final Limits NONE = new Limits(0, NO_DEADLINE);

  public boolean hasDeadline() {
    return deadline != NO_DEADLINE;
  }
}
