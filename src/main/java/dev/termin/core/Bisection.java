package dev.termin.core;

import java.util.function.LongPredicate;

/** Finds where a condition that is false up to some number, and true from there on, turns. */
public final class Bisection {
  private Bisection() {}

  /** The first number in {@code [from, to)} that passes the test, or else {@code to}. */
  public static long first(long from, long to, LongPredicate test) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = low + ((high - low) >>> 1); // Unsigned: the width may overflow.
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The same, and at once if the guess is right. */
  public static long firstNear(long guess, long from, long to, LongPredicate test) {
    long near = Math.max(from, Math.min(to, guess));
    boolean right = (near == to || test.test(near)) && (near == from || !test.test(near - 1));
    return right ? near : first(from, to, test);
  }
}
