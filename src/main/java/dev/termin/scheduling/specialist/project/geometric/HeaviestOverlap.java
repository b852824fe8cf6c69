package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The heaviest set of tasks that can run at one moment, by branch and bound. A set takes at most
 * one task of each chain, which gives the bound. Only for the small projects of {@link
 * OverlapProgram}, which limits the depth of the recursion.
 */
final class HeaviestOverlap {
  /** The work after which a set that is heavy enough ends the search. */
  private static final long PATIENCE = 1000;

  private final Load load;
  private final int[] chainOf;
  private final boolean[][] ordered;

  /** By depth, the tasks that could still join, heaviest first. */
  private final int[][] candidates;

  /** By depth, the most that the candidates from each index on can add. */
  private final double[][] potential;

  private final double[] chainBest;
  private final int[] chosen;
  private final int[] members;
  private int memberCount;
  private double[] weights = {};
  private double weight;
  private double enough;
  private long work;
  private long workLimit;
  private boolean proved;

  HeaviestOverlap(ChainSpace space) {
    TaskNetwork network = space.network;
    load = new Load(network);
    chainOf = new int[network.size];
    for (int place = 0; place < space.places; place++) {
      if (space.task[place] != ChainSpace.END) {
        chainOf[space.task[place]] = space.chain[place];
      }
    }
    ordered = orderedPairs(network);
    candidates = new int[space.width + 1][network.size];
    potential = new double[space.width + 1][network.size];
    chainBest = new double[space.width];
    chosen = new int[space.width];
    members = new int[space.width];
    Arrays.setAll(candidates[0], task -> task);
  }

  /** Searches by the tasks' weights. It may settle for a set that weighs more than enough. */
  void search(double[] weights, double enough, long workLimit) {
    this.weights = weights;
    this.enough = enough;
    this.workLimit = workLimit;
    weight = 0;
    memberCount = 0;
    work = 4L * weights.length;
    proved = true;
    extend(0, sortByWeight(), 0);
  }

  double weight() {
    return weight;
  }

  /** Whether no set is heavier than the one found. */
  boolean isProved() {
    return proved;
  }

  long work() {
    return work;
  }

  double sumOverMembers(double[] byTask) {
    double sum = 0;
    for (int i = 0; i < memberCount; i++) {
      sum += byTask[members[i]];
    }
    return sum;
  }

  /** As a plain table, which the search reads faster than bits. */
  private static boolean[][] orderedPairs(TaskNetwork network) {
    boolean[][] ordered = new boolean[network.size][network.size];
    BitSet[] inSequence = network.inSequenceWith();
    for (int task = 0; task < network.size; task++) {
      boolean[] row = ordered[task];
      inSequence[task].stream().forEach(other -> row[other] = true);
    }
    return ordered;
  }

  /** Sorts by insertion, as the weights change little, and counts the positive ones. */
  private int sortByWeight() {
    int[] tasks = candidates[0];
    int positive = 0;
    for (int i = 0; i < tasks.length; i++) {
      int task = tasks[i];
      int at = i;
      for (; at > 0 && weights[tasks[at - 1]] < weights[task]; at--) {
        tasks[at] = tasks[at - 1];
      }
      tasks[at] = task;
      positive += weights[task] > 0 ? 1 : 0;
    }
    return positive;
  }

  private void extend(int depth, int count, double sum) {
    if (sum > weight) {
      weight = sum;
      memberCount = depth;
      System.arraycopy(chosen, 0, members, 0, depth);
    }
    int[] tasks = candidates[depth];
    Arrays.fill(chainBest, 0);
    double most = 0;
    for (int i = count - 1; i >= 0; i--) {
      most += weights[tasks[i]] - chainBest[chainOf[tasks[i]]];
      chainBest[chainOf[tasks[i]]] = weights[tasks[i]];
      potential[depth][i] = most;
    }
    for (int i = 0; i < count && sum + potential[depth][i] > weight; i++) {
      if (work > workLimit || (weight > enough && work > PATIENCE)) {
        proved = false;
        return;
      }
      int task = tasks[i];
      chosen[depth] = task;
      load.add(task);
      int left = 0;
      for (int j = i + 1; j < count; j++) {
        if (!ordered[task][tasks[j]] && load.admits(tasks[j])) {
          candidates[depth + 1][left++] = tasks[j];
        }
      }
      work += 16 + 4L * (count - i);
      extend(depth + 1, left, sum + weights[task]);
      load.remove(task);
    }
  }
}
