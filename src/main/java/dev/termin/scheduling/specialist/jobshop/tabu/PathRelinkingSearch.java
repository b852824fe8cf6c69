package dev.termin.scheduling.specialist.jobshop.tabu;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import java.util.SplittableRandom;

/**
 * One thread's share of the local search. It runs a {@link TabuSearch} until that stalls, gives the
 * result to the {@link ElitePool}, and starts again between two of the pool's members, or near one.
 * The scheme follows Peng, Lü and Cheng, "A tabu search/path relinking algorithm to solve the job
 * shop scheduling problem" (2015). Not thread-safe.
 */
public final class PathRelinkingSearch {
  /**
   * A run ends after so many moves without progress for each pair of operations. A large shop makes
   * headway for long before any of it shows, and a small one gains more from a new start.
   */
  private static final double PATIENCE_PER_PAIR = 0.06;

  private static final int LEAST_PATIENCE = 1_000;

  /** How many runs begin with an {@link OrderShift} rather than between two members. */
  private static final double SHIFTED_SHARE = 0.3;

  private static final int SHIFTS_TO_A_NEW_MEMBER = 4;

  /** After fewer swaps than this, the tabu search would fall back to the member that it left. */
  private static final int FEWEST_SWAPS = 10;

  private final DisjunctiveGraph graph;
  private final ElitePool pool;
  private final Budget wholeBudget;
  private final SplittableRandom random;
  private final TabuSearch search;
  private final PathRelinking relinking;
  private final OrderShift orderShift;
  private final long patience;

  public PathRelinkingSearch(
      StartPenalties penalties,
      Incumbent<int[]> incumbent,
      Method credited,
      ElitePool pool,
      int[] firstOrder,
      Budget wholeBudget,
      SplittableRandom random) {
    this.graph = penalties.graph;
    this.pool = pool;
    this.wholeBudget = wholeBudget;
    this.random = random;
    search = new TabuSearch(penalties, incumbent, credited, random);
    relinking = new PathRelinking(graph, random);
    orderShift = new OrderShift(penalties, random);
    patience = Math.max(LEAST_PATIENCE, (long) (PATIENCE_PER_PAIR * graph.size * graph.size));
    search.startFrom(firstOrder);
  }

  /** Searches until the turn is over or the optimum is proved. */
  public void advance(Budget turn) {
    while (search.advance(turn, patience)) {
      pool.add(search.best(), wholeBudget.usedShare());
      search.startFrom(nextStart());
    }
  }

  private int[] nextStart() {
    if (!pool.isFull()) {
      return orderShift.apply(search.best(), SHIFTS_TO_A_NEW_MEMBER);
    }
    ElitePool.Parents parents = pool.pick(random);
    if (random.nextDouble() < SHIFTED_SHARE) {
      return orderShift.apply(parents.from(), random.nextInt(1, 3));
    }
    long swaps = (long) (parents.distance() * random.nextDouble(0.3, 0.5));
    int[] between =
        relinking.walk(parents.from().order(), parents.toward().order(), swaps, wholeBudget);
    return swaps < FEWEST_SWAPS ? relinking.shake(between, graph.size / 4 + 1) : between;
  }
}
