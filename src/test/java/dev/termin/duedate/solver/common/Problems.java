package dev.termin.duedate.solver.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.PrecedenceGraph;
import dev.termin.duedate.model.CheckedPlan;
import dev.termin.duedate.model.CommonDueDateProblem;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Rates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Random problems, and an exhaustive search that shares nothing with the solvers. */
final class Problems {
  private Problems() {}

  /** What a problem may have. */
  enum Feature {
    RELEASES,
    OWN_RATES,
    PRECEDENCES,
    GIVEN_DATE,
    EQUAL_DURATIONS,
    KEPT_SEQUENCE
  }

  /** The least objective, and the least date that has it. */
  record Optimum(double objective, double date) {}

  static Set<Feature> someFeatures(Random random) {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    Set<Feature> rare = EnumSet.of(Feature.EQUAL_DURATIONS, Feature.KEPT_SEQUENCE);
    features.removeIf(feature -> random.nextDouble() > (rare.contains(feature) ? 0.1 : 0.6));
    return features;
  }

  /** Whole times, and rates that doubles hold exactly, so that ties are real. */
  static CommonDueDateProblem random(Random random, int size, Set<Feature> features) {
    int longest = random.nextBoolean() ? 3 : 9;
    double[] durations = draw(random, size, 1, longest, features.contains(Feature.EQUAL_DURATIONS));
    int work = (int) Arrays.stream(durations).sum();
    int lastRelease = features.contains(Feature.RELEASES) ? 1 + random.nextInt(work) : 0;
    boolean kept = features.contains(Feature.KEPT_SEQUENCE);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    if (!kept) {
      Collections.shuffle(order, random);
    }
    PrecedenceGraph.Builder arcs = PrecedenceGraph.builder(size);
    for (int k = 1; k < size && features.contains(Feature.PRECEDENCES); k++) {
      if (random.nextBoolean()) {
        arcs.add(order.get(random.nextInt(k)), order.get(k));
      }
    }
    boolean same = !features.contains(Feature.OWN_RATES);
    return new CommonDueDateProblem(
        new OrderBook(durations, draw(random, size, 0, lastRelease, false), arcs.build()),
        new Rates(draw(random, size, 0, 6, same)),
        new Rates(draw(random, size, 0, 6, same)),
        new double[] {0, 0, 0.25, 1, 3}[random.nextInt(5)],
        kept,
        features.contains(Feature.GIVEN_DATE) ? Double.valueOf(random.nextInt(work + 5)) : null);
  }

  private static double[] draw(Random random, int size, int least, int most, boolean same) {
    double[] values = random.ints(size, least, most + 1).asDoubleStream().toArray();
    if (same) {
      Arrays.fill(values, values[0]);
    }
    return values;
  }

  /** The same problem in another unit of time. */
  static CommonDueDateProblem scaled(CommonDueDateProblem problem, double unit) {
    OrderBook orders = problem.orders();
    Double date = problem.dueDate();
    return new CommonDueDateProblem(
        new OrderBook(
            Arrays.stream(orders.durations()).map(duration -> duration * unit).toArray(),
            IntStream.range(0, orders.size()).mapToDouble(i -> orders.release(i) * unit).toArray(),
            orders.precedences()),
        problem.earliness(),
        problem.tardiness(),
        problem.dueDateRate(),
        problem.keepSequence(),
        date == null ? null : Double.valueOf(date * unit));
  }

  /** Tries every whole date, and for each every order at every whole time. */
  static Optimum optimum(CommonDueDateProblem problem) {
    OrderBook orders = problem.orders();
    Double given = problem.dueDate();
    int work = (int) Arrays.stream(orders.durations()).sum();
    int lastDate = given == null ? 2 * work : given.intValue();
    Optimum best = new Optimum(Double.POSITIVE_INFINITY, 0);
    for (int date = given == null ? 0 : lastDate; date <= lastDate; date++) {
      double objective =
          leastDeviation(problem, date, Math.max(date, work) + work)
              + orders.size() * problem.dueDateRate() * date;
      if (objective < best.objective()) {
        best = new Optimum(objective, date);
      }
    }
    return best;
  }

  private static double leastDeviation(CommonDueDateProblem problem, int date, int horizon) {
    OrderBook orders = problem.orders();
    double[][] doneBy = new double[1 << orders.size()][horizon + 1];
    for (int set = 1; set < doneBy.length; set++) {
      Arrays.fill(doneBy[set], Double.POSITIVE_INFINITY);
      for (int last = 0; last < orders.size(); last++) {
        int others = set ^ (1 << last);
        if (others > set
            || (problem.keepSequence() && others != (1 << last) - 1)
            || Arrays.stream(orders.precedences().predecessors(last))
                .anyMatch(before -> (others & (1 << before)) == 0)) {
          continue;
        }
        int duration = (int) orders.duration(last);
        for (int end = (int) orders.release(last) + duration; end <= horizon; end++) {
          double own =
              Math.max(
                  problem.earliness().of(last) * (date - end),
                  problem.tardiness().of(last) * (end - date));
          double least = Math.min(doneBy[set][end - 1], doneBy[others][end - duration] + own);
          doneBy[set][end] = Math.min(doneBy[set][end], least);
        }
      }
    }
    return doneBy[doneBy.length - 1][horizon];
  }

  /** The objective of a plan that must be valid. */
  static double checked(CommonDueDateProblem problem, DueDatePlan plan) {
    CheckedPlan checked = new CheckedPlan(problem, plan);
    assertThat(checked.violations()).isEmpty();
    return checked.objective();
  }
}
