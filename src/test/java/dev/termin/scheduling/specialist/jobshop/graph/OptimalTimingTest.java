package dev.termin.scheduling.specialist.jobshop.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import dev.termin.scheduling.specialist.Shops;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OptimalTimingTest {
  @Test
  void agreesWithExhaustiveSearchAndThePrintedAlgorithmInEveryCase() {
    Set<OptimalTiming.Case> cases = EnumSet.noneOf(OptimalTiming.Case.class);
    for (int seed = 0; seed < 600; seed++) {
      JobShop shop = RandomShops.mixed(seed * 7919L, 6);
      StartPenalties penalties = Shops.penalties(shop);
      OptimalTiming timing = new OptimalTiming(penalties);
      ExhaustiveSearch oracle = new ExhaustiveSearch(shop);
      cases.add(timing.costCase());
      for (int[] order : oracle.orders()) {
        double value = timing.evaluate(order);
        assertThat(value).as("seed %d", seed).isCloseTo(oracle.valueOf(order), within(1e-9));
        assertThat(value).isEqualTo(overAllPairs(penalties, order));
        List<Integer> path = timing.criticalPath(order);
        int first = path.get(0);
        int last = path.get(path.size() - 1);
        long length = longestPathsFrom(first, penalties.graph, order)[last];
        assertThat(penalties.ofPair(first, last, length)).isEqualTo(value);
      }
    }
    assertThat(cases).containsExactlyInAnyOrder(OptimalTiming.Case.values());
  }

  /** Steps 1 and 2 of the algorithm in section 3.1. */
  private static double overAllPairs(StartPenalties penalties, int[] order) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int first : order) {
      long[] length = longestPathsFrom(first, penalties.graph, order);
      for (int last : order) {
        if (length[last] >= 0) {
          worst = Math.max(worst, penalties.ofPair(first, last, length[last]));
        }
      }
    }
    return worst;
  }

  private static long[] longestPathsFrom(int first, DisjunctiveGraph graph, int[] order) {
    long[] length = new long[graph.size];
    Arrays.fill(length, DisjunctiveGraph.NEVER);
    length[first] = 0;
    for (int i = 0; i < order.length; i++) {
      int op = order[i];
      length[op] = Math.max(length[op], graph.readyTime(op, length));
      for (int j = 0; j < i; j++) {
        if (graph.machine[op] >= 0 && graph.machine[op] == graph.machine[order[j]]) {
          length[op] = Math.max(length[op], length[order[j]] + graph.duration[order[j]]);
        }
      }
    }
    return length;
  }
}
