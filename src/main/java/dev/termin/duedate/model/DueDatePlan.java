package dev.termin.duedate.model;

/**
 * The rule's parameters, and the machine's work as pieces in the order of time. An order that is
 * not interrupted has one piece. It keeps the arrays that it is given, which nobody may change.
 */
public final class DueDatePlan {
  private final Parameters parameters;
  private final int[] orders;
  private final double[] starts;
  private final double[] ends;

  /** Piece i is work on {@code orders[i]} from {@code starts[i]} to {@code ends[i]}. */
  public DueDatePlan(Parameters parameters, int[] orders, double[] starts, double[] ends) {
    this.parameters = parameters;
    this.orders = orders;
    this.starts = starts;
    this.ends = ends;
  }

  /** The orders back to back in the sequence, the first at the given time. */
  public static DueDatePlan packed(
      Parameters parameters, OrderBook book, int[] sequence, double firstStart) {
    double[] starts = new double[sequence.length];
    double[] ends = new double[sequence.length];
    double now = firstStart;
    for (int i = 0; i < sequence.length; i++) {
      starts[i] = now;
      now += book.duration(sequence[i]);
      ends[i] = now;
    }
    return new DueDatePlan(parameters, sequence, starts, ends);
  }

  /** The same work under other parameters. */
  public DueDatePlan with(Parameters others) {
    return new DueDatePlan(others, orders, starts, ends);
  }

  public Parameters parameters() {
    return parameters;
  }

  public int pieces() {
    return orders.length;
  }

  public int order(int piece) {
    return orders[piece];
  }

  public double start(int piece) {
    return starts[piece];
  }

  public double end(int piece) {
    return ends[piece];
  }

  /** The order of each piece. */
  public int[] sequence() {
    return orders.clone();
  }
}
