package dev.termin.web.error;

import java.math.BigDecimal;

/** Writes numbers as people do: 3 and 10000000, not 3.0 and 1.0E7. */
public final class Decimals {
  private Decimals() {}

  /** Whether the number is whole, and small enough to be exact as a long. */
  public static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= 1L << 53;
  }

  /** Only very large and very small numbers keep their exponent. */
  public static String text(double value) {
    if (isWhole(value)) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    double size = Math.abs(value);
    return text.indexOf('E') >= 0 && size >= 1e-9 && size < 1e16
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }
}
