package dev.termin.jobshop.model;

/**
 * Names one hard demand of a job shop.
 *
 * @param index of the order, operation, precedence or machine that makes it
 */
public record Constraint(Kind kind, int index) {
  /** The demands that a planner could give up. */
  public enum Kind {
    ORDER_RELEASE,
    ORDER_DEADLINE,
    OPERATION_RELEASE,
    OPERATION_DEADLINE,
    PRECEDENCE,
    MACHINE_SEQUENCE
  }
}
