package dev.termin.scheduling.specialist.jobshop.tabu;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.Budget;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.timing.MachineSequences;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Walks from one set of machine sequences toward another by swapping neighbours. What the two have
 * in common stays, and good schedules tend to lie between good schedules. Not thread-safe.
 */
final class PathRelinking {
  private static final int SWAPS_BETWEEN_CLOCK_READINGS = 256;

  private final DisjunctiveGraph graph;
  private final MachineSequences shop;
  private final SplittableRandom random;
  private final int[] placeInGoal;

  PathRelinking(DisjunctiveGraph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    shop = new MachineSequences(graph, graph.machines());
    placeInGoal = new int[graph.size + 1];
    placeInGoal[graph.none] = Integer.MAX_VALUE;
  }

  /** The number of pairs on the machines that the two orders run differently, in O(n log n). */
  static long distance(DisjunctiveGraph graph, int[] one, int[] other) {
    int[] seen = new int[graph.machines()];
    int[] place = new int[graph.size];
    for (int op : other) {
      if (graph.machine[op] != NO_MACHINE) {
        place[op] = ++seen[graph.machine[op]];
      }
    }
    int[][] fenwick = new int[graph.machines()][];
    Arrays.setAll(fenwick, machine -> new int[seen[machine] + 1]);
    long crossed = 0;
    for (int i = one.length - 1; i >= 0; i--) {
      int op = one[i];
      if (graph.machine[op] != NO_MACHINE) {
        int[] counts = fenwick[graph.machine[op]];
        for (int node = place[op]; node > 0; node -= node & -node) {
          crossed += counts[node];
        }
        for (int node = place[op]; node < counts.length; node += node & -node) {
          counts[node]++;
        }
      }
    }
    return crossed;
  }

  /** The order after so many swaps toward the goal, which must be at least that far away. */
  int[] walk(int[] from, int[] goal, long swaps, Budget budget) {
    shop.load(from, graph::machineOf);
    for (int i = 0; i < goal.length; i++) {
      placeInGoal[goal[i]] = i;
    }
    for (long done = 0, tries = 1; done < swaps; tries++) {
      int op = random.nextInt(graph.size);
      int next = shop.machineAfter[op];
      if (placeInGoal[next] < placeInGoal[op] && shop.canSwapWithNext(op)) {
        shop.moveBehind(op, next);
        done++;
      }
      if (tries % SWAPS_BETWEEN_CLOCK_READINGS == 0 && budget.isOutOfTime()) {
        break;
      }
    }
    return shop.order.clone();
  }

  /** The order after trying so many swaps at random. */
  int[] shake(int[] from, int swaps) {
    shop.load(from, graph::machineOf);
    for (int i = 0; i < swaps; i++) {
      int op = random.nextInt(graph.size);
      if (shop.machineAfter[op] != graph.none && shop.canSwapWithNext(op)) {
        shop.moveBehind(op, shop.machineAfter[op]);
      }
    }
    return shop.order.clone();
  }
}
