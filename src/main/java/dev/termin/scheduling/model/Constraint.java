package dev.termin.scheduling.model;

/**
 * Names one hard constraint of a model.
 *
 * @param index of the order, task, link, machine, resource or material that states it
 * @param item which of the downtimes or leaves it is, or the resource or material that a task
 *     needs; otherwise 0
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
    MAX_LAG,
    /** The least lag of a step of a route. */
    WAIT,
    MACHINE_SEQUENCE,
    NO_PAUSE,
    MACHINE_DOWNTIME,
    MACHINE_CALENDAR,
    TASK_CALENDAR,
    SETUPS,
    DEMAND,
    CONSUMPTION,
    RESOURCE_DOWNTIME,
    LEAVE,
    RESOURCE_CALENDAR,
    CAPACITY,
    STOCK,
    /** The time now, and what the work that has begun still occupies. */
    NOW,
    /** A task stays in the frozen zone. */
    FROZEN
  }

  public Constraint(Kind kind, int index) {
    this(kind, index, 0);
  }
}
