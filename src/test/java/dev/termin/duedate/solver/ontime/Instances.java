package dev.termin.duedate.solver.ontime;

import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.core.PrecedenceGraph;
import dev.termin.duedate.model.OnTimeProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Rates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random problems. */
final class Instances {
  private Instances() {}

  /** With ties, zero weights, decimals, tiny and huge units, and both forms of earliness. */
  static OnTimeProblem varied(Random random, PrecedenceGraph graph) {
    int size = graph.size();
    double unit = pick(random, 1, 1, 0.1, 1e-6, 1e10);
    int longest = (int) pick(random, 1, 3, 12, 40);
    double[] durations = random.ints(size, 1, longest + 1).mapToDouble(p -> p * unit).toArray();
    double[] weights = random.ints(size, 0, (int) pick(random, 2, 10)).asDoubleStream().toArray();
    double growth = pick(random, 0, 0, 0, 0.1, 3, 100) / Arrays.stream(durations).sum();
    return new OnTimeProblem(
        new OrderBook(durations, new double[size], graph),
        new Rates(weights),
        growth,
        new PowerCost(pick(random, 0, 0, 5 * unit), pick(random, 0, 1, 1, 1), pick(random, 1, 0.5)),
        Cost.linear(pick(random, 0, 1, 10)));
  }

  /** Durations to 100 and weights to 9, for the least linear earliness. */
  static OnTimeProblem plain(Random random, PrecedenceGraph graph) {
    int size = graph.size();
    return new OnTimeProblem(
        new OrderBook(
            random.ints(size, 1, 101).asDoubleStream().toArray(), new double[size], graph),
        new Rates(random.ints(size, 1, 10).asDoubleStream().toArray()),
        0,
        Cost.linear(1),
        Cost.NONE);
  }

  /** So many random arcs, some of them redundant or repeated. */
  static PrecedenceGraph anyOrder(Random random, int size, int arcs) {
    List<Integer> names = shuffled(random, size);
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(size);
    for (int arc = 0; arc < arcs && size > 1; arc++) {
      int before = random.nextInt(size - 1);
      graph.add(names.get(before), names.get(random.nextInt(before + 1, size)));
    }
    return graph.build();
  }

  /** A series-parallel order, with all its redundant arcs. */
  static PrecedenceGraph seriesParallel(Random random, int size) {
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(size);
    List<List<Integer>> parts = new ArrayList<>();
    shuffled(random, size).forEach(order -> parts.add(new ArrayList<>(List.of(order))));
    while (parts.size() > 1) {
      List<Integer> first = parts.remove(random.nextInt(parts.size()));
      List<Integer> second = parts.get(random.nextInt(parts.size()));
      if (random.nextInt(5) < 2) {
        first.forEach(before -> second.forEach(after -> graph.add(before, after)));
      }
      second.addAll(first);
    }
    return graph.build();
  }

  static PrecedenceGraph chains(int size, int length) {
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(size);
    IntStream.range(1, size).filter(i -> i % length != 0).forEach(i -> graph.add(i - 1, i));
    return graph.build();
  }

  private static List<Integer> shuffled(Random random, int size) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(names, random);
    return names;
  }

  private static double pick(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
