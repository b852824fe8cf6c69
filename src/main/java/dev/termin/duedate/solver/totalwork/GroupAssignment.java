package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import java.util.Arrays;

/**
 * Step 1 of Algorithm 8: the best {@link Block} for orders of one duration with their own rates.
 * Sorting settles it in O(m log m) if each order has α = β, and a {@link SideFlow} otherwise.
 */
final class GroupAssignment {
  /** Costs closer than this share of their size differ by rounding alone. */
  private static final double TIE = 1e-13;

  /** A group up to this size needs no better guess than the first. */
  private static final int FEW = 32;

  private final int[] orders;
  private final RateLadder early;
  private final RateLadder late;
  private final boolean symmetric;

  GroupAssignment(Work work, int[] orders) {
    this.orders = orders;
    double[] earlyRates = new double[orders.length];
    double[] lateRates = new double[orders.length];
    Arrays.setAll(earlyRates, member -> work.earlinessRate[orders[member]]);
    Arrays.setAll(lateRates, member -> work.tardinessRate[orders[member]]);
    symmetric = Arrays.equals(earlyRates, lateRates);
    early = new RateLadder(earlyRates);
    late = symmetric ? early : new RateLadder(lateRates);
  }

  Block solve(Budget budget) {
    if (symmetric) {
      return bySorting();
    }
    boolean[] guess = improved(alternating(), budget);
    SideFlow flow = new SideFlow(early, late, 0, guess);
    double gains = 0;
    for (int member = 0; member < orders.length; member++) {
      gains += Math.max(0, flow.gain(member));
    }
    boolean[] best = flow.solve(budget);
    if (best == null) {
      // The cost is convex, so it lies above its tangent at the guess.
      double cost = cost(guess, 0);
      return new Block(sequence(guess), count(guess), null, cost, Math.max(0, cost - gains), false);
    }
    // The cost is strictly convex in the number of early orders, so at most two numbers tie.
    double cost = cost(best, 0);
    if (count(best) > 1) {
      boolean[] fewer = flow.withOneMore(false);
      if (ties(fewer, 0, cost)) {
        return tied(fewer, best, budget);
      }
    }
    if (count(best) < orders.length) {
      boolean[] more = flow.withOneMore(true);
      if (ties(more, 0, cost)) {
        return tied(best, more, budget);
      }
    }
    return new Block(sequence(best), count(best), null, cost, cost, true);
  }

  /** The dearest order is on time, and the others take the two sides in turns. */
  private Block bySorting() {
    boolean[] sides = alternating();
    double cost = cost(sides, 0);
    int[] sequence = sequence(sides);
    int[] alternative = null;
    if (orders.length % 2 == 0) {
      boolean[] more = sides.clone();
      more[early.members[0]] = true;
      alternative = ties(sides, 0.5, cost) ? sequence : sequence(more);
    }
    return new Block(sequence, count(sides), alternative, cost, cost, true);
  }

  /** A sequence is optimal all the way between two places if it is so halfway. */
  private Block tied(boolean[] fewer, boolean[] more, Budget budget) {
    double cost = cost(fewer, 0);
    boolean[] halfway = new SideFlow(early, late, 0.5, fewer).solve(budget);
    if (halfway != null && count(halfway) == count(fewer) && ties(halfway, 0.5, cost)) {
      int[] sequence = sequence(halfway);
      return new Block(sequence, count(halfway), sequence, cost, cost, true);
    }
    return new Block(sequence(fewer), count(fewer), sequence(more), cost, cost, halfway != null);
  }

  private boolean[] alternating() {
    boolean[] sides = new boolean[orders.length];
    for (int rank = 0; rank < orders.length; rank++) {
      sides[early.members[orders.length - 1 - rank]] = rank % 2 == 0;
    }
    return sides;
  }

  /** Moves some of the orders that would gain, and fewer whenever that overshoots. */
  private boolean[] improved(boolean[] guess, Budget budget) {
    boolean[] sides = guess;
    double cost = cost(sides, 0);
    int stride = 2;
    for (int round = 0; orders.length > FEW && stride < orders.length && round < 300; round++) {
      if (!budget.spend(orders.length / 30)) {
        break;
      }
      double[] earlyPrices = early.prices(early.loads(sides, true), 0);
      double[] latePrices = late.prices(late.loads(sides, false), 1);
      boolean[] tried = sides.clone();
      int seen = round;
      for (int member = 0; member < orders.length; member++) {
        boolean prefersEarly = earlyPrices[early.rung[member]] < latePrices[late.rung[member]];
        if (prefersEarly != sides[member] && seen++ % stride == 0) {
          tried[member] = prefersEarly;
        }
      }
      double triedCost = cost(tried, 0);
      if (triedCost < cost) {
        sides = tried;
        cost = triedCost;
        stride = Math.max(2, stride * 3 / 4);
      } else {
        stride *= 2;
      }
    }
    return sides;
  }

  private boolean ties(boolean[] sides, double gap, double cost) {
    return cost(sides, gap) <= cost * (1 + TIE);
  }

  private double cost(boolean[] sides, double gap) {
    return early.cost(early.loads(sides, true), gap) + late.cost(late.loads(sides, false), 1 - gap);
  }

  private static int count(boolean[] sides) {
    int count = 0;
    for (boolean isEarly : sides) {
      count += isEarly ? 1 : 0;
    }
    return count;
  }

  private int[] sequence(boolean[] sides) {
    int[] sequence = new int[orders.length];
    int front = 0;
    int back = orders.length;
    for (int rank = 0; rank < orders.length; rank++) {
      if (sides[early.members[rank]]) {
        sequence[front++] = orders[early.members[rank]];
      }
      if (!sides[late.members[rank]]) {
        sequence[--back] = orders[late.members[rank]];
      }
    }
    return sequence;
  }
}
