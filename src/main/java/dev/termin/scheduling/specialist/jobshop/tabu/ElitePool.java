package dev.termin.scheduling.specialist.jobshop.tabu;

import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The good and different schedules that the threads of a local search share. Thread-safe.
 *
 * <p>Members must keep a distance from each other that shrinks to nothing as the budget runs out,
 * so the search is broad at first and narrow in the end, however long it lasts (Constantino and
 * Segura, 2022).
 */
public final class ElitePool {
  private static final int MAX_MEMBERS = 30;

  /**
   * The pool grows for this share of the budget, so a large shop gets few members and long runs.
   */
  private static final double FILLING_SHARE = 0.07;

  /** The distance to keep at first, as a share of the first members' mean distance. */
  private static final double SPREAD = 0.5;

  /** Two members to search between. */
  record Parents(Candidate from, Candidate toward, long distance) {}

  private final DisjunctiveGraph graph;
  private final List<Candidate> members = new ArrayList<>();
  private final List<List<Long>> distances = new ArrayList<>();
  private double firstSpread = -1;

  public ElitePool(DisjunctiveGraph graph) {
    this.graph = graph;
  }

  /** Whether the pool has stopped growing. */
  synchronized boolean isFull() {
    return firstSpread >= 0;
  }

  synchronized void add(Candidate candidate, double usedShare) {
    List<Long> row = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      long distance = PathRelinking.distance(graph, candidate.order(), members.get(i).order());
      row.add(distance);
      distances.get(i).add(distance);
    }
    row.add(0L);
    members.add(candidate);
    distances.add(row);
    if (isFull()) {
      remove(weakest(Math.max(1, SPREAD * firstSpread * (1 - usedShare))));
    } else if (members.size() >= MAX_MEMBERS
        || (members.size() >= 3 && usedShare >= FILLING_SHARE)) {
      firstSpread =
          distances.stream().flatMap(List::stream).mapToLong(Long::longValue).average().orElse(0);
    }
  }

  synchronized Parents pick(SplittableRandom random) {
    int from = random.nextInt(members.size());
    int toward = (from + 1 + random.nextInt(members.size() - 1)) % members.size();
    return new Parents(members.get(from), members.get(toward), distances.get(from).get(toward));
  }

  /** The worse of the two closest members if they are too close, and otherwise the worst. */
  private int weakest(double leastDistance) {
    int worst = 0;
    int crowded = -1;
    double closest = leastDistance;
    for (int i = 0; i < members.size(); i++) {
      if (members.get(worst).isBetterThan(members.get(i))) {
        worst = i;
      }
      for (int j = 0; j < i; j++) {
        if (distances.get(i).get(j) < closest) {
          closest = distances.get(i).get(j);
          crowded = members.get(j).isBetterThan(members.get(i)) ? i : j;
        }
      }
    }
    return crowded >= 0 ? crowded : worst;
  }

  private void remove(int index) {
    members.remove(index);
    distances.remove(index);
    distances.forEach(row -> row.remove(index));
  }
}
