package dev.termin.scheduling.specialist.project.bounds;

import dev.termin.core.Budget;
import dev.termin.core.Sorting;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The pairs of tasks that cannot overlap, as one bit for each pair. */
final class Disjunctions {
  /** Larger projects go without, because the pairs would cost more than they prove. */
  static final int MAX_TASKS = 2_000;

  private static final int MAX_SEEDS = 128;

  private final TaskNetwork network;

  /** For each task, those that a resource keeps apart from it, though no precedence does. */
  private final BitSet[] rivals;

  /** For each task, those that a resource or a path of precedences keeps apart from it. */
  private final BitSet[] apart;

  /** Finds the pairs, or some of them if the time runs out. */
  Disjunctions(TaskNetwork network, List<ResourceUsers> resources, Budget budget) {
    this.network = network;
    rivals = new BitSet[network.size];
    Arrays.setAll(rivals, task -> new BitSet());
    for (int i = 0; i < resources.size() && !budget.isOutOfTime(); i++) {
      addRivals(resources.get(i));
    }
    apart = network.inSequenceWith();
    for (int task = 0; task < network.size; task++) {
      rivals[task].clear(task);
      rivals[task].andNot(apart[task]);
      apart[task].or(rivals[task]);
    }
  }

  /** The caller must not change the set. */
  BitSet rivalsOf(int task) {
    return rivals[task];
  }

  /** Sets of tasks of which no two overlap, each grown greedily from one of the longest tasks. */
  List<Workload> cliques() {
    int[] longestFirst = Sorting.ascending(Arrays.stream(network.duration).map(d -> -d).toArray());
    int[] mostRivalsFirst =
        Sorting.ascending(Arrays.stream(rivals).mapToLong(set -> -set.cardinality()).toArray());
    Set<BitSet> seen = new HashSet<>();
    List<Workload> cliques = new ArrayList<>();
    for (int i = 0; i < Math.min(network.size, MAX_SEEDS); i++) {
      for (int[] order : List.of(longestFirst, mostRivalsFirst)) {
        BitSet clique = grow(longestFirst[i], order);
        if (seen.add(clique)) {
          double[] work = clique.stream().mapToDouble(t -> (double) network.duration[t]).toArray();
          cliques.add(new Workload(clique.stream().toArray(), work));
        }
      }
    }
    return cliques;
  }

  /** A set of which no two overlap: the seed, and then every task in the order that can join. */
  BitSet grow(int seed, int[] order) {
    BitSet clique = new BitSet();
    clique.set(seed);
    BitSet possible = (BitSet) apart[seed].clone();
    for (int task : order) {
      if (possible.get(task) && network.duration[task] > 0) {
        clique.set(task);
        possible.and(apart[task]);
      }
    }
    return clique;
  }

  /** The more a task needs, the more of the largest users it excludes. */
  private void addRivals(ResourceUsers users) {
    int[] byAmount = Sorting.ascending(users.amounts);
    BitSet excluded = new BitSet();
    int largest = byAmount.length - 1;
    for (int user : byAmount) {
      while (largest >= 0
          && users.amounts[user] + users.amounts[byAmount[largest]] > users.capacity) {
        excluded.set(users.tasks[byAmount[largest--]]);
      }
      rivals[users.tasks[user]].or(excluded);
    }
  }
}
