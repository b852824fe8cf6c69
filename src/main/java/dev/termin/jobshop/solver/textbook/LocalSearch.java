package dev.termin.jobshop.solver.textbook;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.solver.common.ShopMethod;
import java.util.SplittableRandom;

/**
 * One thread's share of the local search. It runs a {@link TabuSearch} until that stalls, gives the
 * result to the {@link ElitePool}, and starts again between two of the pool's members. The scheme
 * follows Peng, Lü and Cheng (2015). Not thread-safe.
 */
final class LocalSearch {
  private static final int PATIENCE = 5_000;

  /** After fewer swaps than this, the tabu search would fall back to the member that it left. */
  private static final int FEWEST_SWAPS = 10;

  private final ShopGraph graph;
  private final ElitePool pool;
  private final Budget wholeBudget;
  private final SplittableRandom random;
  private final TabuSearch search;
  private final PathRelinking relinking;
  private final int[] firstOrder;

  LocalSearch(
      Penalties penalties,
      Incumbent<int[]> incumbent,
      ShopMethod credited,
      ElitePool pool,
      int[] firstOrder,
      Budget wholeBudget,
      SplittableRandom random) {
    this.graph = penalties.graph;
    this.pool = pool;
    this.firstOrder = firstOrder;
    this.wholeBudget = wholeBudget;
    this.random = random;
    search = new TabuSearch(penalties, incumbent, credited, random);
    relinking = new PathRelinking(graph, random);
    search.startFrom(firstOrder);
  }

  /** Searches until the turn is over or the optimum is proved. */
  void advance(Budget turn) {
    while (search.advance(turn, PATIENCE)) {
      pool.add(search.best(), wholeBudget.usedShare());
      search.startFrom(nextStart());
    }
  }

  private int[] nextStart() {
    if (!pool.isFull()) {
      return relinking.shake(firstOrder, 2 * graph.size);
    }
    ElitePool.Parents parents = pool.pick(random);
    long swaps = (long) (parents.distance() * random.nextDouble(0.3, 0.5));
    int[] between =
        relinking.walk(parents.from().order(), parents.toward().order(), swaps, wholeBudget);
    return swaps < FEWEST_SWAPS ? relinking.shake(between, graph.size / 4 + 1) : between;
  }
}
