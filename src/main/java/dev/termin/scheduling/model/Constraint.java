package dev.termin.scheduling.model;

/**
 * Names one hard constraint of a model.
 *
 * @param index of the order, task, link, machine or resource that states it
 * @param item which of the downtimes it is, or the resource of a demand; otherwise 0
 */
public record Constraint(Kind kind, int index, int item) {
  /** The constraints that a planner could give up. A conflict prefers those that come first. */
  public enum Kind {
    ORDER_DEADLINE,
    TASK_DEADLINE,
    PIN,
    ORDER_RELEASE,
    TASK_RELEASE,
    LINK,
    MACHINE_SEQUENCE,
    NO_PAUSE,
    MACHINE_DOWNTIME,
    MACHINE_CALENDAR,
    SETUPS,
    DEMAND,
    RESOURCE_DOWNTIME,
    CAPACITY
  }

  public Constraint(Kind kind, int index) {
    this(kind, index, 0);
  }
}
