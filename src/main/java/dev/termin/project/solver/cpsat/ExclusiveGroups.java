package dev.termin.project.solver.cpsat;

import dev.termin.core.Sorting;
import dev.termin.project.solver.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds groups of tasks of which no two can overlap, for a mix of reasons: different resources, and
 * precedences. Each group acts as one machine, which CP-SAT does not see in any single resource.
 * Greedy, longest task first, in O(n² · resources).
 */
final class ExclusiveGroups {
  private static final int MOST_TASKS = 300;
  private static final int MOST_GROUPS = 8;

  private ExclusiveGroups() {}

  /** Only groups that last longer than the critical path: shorter ones seldom prune. */
  static List<int[]> of(TaskNetwork network) {
    if (network.size > MOST_TASKS) {
      return List.of();
    }
    BitSet[] excluded = exclusions(network);
    int[] longestFirst = Sorting.ascending(Arrays.stream(network.duration).map(d -> -d).toArray());
    long criticalPath = Arrays.stream(network.tail).max().orElse(0);
    List<int[]> groups = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int seed : longestFirst) {
      if (!covered.get(seed) && network.duration[seed] > 0 && groups.size() < MOST_GROUPS) {
        BitSet group = growFrom(seed, longestFirst, excluded, network);
        if (group.stream().mapToLong(task -> network.duration[task]).sum() > criticalPath) {
          groups.add(group.stream().toArray());
          covered.or(group);
        }
      }
    }
    return groups;
  }

  private static BitSet growFrom(int seed, int[] order, BitSet[] excluded, TaskNetwork network) {
    BitSet group = new BitSet();
    group.set(seed);
    BitSet candidates = (BitSet) excluded[seed].clone();
    for (int task : order) {
      if (candidates.get(task) && network.duration[task] > 0) {
        group.set(task);
        candidates.and(excluded[task]);
      }
    }
    return group;
  }

  /** For each task, those that cannot run beside it. */
  private static BitSet[] exclusions(TaskNetwork network) {
    BitSet[] excluded = new BitSet[network.size];
    for (int task : network.order) {
      excluded[task] = new BitSet();
      for (int before : network.precedences.predecessors(task)) {
        excluded[task].set(before);
        excluded[task].or(excluded[before]);
      }
    }
    for (int task = 0; task < network.size; task++) {
      long[] left = network.capacity.clone();
      for (int i = 0; i < network.resources[task].length; i++) {
        left[network.resources[task][i]] -= network.amounts[task][i];
      }
      for (int other = 0; other < network.size; other++) {
        if (other != task && (excluded[task].get(other) || !fits(other, left, network))) {
          excluded[task].set(other);
          excluded[other].set(task);
        }
      }
    }
    return excluded;
  }

  private static boolean fits(int task, long[] left, TaskNetwork network) {
    for (int i = 0; i < network.resources[task].length; i++) {
      if (network.amounts[task][i] > left[network.resources[task][i]]) {
        return false;
      }
    }
    return true;
  }
}
