package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PiecewiseCost.Point;
import dev.termin.core.PowerCost;
import dev.termin.core.PrecedenceGraph;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems with many ties, whose times are whole multiples of a unit. */
final class RandomProblems {
  private RandomProblems() {}

  static OrderBook orders(Random random, int size, double unit) {
    double[] durations = random.ints(size, 1, 2 * size + 2).mapToDouble(p -> p * unit).toArray();
    int horizon = random.nextInt(3) == 0 ? 1 : size * size + 1;
    double[] releases = random.ints(size, 0, horizon).mapToDouble(r -> r * unit).toArray();
    List<Integer> line = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(line, random);
    PrecedenceGraph.Builder arcs = PrecedenceGraph.builder(size);
    for (int left = random.nextBoolean() ? 0 : size; left > 0; left--) {
      int one = random.nextInt(size);
      int other = random.nextInt(size);
      if (one < other) {
        arcs.add(line.get(one), line.get(other));
      }
    }
    return new OrderBook(durations, releases, arcs.build());
  }

  static MaxTardinessProblem problem(Random random, OrderBook orders, DueDateRule rule) {
    return new MaxTardinessProblem(
        orders,
        rule,
        oneOf(random, 0, 0.5, 1, 1, 2, 3, 10),
        convexCost(random),
        convexCost(random),
        convexCost(random),
        oneOf(random, 1, 2, 3, 3, 6));
  }

  static double oneOf(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }

  private static Cost convexCost(Random random) {
    if (random.nextInt(3) > 0) {
      return new PowerCost(0, oneOf(random, 0, 0.25, 1, 2, 6), oneOf(random, 1, 1, 1.5, 2, 5));
    }
    List<Point> points = new ArrayList<>();
    Point last = new Point(0, 0);
    double slope = 0;
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      slope += oneOf(random, 0, 0.5, 1, 4);
      double width = oneOf(random, 0.5, 1, 3);
      last = new Point(last.amount() + width, last.cost() + slope * width);
      points.add(last);
    }
    return new PiecewiseCost(points);
  }
}
