package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.RankQueue;
import dev.termin.core.Sorting;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.Lateness;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The schedule that solves 1 | pmtn, prec, r_j | T_max for all values of a rule's parameters at
 * once, in O(n log n + arcs).
 *
 * <p>A due date never falls as the order's <em>basis</em> rises: r + p for equal slack, and p for
 * the other rules. Each order takes the least basis of those that wait for it, and the latest
 * release of those that it waits for. Then the machine always works on the released order of least
 * basis, which keeps the precedences. Without releases and precedences, that is shortest first.
 *
 * <p>Step 1 of Algorithms 7, 9, 10 and 11 of the survey by Gordon, Smotrjaev and Tarasevich,
 * "Scheduling under due date assignment" (2004). It stands in for the O(n²) method of Gordon and
 * Tanaev and of Baker, Lawler, Lenstra and Rinnooy Kan (1983), which also allows costs whose
 * ranking changes with time.
 */
final class PreemptiveSchedule {
  // By rank: least basis first, and equal ones as they arrive, so that they never interrupt.
  private final double[] bases;

  /** The work left, and once that is done the end: one array, to spare a cache miss. */
  private final double[] progress;

  /** Holds ranks until the schedule is complete. */
  private int[] pieceOrders;

  private double[] pieceStarts;
  private double[] pieceEnds;
  private int pieces;

  private double now;

  /** What rounding has added to {@code now} (Kahan), so that long sums still meet a release. */
  private double excess;

  PreemptiveSchedule(OrderBook book, DueDateRule rule) {
    this(
        book,
        IntStream.range(0, book.size())
            .mapToDouble(i -> book.duration(i) + (rule == DueDateRule.SLK ? book.release(i) : 0))
            .toArray(),
        rule != DueDateRule.SLK);
  }

  /** The schedule for just these due dates, which it overwrites. */
  PreemptiveSchedule(OrderBook book, double[] dueDates) {
    this(book, dueDates, false);
  }

  private PreemptiveSchedule(OrderBook book, double[] basis, boolean byDuration) {
    int size = book.size();
    double[] release = new double[size];
    Arrays.setAll(release, book::release);
    int[] arrivals = arrivals(book, basis, release);
    double[] arrivingBases = pick(basis, arrivals);
    bases = arrivingBases.clone();
    int[] arrivalOfRank = Sorting.inPlace(bases);
    int[] orders =
        book.hasReleases() || book.hasPrecedences() ? pick(arrivals, arrivalOfRank) : arrivalOfRank;
    pieceOrders = new int[size];
    pieceStarts = new double[size];
    pieceEnds = new double[size];
    if (book.hasReleases()) {
      progress = new double[size];
      boolean basisIsDuration = byDuration && !book.hasPrecedences();
      double[] durations = basisIsDuration ? arrivingBases : pick(book.durations(), arrivals);
      dispatch(Sorting.places(arrivalOfRank), release, durations);
    } else {
      progress =
          book.hasPrecedences() || !byDuration ? pick(book.durations(), orders) : bases.clone();
      for (int rank = 0; rank < size; rank++) {
        finish(rank);
      }
    }
    if (pieces < pieceOrders.length) {
      resizePieces(pieces);
    }
    pieceOrders = pick(orders, pieceOrders);
  }

  DueDatePlan plan(Parameters parameters) {
    return new DueDatePlan(parameters, pieceOrders, pieceStarts, pieceEnds);
  }

  /** By order. */
  double[] ends() {
    double[] ends = new double[bases.length];
    for (int piece = 0; piece < pieces; piece++) {
      ends[pieceOrders[piece]] = pieceEnds[piece];
    }
    return ends;
  }

  CriticalOrders criticalOrders() {
    return CriticalOrders.among(bases, progress);
  }

  /**
   * Hands bases and releases along the arcs, and lists the orders by release, predecessors first.
   * The releases are left in that sequence.
   */
  private static int[] arrivals(OrderBook book, double[] basis, double[] release) {
    if (!book.hasPrecedences()) {
      return Sorting.inPlace(release);
    }
    PrecedenceGraph graph = book.precedences();
    int[] forwards = graph.topologicalOrder();
    for (int order : forwards) {
      for (int next : graph.successors(order)) {
        release[next] = Math.max(release[next], release[order]);
      }
    }
    for (int place = forwards.length - 1; place >= 0; place--) {
      int order = forwards[place];
      for (int next : graph.successors(order)) {
        basis[order] = Math.min(basis[order], basis[next]);
      }
    }
    System.arraycopy(pick(release, forwards), 0, release, 0, release.length);
    return pick(forwards, Sorting.inPlace(release));
  }

  /** Works off the orders, whose ranks, releases and durations are listed as they arrive. */
  private void dispatch(int[] ranks, double[] releases, double[] durations) {
    RankQueue waiting = new RankQueue(ranks.length);
    int next = 0;
    while (next < ranks.length || !waiting.isEmpty()) {
      if (waiting.isEmpty()) {
        waitUntil(releases[next]);
      }
      // Both margins keep rounding from cutting a sliver off an order.
      double aboutNow = now * (1 + Lateness.ROUNDING);
      for (; next < ranks.length && releases[next] <= aboutNow; next++) {
        waitUntil(releases[next]);
        progress[ranks[next]] = durations[next];
        waiting.add(ranks[next]);
      }
      int running = waiting.least();
      waiting.remove(running);
      double almostDone = (now + progress[running]) * (1 - Lateness.ROUNDING);
      for (; next < ranks.length && releases[next] < almostDone && ranks[next] > running; next++) {
        progress[ranks[next]] = durations[next];
        waiting.add(ranks[next]);
      }
      if (next < ranks.length && releases[next] < almostDone) {
        interrupt(running, releases[next]);
        waiting.add(running);
      } else {
        finish(running);
      }
    }
  }

  private void waitUntil(double time) {
    if (time > now) {
      now = time;
      excess = 0;
    }
  }

  private void interrupt(int rank, double time) {
    progress[rank] -= time - now + excess;
    excess = 0;
    workUntil(rank, time);
  }

  private void finish(int rank) {
    double work = progress[rank] - excess;
    progress[rank] = Math.max(now, now + work);
    excess = progress[rank] - now - work;
    workUntil(rank, progress[rank]);
  }

  private void workUntil(int rank, double time) {
    if (pieces == pieceOrders.length) {
      resizePieces(2 * pieces); // Enough: each release interrupts at most once.
    }
    pieceOrders[pieces] = rank;
    pieceStarts[pieces] = now;
    pieceEnds[pieces++] = time;
    now = time;
  }

  private void resizePieces(int length) {
    pieceOrders = Arrays.copyOf(pieceOrders, length);
    pieceStarts = Arrays.copyOf(pieceStarts, length);
    pieceEnds = Arrays.copyOf(pieceEnds, length);
  }

  private static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }

  private static int[] pick(int[] values, int[] indices) {
    int[] picked = new int[indices.length];
    for (int i = 0; i < indices.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }
}
