package dev.termin.duedate.solver.ontime;

import dev.termin.duedate.model.OnTimeProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.solver.DueDateSolution.FrontierPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The answers from trying every sequence, each with the least slack that leaves nothing late. */
final class Exhaustive {
  private static final double SAME = 1e-12;

  private final OnTimeProblem problem;
  private final List<FrontierPoint> points = new ArrayList<>();

  Exhaustive(OnTimeProblem problem) {
    this.problem = problem;
    extend(new double[problem.orders().size()], 0, 0);
    points.sort(Comparator.comparingDouble(FrontierPoint::slack));
  }

  double optimum() {
    return points.stream().mapToDouble(this::objective).min().orElseThrow();
  }

  double leastOptimalSlack() {
    double limit = optimum() * (1 + 1e-14);
    return points.stream().filter(p -> objective(p) <= limit).findFirst().orElseThrow().slack();
  }

  List<FrontierPoint> frontier() {
    List<FrontierPoint> frontier = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (FrontierPoint point : points) {
      if (point.earliness() < least * (1 - SAME)) {
        least = point.earliness();
        frontier.removeIf(other -> other.slack() >= point.slack() * (1 - SAME));
        frontier.add(point);
      }
    }
    return frontier;
  }

  private double objective(FrontierPoint point) {
    return problem.earlinessCost().at(point.earliness()) + problem.slackCost().at(point.slack());
  }

  private void extend(double[] starts, int done, double now) {
    OrderBook orders = problem.orders();
    if (Integer.bitCount(done) == orders.size()) {
      double slack = Arrays.stream(starts).max().orElseThrow();
      double earliness = 0;
      for (int order = 0; order < starts.length; order++) {
        double early = slack - starts[order];
        double each = problem.growth() == 0 ? early : Math.exp(problem.growth() * early);
        earliness += problem.weights().of(order) * each;
      }
      points.add(new FrontierPoint(slack, earliness));
    }
    for (int order = 0; order < orders.size(); order++) {
      int needed = 0;
      for (int before : orders.precedences().predecessors(order)) {
        needed |= 1 << before;
      }
      if ((done & 1 << order) == 0 && (needed & ~done) == 0) {
        starts[order] = now;
        extend(starts, done | 1 << order, now + orders.duration(order));
      }
    }
  }
}
