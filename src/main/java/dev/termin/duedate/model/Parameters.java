package dev.termin.duedate.model;

/**
 * The values that a due date rule is given. Those that the rule does not use are 0.
 *
 * @param dueDate the common due date (the survey's d)
 * @param slack what is added to every order's quote (q)
 * @param multiplier what an order's work is multiplied by (k)
 * @param exponent the power of an order's duration (c)
 */
public record Parameters(double dueDate, double slack, double multiplier, double exponent) {
  public static Parameters ofDueDate(double dueDate) {
    return new Parameters(dueDate, 0, 0, 0);
  }

  public static Parameters ofSlack(double slack) {
    return new Parameters(0, slack, 0, 0);
  }

  public static Parameters ofMultiplier(double multiplier) {
    return new Parameters(0, 0, multiplier, 0);
  }

  public static Parameters ofLine(double multiplier, double slack) {
    return new Parameters(0, slack, multiplier, 0);
  }

  public static Parameters ofPower(double multiplier, double exponent) {
    return new Parameters(0, 0, multiplier, exponent);
  }
}
