package dev.termin.scheduling.specialist.jobshop.tabu;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.specialist.TabuList;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.timing.MachineSequences;
import java.util.SplittableRandom;

/**
 * Improves machine sequences by {@link N7Neighbourhood}, in O(n) a move, for any minimax objective.
 *
 * <p>It aims at the {@link StartWindows} of a threshold just below its best, and lowers the most by
 * which they are overrun. That is a maximum lateness problem whatever the costs are. Once the
 * windows are kept, {@link OptimalTiming} prices the sequences and the aim moves below that. Until
 * the deadlines are met, they are the only windows. Not thread-safe.
 */
final class TabuSearch {
  private static final int LEAST_TENURE = 4;
  private static final int MAX_TENURE = 12;

  private final DisjunctiveGraph graph;
  private final Incumbent<int[]> incumbent;
  private final Method credited;
  private final SplittableRandom random;
  private final OptimalTiming timing;
  private final MachineSequences shop;
  private final HeadsAndTails paths;
  private final TabuList tabu;
  private final N7Neighbourhood moves;
  private final int[] bestOrder;
  private double bestObjective;
  private long overrun;
  private long leastOverrun;
  private boolean unpriced;
  private long movesSinceProgress;

  TabuSearch(
      StartPenalties penalties,
      Incumbent<int[]> incumbent,
      Method credited,
      SplittableRandom random) {
    graph = penalties.graph;
    this.incumbent = incumbent;
    this.credited = credited;
    this.random = random;
    timing = new OptimalTiming(penalties);
    shop = new MachineSequences(graph, graph.machines());
    paths = new HeadsAndTails(penalties, shop);
    tabu = new TabuList(graph.size, graph.slot);
    moves = new N7Neighbourhood(graph, shop, paths, tabu, random);
    bestOrder = new int[graph.size];
  }

  void startFrom(int[] order) {
    shop.load(order, graph::machineOf);
    tabu.clear();
    keepAsBest();
    priceBest();
    movesSinceProgress = 0;
  }

  /**
   * Moves until the turn is over, or so many moves in a row bring nothing.
   *
   * @return true in the second case
   */
  boolean advance(Budget turn, long patience) {
    while (movesSinceProgress < patience && !incumbent.isClosed() && turn.spend(1)) {
      if (moves.makeBest(overrun, leastOverrun, random.nextInt(LEAST_TENURE, MAX_TENURE + 1))) {
        takeStock();
      } else {
        movesSinceProgress += 1 + patience / 10;
      }
    }
    if (unpriced) {
      priceBest();
    }
    return movesSinceProgress >= patience;
  }

  /** The best sequences since the start. */
  Candidate best() {
    long missed = Double.isFinite(bestObjective) ? 0 : leastOverrun;
    return new Candidate(bestOrder.clone(), bestObjective, missed);
  }

  private void takeStock() {
    overrun = paths.overrun();
    if (overrun < leastOverrun) {
      leastOverrun = overrun;
      movesSinceProgress = 0;
      if (overrun <= 0 || !Double.isFinite(bestObjective)) {
        keepAsBest();
        unpriced = overrun <= 0;
      }
    } else {
      movesSinceProgress++;
      // Pricing costs several moves, so it waits for the end of a run of improvements.
      if (unpriced) {
        priceBest();
      }
    }
  }

  private void keepAsBest() {
    System.arraycopy(shop.order, 0, bestOrder, 0, bestOrder.length);
  }

  private void priceBest() {
    bestObjective = timing.evaluate(bestOrder);
    incumbent.offer(bestObjective, credited.name(), bestOrder::clone);
    paths.aimAt(Incumbent.justBelow(bestObjective));
    overrun = paths.overrun();
    leastOverrun = overrun;
    unpriced = overrun <= 0 && bestObjective > timing.floor();
    if (unpriced) {
      keepAsBest();
    }
  }
}
