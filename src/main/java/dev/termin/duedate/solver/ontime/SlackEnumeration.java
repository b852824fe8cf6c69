package dev.termin.duedate.solver.ontime;

import static dev.termin.core.Incumbent.justBelow;

import dev.termin.core.Sorting;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.OnTimeProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.DueDateSolution.FrontierPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 5 of the survey (Gordon and Strusevich, 1999), for 1 | prec, C ≤ d = p + q | φ(F, q):
 * the best slack and the frontier, in O(n log n) beside the sequencing. Thread-safe.
 *
 * <p>In some best plan the last order ends exactly when it is due, so q is the total work less that
 * order's. Each order without successors is thus a <em>choice</em>, numbered by rising slack. The
 * sequencing methods report the stock that they reach for a choice, and bounds on it. A choice is
 * open while it could still change the frontier.
 */
final class SlackEnumeration {
  /**
   * What is known at one moment.
   *
   * @param optimal no plan is better
   * @param complete the frontier is proved too
   */
  record Outcome(
      DueDatePlan plan,
      double lowerBound,
      boolean optimal,
      boolean complete,
      List<FrontierPoint> frontier) {}

  /** The sequence is built on demand, since most plans are soon beaten. */
  private record Best(int choice, double stock, double objective, IntFunction<int[]> sequencer) {}

  private final OnTimeProblem problem;
  private final double totalWeight;
  private final int[] lastOrders;
  private final double[] slacks;
  private final double[] reached;
  private final double[] bounds;

  /** A Fenwick tree of the least stock reached, over the choices. */
  private final double[] leastReached;

  /** For each choice, how many have no more slack than it. */
  private final int[] rivals;

  private @Nullable Best best;

  /** Enumerates the given orders as the last one. */
  SlackEnumeration(OnTimeProblem problem, int[] candidates) {
    this.problem = problem;
    OrderBook orders = problem.orders();
    int count = candidates.length;
    totalWeight = IntStream.range(0, orders.size()).mapToDouble(problem.weights()::of).sum();
    double[] keys = Arrays.stream(candidates).mapToDouble(i -> -orders.duration(i)).toArray();
    lastOrders = Arrays.stream(Sorting.ascending(keys)).map(i -> candidates[i]).toArray();
    slacks = workBefore(orders, lastOrders);
    bounds = new double[count];
    reached = new double[count];
    Arrays.fill(reached, Double.POSITIVE_INFINITY);
    leastReached = reached.clone();
    rivals = new int[count];
    for (int choice = count - 1; choice >= 0; choice--) {
      boolean tied = choice + 1 < count && slacks[choice] == slacks[choice + 1];
      rivals[choice] = tied ? rivals[choice + 1] : choice + 1;
    }
  }

  /** Enumerates every order that may run last. */
  static SlackEnumeration of(OnTimeProblem problem) {
    OrderBook orders = problem.orders();
    return new SlackEnumeration(
        problem,
        IntStream.range(0, orders.size())
            .filter(order -> orders.precedences().successors(order).length == 0)
            .toArray());
  }

  int choices() {
    return lastOrders.length;
  }

  int lastOrder(int choice) {
    return lastOrders[choice];
  }

  /**
   * Records a stock that the choice can reach.
   *
   * @param sequencer gives the backward sequence for a last order, later and on any thread
   */
  synchronized void offer(int choice, double stock, IntFunction<int[]> sequencer) {
    if (stock >= reached[choice]) {
      return;
    }
    reached[choice] = stock;
    for (int at = choice; at < choices() && stock < leastReached[at]; at |= at + 1) {
      leastReached[at] = stock;
    }
    double objective = objective(choice, stock);
    if (best == null || beats(best, choice, stock, objective)) {
      best = new Best(choice, stock, objective, sequencer);
    }
  }

  /** Offers a sequence, which nobody may change, with the stocks of {@link Stock#withEachLast}. */
  synchronized void offerEach(int[] backward, double[] stocks) {
    IntFunction<int[]> sequencer = last -> Stock.endingWith(last, backward);
    for (int choice = 0; choice < choices(); choice++) {
      offer(choice, stocks[lastOrders[choice]], sequencer);
    }
  }

  /** Records the proof that the choice reaches no lower stock. */
  synchronized void raiseBound(int choice, double stock) {
    if (stock > bounds[choice]) {
      bounds[choice] = stock;
    }
  }

