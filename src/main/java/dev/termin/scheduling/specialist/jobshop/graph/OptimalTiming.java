package dev.termin.scheduling.specialist.jobshop.graph;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;
import static dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph.NEVER;

import dev.termin.core.IntList;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties.Side;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The least maximum penalty of fixed machine sequences, and its critical path: the lower level of
 * Smutnicki, "General job-shop problem with due dates" (1992), section 3.1.
 *
 * <p>The value is the largest {@link StartPenalties#ofPair pair penalty} over all longest paths,
 * formula (25). The paper tries every pair, in O(n²). Here one O(n) pass starts all operations as
 * early as the value found so far allows, formula (27). Only paths to operations that are then too
 * late can raise the value, and a few such passes reach it. In the special cases of section 3.3 two
 * passes always do.
 *
 * <p>Sequences are given as an order of all operations that keeps the precedences. Not thread-safe.
 */
public final class OptimalTiming {
  /** What the costs have in common. */
  enum Case {
    /**
     * P1: one earliness cost and one tardiness cost, so the path with the most lateness decides.
     */
    EQUAL_COSTS,
    /** P2: one earliness cost, so each operation's worst path is the same at every threshold. */
    EQUAL_EARLINESS,
    GENERAL
  }

  private final StartPenalties penalties;
  private final DisjunctiveGraph graph;
  private final Case costCase;
  private final boolean anyCanBeEarly;
  private final int dearestAlone;
  private final double floor;
  private final long[] start;
  private final int[] cause;
  private final int[] origin;
  private final int[] lastOnMachine;
  private double value;
  private int pathFirst;
  private int pathLast;

  public OptimalTiming(StartPenalties penalties) {
    this.penalties = penalties;
    graph = penalties.graph;
    start = new long[graph.size];
    cause = new int[graph.size];
    origin = new int[graph.size];
    lastOnMachine = new int[graph.machines()];
    anyCanBeEarly = operations().anyMatch(this::canBeEarly);
    costCase = classify();
    int dearest = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int op = 0; op < graph.size; op++) {
      double least = penalties.least(op);
      if (least > most) {
        most = least;
        dearest = op;
      }
    }
    dearestAlone = dearest;
    floor = most;
  }

  Case costCase() {
    return costCase;
  }

  /** What the dearest operation would cost alone in the shop: a bound for any sequences. */
  public double floor() {
    return floor;
  }

  /** The least maximum penalty of the sequences; infinity if they break a hard limit. */
  public double evaluate(int[] order) {
    value = floor;
    pathFirst = dearestAlone;
    pathLast = dearestAlone;
    if (costCase == Case.GENERAL) {
      for (double threshold = Double.NEGATIVE_INFINITY;
          value > threshold && Double.isFinite(value); ) {
        threshold = value;
        startAsEarlyAs(order, threshold);
        priceLateOperations();
      }
      return value;
    }
    followPaths(order, op -> graph.release[op]);
    priceLateOperations();
    if (anyCanBeEarly) {
      followPaths(order, op -> canBeEarly(op) ? penalties.firstOnTime(op) : NEVER);
      if (costCase == Case.EQUAL_COSTS) {
        priceLatestOperation();
      } else {
        priceLateOperations();
      }
    }
    return value;
  }

  /**
   * The earliest starts within the threshold, formula (27). The array is reused by the next call.
   */
  public long[] startAsEarlyAs(int[] order, double threshold) {
    followPaths(order, op -> penalties.earliest(op, threshold));
    return start;
  }

  /** The path whose two ends set the value of the sequences, formula (34). */
  public List<Integer> criticalPath(int[] order) {
    evaluate(order);
    followPaths(order, op -> op == pathFirst ? 0 : NEVER);
    IntList path = new IntList();
    for (int op = pathLast; op != graph.none; op = cause[op]) {
      path.add(op);
    }
    path.reverse();
    return IntStream.of(path.toArray()).boxed().toList();
  }

  private void followPaths(int[] order, IntToLongFunction earliest) {
    Arrays.fill(lastOnMachine, graph.none);
    for (int op : order) {
      start[op] = earliest.applyAsLong(op);
      cause[op] = graph.none;
      origin[op] = op;
      waitFor(graph.routeBefore[op], 0, op);
      for (Arc link : graph.arcsInto[op]) {
        waitFor(link.before(), link.lag(), op);
      }
      int machine = graph.machine[op];
      if (machine != NO_MACHINE) {
        waitFor(lastOnMachine[machine], 0, op);
        lastOnMachine[machine] = op;
      }
    }
  }

  private void waitFor(int before, long lag, int op) {
    if (before != graph.none && start[before] != NEVER) {
      long ready = start[before] + graph.duration[before] + lag;
      if (ready > start[op]) {
        start[op] = ready;
        cause[op] = before;
        origin[op] = origin[before];
      }
    }
  }

  private void priceLateOperations() {
    for (int op = 0; op < graph.size; op++) {
      if (start[op] != NEVER && penalties.lateAt(op, start[op]) > value) {
        pricePathTo(op);
      }
    }
  }

  private void priceLatestOperation() {
    int latest = graph.none;
    long most = NEVER;
    for (int op = 0; op < graph.size; op++) {
      if (start[op] != NEVER && canBeLate(op) && start[op] - penalties.lastOnTime(op) > most) {
        most = start[op] - penalties.lastOnTime(op);
        latest = op;
      }
    }
    if (latest != graph.none) {
      pricePathTo(latest);
    }
  }

  private void pricePathTo(int op) {
    double price = penalties.ofPair(origin[op], op, start[op] - start[origin[op]]);
    if (price > value) {
      value = price;
      pathFirst = origin[op];
      pathLast = op;
    }
  }

  private Case classify() {
    if (!alike(operations().filter(this::canBeEarly).mapToObj(penalties::earlySide).toList())) {
      return Case.GENERAL;
    }
    boolean equalCosts =
        anyCanBeEarly
            && operations().allMatch(op -> graph.lastStart[op] == graph.horizon)
            && alike(operations().filter(this::canBeLate).mapToObj(penalties::lateSide).toList());
    return equalCosts ? Case.EQUAL_COSTS : Case.EQUAL_EARLINESS;
  }

  /** Whether the sides differ only by a whole number of steps. */
  private boolean alike(List<Side> sides) {
    long step = penalties.grid.step();
    return sides.stream()
        .map(side -> side.anchoredAt(Math.floorMod(side.anchor(), step)))
        .distinct()
        .skip(1)
        .findAny()
        .isEmpty();
  }

  private boolean canBeEarly(int op) {
    return penalties.firstOnTime(op) > graph.release[op];
  }

  private boolean canBeLate(int op) {
    return !penalties.lateSide(op).isConstant();
  }

  private IntStream operations() {
    return IntStream.range(0, graph.size);
  }
}
