package dev.termin.core;

import java.util.Arrays;

/** Values in their rank, of which a later one counts only if all before it are equal. Immutable. */
public final class Score {
  /** Beats nothing, and is beaten by any score that has a value. */
  public static final Score UNKNOWN = new Score(new double[0]);

  private final double[] values;

  private Score(double[] values) {
    this.values = values;
  }

  /** Less is better. */
  public static Score of(double... values) {
    return new Score(values.clone());
  }

  /** Infinity for a rank that it lacks. */
  public double get(int rank) {
    return rank < values.length ? values[rank] : Double.POSITIVE_INFINITY;
  }

  /** The ranks after this one. */
  public Score after(int rank) {
    return new Score(Arrays.copyOfRange(values, rank + 1, values.length));
  }

  /** Whether it is better by more than rounding. */
  public boolean beats(Score other) {
    for (int rank = 0; rank < values.length; rank++) {
      if (!Incumbent.isWithin(values[rank], other.get(rank))) {
        return false;
      }
      if (!Incumbent.isWithin(other.get(rank), values[rank])) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
