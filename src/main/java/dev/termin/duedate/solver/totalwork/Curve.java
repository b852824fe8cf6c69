package dev.termin.duedate.solver.totalwork;

import java.util.Arrays;

/** A continuous piecewise linear function on an interval, in a buffer that is used again. */
final class Curve {
  /** The corners from left to right, as x and y in turns. */
  private double[] points = new double[32];

  private int length;

  boolean isEmpty() {
    return length == 0;
  }

  void clear() {
    length = 0;
  }

  double[] toArray() {
    return Arrays.copyOf(points, length);
  }

  /**
   * Becomes the given function plus a convex one, which is {@code atLeft} at {@code left}, {@code
   * atRight} at {@code right}, straight between them, and climbs outwards at the two rates.
   */
  void setSum(
      double[] base,
      double leftRate,
      double left,
      double atLeft,
      double right,
      double atRight,
      double rightRate) {
    clear();
    for (int i = 0; i < base.length; i += 2) {
      double x = base[i];
      if (i > 0 && base[i - 2] < left && left < x) {
        add(left, valueAt(base, i, left) + atLeft);
      }
      if (i > 0 && base[i - 2] < right && right < x && left < right) {
        add(right, valueAt(base, i, right) + atRight);
      }
      if (x <= left) {
        add(x, base[i + 1] + atLeft + leftRate * (left - x));
      } else if (x >= right) {
        add(x, base[i + 1] + atRight + rightRate * (x - right));
      } else {
        add(x, base[i + 1] + between(left, atLeft, right, atRight, x));
      }
    }
  }

  /** Becomes, at each x, the other's least value up to x. */
  void setRunningMinimum(Curve other) {
    double[] from = other.points;
    clear();
    add(from[0], from[1]);
    for (int i = 2; i < other.length; i += 2) {
      double least = points[length - 1];
      if (from[i + 1] < least) {
        if (from[i - 2] > points[length - 2]) {
          add(between(from[i + 1], from[i], from[i - 1], from[i - 2], least), least);
        }
        add(from[i], from[i + 1]);
      }
    }
    if (points[length - 2] < from[other.length - 2]) {
      add(from[other.length - 2], points[length - 1]);
    }
  }

  /** Becomes the lower of two functions on the same interval. */
  void setMinimum(Curve one, Curve other) {
    clear();
    double lastX = 0;
    double lastOne = 0;
    double lastLead = 0;
    int i = 0;
    int j = 0;
    while (i < one.length && j < other.length) {
      double x = Math.min(one.points[i], other.points[j]);
      double y = valueAt(one.points, i, x);
      double otherY = valueAt(other.points, j, x);
      double lead = y - otherY;
      if (lead * lastLead < 0) {
        double crossing =
            lead > 0 ? between(lastLead, lastX, lead, x, 0) : between(lead, x, lastLead, lastX, 0);
        add(crossing, between(lastX, lastOne, x, y, crossing));
      }
      boolean oneTurns = one.points[i] == x;
      boolean otherTurns = other.points[j] == x;
      if ((oneTurns && lead <= 0) || (otherTurns && lead >= 0)) {
        add(x, Math.min(y, otherY));
      }
      i += oneTurns ? 2 : 0;
      j += otherTurns ? 2 : 0;
      lastX = x;
      lastOne = y;
      lastLead = lead;
    }
  }

  /** The least f(x) + g(-x), where f is this function and g lies on the mirrored interval. */
  double leastSumWithMirrored(double[] mirrored) {
    double least = Double.POSITIVE_INFINITY;
    int i = 0;
    int j = mirrored.length - 2;
    while (i < length && j >= 0) {
      double x = Math.min(points[i], -mirrored[j]);
      boolean otherTurns = -mirrored[j] == x;
      double otherY = otherTurns ? mirrored[j + 1] : valueAt(mirrored, j + 2, -x);
      least = Math.min(least, valueAt(points, i, x) + otherY);
      i += points[i] == x ? 2 : 0;
      j -= otherTurns ? 2 : 0;
    }
    return least;
  }

  /** The value at the right end. */
  double last() {
    return points[length - 1];
  }

  private void add(double x, double y) {
    if (length > 0 && x <= points[length - 2]) {
      points[length - 1] = Math.min(points[length - 1], y);
      return;
    }
    if (length == points.length) {
      points = Arrays.copyOf(points, 2 * length);
    }
    points[length++] = x;
    points[length++] = y;
  }

  /** The value on the piece that ends at the given index. */
  private static double valueAt(double[] corners, int end, double x) {
    return corners[end] == x
        ? corners[end + 1]
        : between(corners[end - 2], corners[end - 1], corners[end], corners[end + 1], x);
  }

  /** Interpolates from the nearer end, so that a huge value far away costs no precision. */
  private static double between(double x0, double y0, double x1, double y1, double x) {
    double slope = (y1 - y0) / (x1 - x0);
    return x - x0 <= x1 - x ? y0 + slope * (x - x0) : y1 - slope * (x1 - x);
  }
}
