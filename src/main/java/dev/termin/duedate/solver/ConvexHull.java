package dev.termin.duedate.solver;

/**
 * The upper or the lower side of the convex hull of points that are sorted by x, with its corners
 * numbered from the left. Andrew's monotone chain: O(n).
 */
public final class ConvexHull {
  private final int[] points;
  private final double[] slopes;
  private final int size;

  private ConvexHull(double[] x, double[] y, int side) {
    points = new int[x.length];
    slopes = new double[x.length];
    int last = 0;
    for (int point = 1; point < x.length; point++) {
      if (x[point] == x[points[last]]) {
        if (side * y[point] <= side * y[points[last]]) {
          continue;
        }
        last--;
      }
      // Slopes, unlike cross products, leave the stored edges in strict order despite rounding.
      for (; last >= 0; last--) {
        slopes[last] = (y[point] - y[points[last]]) / (x[point] - x[points[last]]);
        if (last == 0 || side * slopes[last] < side * slopes[last - 1]) {
          break;
        }
      }
      points[++last] = point;
    }
    size = last + 1;
  }

  /** The side whose slopes fall. There is at least one point, and x never falls. */
  public static ConvexHull upper(double[] x, double[] y) {
    return new ConvexHull(x, y, 1);
  }

  /** The side whose slopes rise. */
  public static ConvexHull lower(double[] x, double[] y) {
    return new ConvexHull(x, y, -1);
  }

  /** The number of corners. */
  public int size() {
    return size;
  }

  /** The index of the point at this corner. */
  public int point(int corner) {
    return points[corner];
  }

  /** The slope of the edge from this corner, which is not the last, to the next. */
  public double slopeAfter(int corner) {
    return slopes[corner];
  }
}
