package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Sorting;
import java.util.Arrays;

/**
 * The distinct rates of a group on one side of its due date, as rungs that rise from rung 0, which
 * has rate 0.
 *
 * <p>The orders of a side run dearest nearest to the due date. If c of them stand on or above a
 * rung, they pay its rise 0 + 1 + … + (c - 1) times, plus c times the distance of the nearest. So
 * the side's cost is a sum of convex functions of those counts, which are the rungs' loads.
 */
final class RateLadder {
  /** The group's members, cheapest first. */
  final int[] members;

  /** Each member's rung. */
  final int[] rung;

  /** Where each rung's members begin in {@link #members}, and where the last one's end. */
  final int[] first;

  /** How much each rung's rate exceeds the one below. */
  final double[] rise;

  /** Takes rates above 0. */
  RateLadder(double[] rates) {
    members = Sorting.ascending(rates);
    rung = new int[rates.length];
    int[] firsts = new int[rates.length + 2];
    double[] rises = new double[rates.length + 1];
    int top = 0;
    double below = 0;
    for (int i = 0; i < members.length; i++) {
      if (rates[members[i]] > below) {
        firsts[++top] = i;
        rises[top] = rates[members[i]] - below;
        below = rates[members[i]];
      }
      rung[members[i]] = top;
    }
    firsts[top + 1] = members.length;
    first = Arrays.copyOf(firsts, top + 2);
    rise = Arrays.copyOf(rises, top + 1);
  }

  /** For each rung, how many members of the given side stand on or above it. */
  int[] loads(boolean[] isEarly, boolean early) {
    int[] loads = new int[rise.length];
    for (int member = 0; member < rung.length; member++) {
      loads[rung[member]] += isEarly[member] == early ? 1 : 0;
    }
    for (int step = loads.length - 2; step >= 0; step--) {
      loads[step] += loads[step + 1];
    }
    return loads;
  }

  /** The side's cost in durations, if its nearest order ends so far from the due date. */
  double cost(int[] loads, double nearest) {
    double cost = 0;
    for (int step = 1; step < rise.length; step++) {
      cost += rise[step] * loads[step] * ((loads[step] - 1) / 2.0 + nearest);
    }
    return cost;
  }

  /** For each rung, a price between what its last member adds and what one more would. */
  double[] prices(int[] loads, double nearest) {
    double[] prices = new double[rise.length];
    for (int step = 1; step < rise.length; step++) {
      // A rate that nobody pays stays out of the prices, where it could drown the small ones.
      double places = loads[step] > 1 ? loads[step] - 0.5 + nearest : nearest;
      prices[step] = prices[step - 1] + rise[step] * places;
    }
    return prices;
  }
}
