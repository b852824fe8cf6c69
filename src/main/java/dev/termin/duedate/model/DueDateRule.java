package dev.termin.duedate.model;

/** How an order's due date follows from its release r, its duration p and the parameters. */
public enum DueDateRule {
  /** One date for all: d. */
  CON,
  /** Equal slack: r + p + q. */
  SLK,
  /** Total work content: kp. */
  TWK,
  /** A power of the work content: kp^c. */
  TWK_POWER,
  /** Processing plus wait: kp + q. */
  PPW;

  public double due(OrderBook orders, int order, Parameters given) {
    double duration = orders.duration(order);
    return switch (this) {
      case CON -> given.dueDate();
      case SLK -> orders.release(order) + duration + given.slack();
      case TWK -> given.multiplier() * duration;
      case TWK_POWER -> given.multiplier() * Math.pow(duration, given.exponent());
      case PPW -> given.multiplier() * duration + given.slack();
    };
  }
}
