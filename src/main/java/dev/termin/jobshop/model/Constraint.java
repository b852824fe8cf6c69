package dev.termin.jobshop.model;

/**
 * Names one hard demand of a job shop.
 *
 * @param index of the order, operation, precedence or machine that makes it
 * @param item which of a machine's downtimes it is; otherwise 0
 */
public record Constraint(Kind kind, int index, int item) {
  /** The demands that a planner could give up. A conflict prefers those that come first. */
  public enum Kind {
    ORDER_DEADLINE,
    OPERATION_DEADLINE,
    PIN,
    ORDER_RELEASE,
    OPERATION_RELEASE,
    PRECEDENCE,
    MACHINE_SEQUENCE,
    NO_PAUSE,
    DOWNTIME,
    CALENDAR,
    SETUPS
  }

  public Constraint(Kind kind, int index) {
    this(kind, index, 0);
  }
}
