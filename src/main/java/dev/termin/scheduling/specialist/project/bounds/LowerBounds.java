package dev.termin.scheduling.specialist.project.bounds;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * Bounds the makespan from below, cheapest bound first: the critical path, each resource's work,
 * that work under {@link DualFeasibleFunctions}, cliques of {@link Disjunctions}, and a bisection
 * with {@link DestructiveLowerBound}.
 */
public final class LowerBounds {
  /** How many of the heaviest workloads each refutation tests. */
  private static final int KEPT_WORKLOADS = 16;

  private static final int MAX_TASKS_TO_SHAVE = 100;

  private final TaskNetwork network;
  private final Incumbent<long[]> incumbent;
  private final Budget turn;
  private final long[] rest;
  private final List<Workload> heaviest = new ArrayList<>();

  private LowerBounds(TaskNetwork network, Incumbent<long[]> incumbent, Budget turn) {
    this.network = network;
    this.incumbent = incumbent;
    this.turn = turn;
    rest = new long[network.size];
    Arrays.setAll(rest, task -> network.tail[task] - network.duration[task]);
  }

  /**
   * Raises the incumbent's bound, to infinity if the deadlines clash, until the turn is over or
   * nothing more can be proved. The critical path is given in any case. Each task must fit.
   */
  public static void raise(TaskNetwork network, Incumbent<long[]> incumbent, Budget turn) {
    incumbent.raiseBound((double) network.makespan(network.head));
    new LowerBounds(network, incumbent, turn).raiseByResources();
  }

  private void raiseByResources() {
    if (isDone()) {
      return;
    }
    List<ResourceUsers> resources = ResourceUsers.ofScarceResources(network);
    for (int i = 0; i < resources.size() && !isDone(); i++) {
      raiseBy(resources.get(i).workload());
    }
    for (int i = 0; i < resources.size() && !isDone(); i++) {
      raiseByWaste(resources.get(i));
    }
    if (resources.isEmpty() || isDone()) {
      return;
    }
    Disjunctions disjunctions = null;
    if (network.size <= Disjunctions.MAX_TASKS) {
      disjunctions = new Disjunctions(network, resources, turn);
      disjunctions.cliques().stream().takeWhile(clique -> !isDone()).forEach(this::raiseBy);
    }
    bisect(new DestructiveLowerBound(network, resources, disjunctions, heaviest, turn));
  }

  private void raiseByWaste(ResourceUsers users) {
    for (LongToDoubleFunction share : DualFeasibleFunctions.of(users)) {
      if (!isDone()) {
        raiseBy(users.workload(share));
      }
    }
  }

  private void raiseBy(Workload workload) {
    incumbent.raiseBound((double) workload.bound(network.head, rest));
    heaviest.add(workload);
    heaviest.sort(Comparator.comparingDouble(Workload::total).reversed());
    if (heaviest.size() > KEPT_WORKLOADS) {
      heaviest.remove(KEPT_WORKLOADS);
    }
  }

  /** Tries the two ends first: the one would close the search, and the other mostly ends this. */
  private void bisect(DestructiveLowerBound refutation) {
    long unrefuted = (long) Math.min((double) network.horizon, incumbent.objective() - 1);
    if (isDone()) {
      return;
    }
    if (refutation.refutes(unrefuted)) {
      incumbent.raiseBound(
          unrefuted == network.horizon ? Double.POSITIVE_INFINITY : (double) (unrefuted + 1));
      return;
    }
    long bound = (long) incumbent.lowerBound();
    for (long end = bound; bound < unrefuted && !isDone(); end = (bound + unrefuted) >>> 1) {
      if (refutation.refutes(end)) {
        bound = end + 1;
        incumbent.raiseBound((double) bound);
      } else {
        unrefuted = end;
      }
    }
    while (network.size <= MAX_TASKS_TO_SHAVE && !isDone() && refutation.refutesByShaving(bound)) {
      incumbent.raiseBound((double) ++bound);
    }
  }

  private boolean isDone() {
    return incumbent.isClosed() || turn.isOver();
  }
}