  /** Records the proof that the choice's stock so far is its least. */
  synchronized void settle(int choice) {
    bounds[choice] = reached[choice];
  }

  synchronized boolean isOpen(int choice) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = rivals[choice] - 1; at >= 0; at = (at & (at + 1)) - 1) {
      least = Math.min(least, leastReached[at]);
    }
    return earliness(bounds[choice]) <= justBelow(earliness(least));
  }

  /** The open choices, the one with the best plan first. */
  synchronized int[] openChoices() {
    int[] open = IntStream.range(0, choices()).filter(this::isOpen).toArray();
    double[] values = Arrays.stream(open).mapToDouble(c -> objective(c, reached[c])).toArray();
    return Arrays.stream(Sorting.ascending(values)).map(i -> open[i]).toArray();
  }

  /** The backward sequence of the best plan, as a copy. */
  int[] bestSequence() {
    return sequenceOf(best());
  }

  synchronized Outcome outcome() {
    Best chosen = best();
    double bound = chosen.objective();
    boolean complete = true;
    for (int choice = 0; choice < choices(); choice++) {
      if (bounds[choice] < reached[choice] && isOpen(choice)) {
        complete = false;
        bound = Math.min(bound, objective(choice, bounds[choice]));
      }
    }
    boolean optimal = bound > justBelow(chosen.objective());
    DueDatePlan plan = planOf(sequenceOf(chosen));
    return new Outcome(
        plan,
        optimal ? chosen.objective() : bound,
        optimal,
        complete,
        frontier(slacks[chosen.choice()], plan.parameters().slack()));
  }

  /** The plan adds up its slack in another sequence; its point shows that very number. */
  private List<FrontierPoint> frontier(double chosenSlack, double plannedSlack) {
    List<FrontierPoint> points = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (int choice = 0; choice < choices(); choice++) {
      double earliness = earliness(reached[choice]);
      if (earliness <= justBelow(least)) {
        least = earliness;
        double slack = slacks[choice] == chosenSlack ? plannedSlack : slacks[choice];
        while (!points.isEmpty() && points.get(points.size() - 1).slack() >= slack) {
          points.remove(points.size() - 1);
        }
        points.add(new FrontierPoint(slack, earliness));
      }
    }
    return points;
  }

  /** Among equal objectives the least slack wins, and then the least stock. */
  private boolean beats(Best other, int choice, double stock, double objective) {
    if (objective <= justBelow(other.objective())) {
      return true;
    }
    double otherSlack = slacks[other.choice()];
    return other.objective() > justBelow(objective)
        && (slacks[choice] < otherSlack || (slacks[choice] == otherSlack && stock < other.stock()));
  }

  private synchronized Best best() {
    if (best == null) {
      throw new IllegalStateException("No sequence has been offered");
    }
    return best;
  }

  private int[] sequenceOf(Best chosen) {
    return chosen.sequencer().apply(lastOrders[chosen.choice()]);
  }

  private DueDatePlan planOf(int[] backward) {
    int last = backward.length - 1;
    int[] sequence = new int[backward.length];
    Arrays.setAll(sequence, place -> backward[last - place]);
    DueDatePlan plan = DueDatePlan.packed(Parameters.ofSlack(0), problem.orders(), sequence, 0);
    return plan.with(Parameters.ofSlack(plan.start(last)));
  }

  /** The survey's F. */
  private double earliness(double stock) {
    return problem.growth() == 0 ? stock : totalWeight + problem.growth() * stock;
  }

  private double objective(int choice, double stock) {
    return problem.earlinessCost().at(earliness(stock)) + problem.slackCost().at(slacks[choice]);
  }

  /** Carries the sum's rounding error along, so that taking out a huge order leaves the rest. */
  private static double[] workBefore(OrderBook orders, int[] lastOrders) {
    double total = 0;
    double lost = 0;
    for (int order = 0; order < orders.size(); order++) {
      double duration = orders.duration(order);
      double sum = total + duration;
      lost += total >= duration ? (total - sum) + duration : (duration - sum) + total;
      total = sum;
    }
    double[] work = new double[lastOrders.length];
    for (int choice = 0; choice < work.length; choice++) {
      work[choice] = (total - orders.duration(lastOrders[choice])) + lost;
    }
    return work;
  }
}
