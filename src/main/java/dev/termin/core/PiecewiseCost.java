package dev.termin.core;

import java.util.List;
import java.util.function.Predicate;

/** Straight lines from (0, 0) through the points, and on with the last slope. */
public record PiecewiseCost(List<Point> points) implements Cost {
  private static final Point ORIGIN = new Point(0, 0);

  /** A corner of the line. */
  public record Point(double amount, double cost) {}

  public PiecewiseCost {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new IllegalArgumentException("A cost needs a point");
    }
    Point previous = ORIGIN;
    for (Point point : points) {
      if (!(point.amount > previous.amount && point.cost >= previous.cost)) {
        throw new IllegalArgumentException("Amounts must rise, and costs must not fall");
      }
      previous = point;
    }
  }

  @Override
  public double at(double amount) {
    if (amount <= 0) {
      return 0;
    }
    int piece = firstPieceEnding(point -> point.amount >= amount);
    Point from = startOf(piece);
    Point to = points.get(piece);
    // Corners are exact and rounding stays between them, so that the cost never falls.
    if (amount >= to.amount) {
      return to.cost + slope(piece) * (amount - to.amount);
    }
    return Math.min(to.cost, from.cost + slope(piece) * (amount - from.amount));
  }

  @Override
  public double largestAmountWithin(double limit) {
    if (limit < 0) {
      return 0;
    }
    int piece = firstPieceEnding(point -> point.cost > limit);
    Point from = startOf(piece);
    double slope = slope(piece);
    return slope == 0 ? Double.POSITIVE_INFINITY : from.amount + (limit - from.cost) / slope;
  }

  @Override
  public boolean isConvex() {
    for (int piece = 1; piece < points.size(); piece++) {
      // Points on one straight line can give slopes that differ in the last digits.
      if (slope(piece) < slope(piece - 1) * (1 - 1e-12)) {
        return false;
      }
    }
    return true;
  }

  /** The slope of the line that ends at the point with this index. */
  public double slope(int piece) {
    Point from = startOf(piece);
    Point to = points.get(piece);
    return (to.cost - from.cost) / (to.amount - from.amount);
  }

  private Point startOf(int piece) {
    return piece == 0 ? ORIGIN : points.get(piece - 1);
  }

  /** The first piece whose end is far enough, or else the last. */
  private int firstPieceEnding(Predicate<Point> farEnough) {
    return (int) Bisection.first(0, points.size() - 1, i -> farEnough.test(points.get((int) i)));
  }
}
