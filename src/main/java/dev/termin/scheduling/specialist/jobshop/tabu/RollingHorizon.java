package dev.termin.scheduling.specialist.jobshop.tabu;

import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.timing.MachineSequences;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The order of all operations of a large shop, which each thread improves in a part of its own with
 * a {@link WindowSearch}. Any sequence of a part's operations keeps the whole free of cycles. Once
 * every part has been swept, the order is priced, sorted by time and cut anew. Thread-safe.
 */
public final class RollingHorizon {
  /** From so many operations on, a move of the whole shop costs too much. */
  private static final int LEAST_SIZE = 3_000;

  /** With shorter routes, the queues are so long that the best moves leave any window. */
  private static final int LEAST_ROUTE = 30;

  /** One thread's places in the order, as that was when it got them. */
  @SuppressWarnings("ArrayRecordComponent") // The thread's own copy, and nobody compares these.
  record Part(int round, int worker, int[] order, int from, int to, double threshold) {}

  private final StartPenalties penalties;
  private final Incumbent<int[]> incumbent;
  private final OptimalTiming timing;
  private final int threads;
  private final BitSet swept = new BitSet();
  private final SplittableRandom random = new SplittableRandom(0);
  private int[] order;
  private int round;

  private int offset;

  public RollingHorizon(StartPenalties penalties, Incumbent<int[]> incumbent, int threads) {
    this.penalties = penalties;
    this.incumbent = incumbent;
    this.threads = threads;
    timing = new OptimalTiming(penalties);
    order = penalties.graph.precedenceOrder.clone();
  }

  /** Whether it does better on the shop than a search of the whole. */
  public static boolean suits(Model shop) {
    int size = shop.tasks().size();
    return size >= LEAST_SIZE && size >= LEAST_ROUTE * shop.orders().size();
  }

  /** Goes on from an order, which may miss deadlines. */
  public synchronized void startFrom(int[] first) {
    order = first.clone();
    beginRound();
  }

  /** Offers the order as it stands. */
  public synchronized void offer() {
    incumbent.offer(timing.evaluate(order), Method.LOCAL_SEARCH.name(), order::clone);
  }

  synchronized Part partOf(int worker) {
    return new Part(
        round, worker, order.clone(), cut(worker), cut(worker + 1), incumbent.valueToReach());
  }

  /** Takes some places of a part's order; false if a new round has begun since. */
  synchronized boolean take(Part part, int from, int to) {
    if (part.round != round) {
      return false;
    }
    System.arraycopy(part.order, from, order, from, to - from);
    if (to == part.to) {
      swept.set(part.worker);
    }
    if (swept.cardinality() == threads) {
      beginRound();
    }
    return to < part.to;
  }

  private int cut(int worker) {
    return worker == 0
        ? 0
        : worker == threads
            ? order.length
            : (int) ((long) order.length * worker / threads) + offset;
  }

  private void beginRound() {
    offer();
    DisjunctiveGraph graph = penalties.graph;
    MachineSequences shop = new MachineSequences(graph, graph.machines());
    shop.load(order, graph::machineOf);
    HeadsAndTails paths = new HeadsAndTails(penalties, shop);
    paths.aimAt(incumbent.valueToReach());
    // Any mix of the first and the last starts keeps the sequences, and gives other windows.
    double late = incumbent.best() == null ? 0 : random.nextDouble();
    long[] times = new long[graph.size];
    Arrays.setAll(
        times,
        op ->
            (long) ((1 - late) * (double) (paths.end[op] - graph.duration[op]))
                - (long) (late * (double) paths.tail[op]));
    order = graph.orderBy(times);
    offset = random.nextInt(-order.length / threads / 4, order.length / threads / 4 + 1);
    swept.clear();
    round++;
  }
}
