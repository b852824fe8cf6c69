package dev.termin.project.model;

/**
 * Names one hard demand of a project.
 *
 * @param task the task that makes it; unused for a capacity or a downtime
 * @param other the resource of a demand or a capacity, the predecessor, or the downtime's index
 */
public record ProjectConstraint(Kind kind, int task, int other) {
  /** The demands that a planner could give up. */
  public enum Kind {
    RELEASE,
    DEADLINE,
    PIN,
    PRECEDENCE,
    DEMAND,
    DOWNTIME,
    CAPACITY
  }
}
