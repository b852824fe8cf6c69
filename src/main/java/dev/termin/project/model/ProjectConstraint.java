package dev.termin.project.model;

/**
 * Names one hard demand of a project.
 *
 * @param task the task that makes it; unused for a capacity
 * @param other the resource of a demand or a capacity, or the predecessor
 */
public record ProjectConstraint(Kind kind, int task, int other) {
  /** The demands that a planner could give up. */
  public enum Kind {
    RELEASE,
    DEADLINE,
    PRECEDENCE,
    DEMAND,
    CAPACITY
  }
}
