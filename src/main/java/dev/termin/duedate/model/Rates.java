package dev.termin.duedate.model;

import java.util.Arrays;

/** A number per order, each at least 0, such as what a unit of earliness costs. Immutable. */
public final class Rates {
  private final double[] values;
  private final boolean uniform;

  public Rates(double... values) {
    this.values = values.clone();
    uniform = Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  /** The same rate for so many orders. */
  public static Rates uniform(int size, double rate) {
    double[] values = new double[size];
    Arrays.fill(values, rate);
    return new Rates(values);
  }

  public double of(int order) {
    return values[order];
  }

  public boolean isUniform() {
    return uniform;
  }

  public double[] toArray() {
    return values.clone();
  }
}
