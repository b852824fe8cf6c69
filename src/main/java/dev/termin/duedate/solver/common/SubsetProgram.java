package dev.termin.duedate.solver.common;

import dev.termin.core.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * What the two exact methods share: dynamic programming over the sets of orders that can run first.
 * A set keeps a list of labels, each a way to run it that no other dominates. Sets are bit masks.
 */
abstract class SubsetProgram {
  static final String METHOD = "Dynamic programming over sets of orders";

  /** The tables for so many orders take up to 32 MB. */
  static final int MAX_ORDERS = 20;

  /** Label 0 ends a list, and is the parent of a first label. */
  static final int NONE = 0;

  /** So many labels take 33 MB. */
  private static final int MAX_LABELS = 1 << 20;

  private static final long BYTES_PER_SET = 32;
  private static final long BYTES_PER_LABEL = 33;
  private static final int VISITS_PER_CHECK = 2048;

  final Instance instance;
  final int all;
  final SetSums work;
  final SetSums earlyRate;
  final SetSums lateRate;
  final int[] predecessors;
  final int[] firstLabel;

  double[] idle = new double[64];
  double[] cost = new double[64];
  double[] date = new double[64];
  int[] parent = new int[64];
  int[] next = new int[64];

  /** The order that a label adds to its parent; −1 for none. */
  byte[] added = new byte[64];

  private final Budget budget;
  private int labels = 1;
  private int visits;
  private boolean givenUp;

  /** The sum of a number per order over any set, from two tables for half the orders each. */
  static final class SetSums {
    private final int lowBits;
    private final double[] low;
    private final double[] high;

    SetSums(double[] values) {
      lowBits = values.length / 2;
      low = table(values, 0, lowBits);
      high = table(values, lowBits, values.length - lowBits);
    }

    private static double[] table(double[] values, int from, int count) {
      double[] sums = new double[1 << count];
      for (int set = 1; set < sums.length; set++) {
        sums[set] = sums[set & (set - 1)] + values[from + Integer.numberOfTrailingZeros(set)];
      }
      return sums;
    }

    double of(int set) {
      return low[set & (low.length - 1)] + high[set >>> lowBits];
    }
  }

  SubsetProgram(Instance instance, int listsPerSet, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    all = (1 << instance.size) - 1;
    work = new SetSums(instance.duration);
    earlyRate = new SetSums(instance.earlyRate);
    lateRate = new SetSums(instance.lateRate);
    predecessors = new int[instance.size];
    for (int order = 0; order < instance.size; order++) {
      for (int before : instance.precedences.predecessors(order)) {
        predecessors[order] |= 1 << before;
      }
    }
    firstLabel = new int[listsPerSet << instance.size];
  }

  /** The best sequence, given a known one; nothing if the budget or the memory runs out. */
  static Optional<int[]> solve(Instance instance, int[] known, Budget budget) {
    if (!budget.reserve(BYTES_PER_SET << instance.size)) {
      return Optional.empty();
    }
    SubsetProgram program =
        instance.dateIsFree
            ? new FreeDateProgram(instance, budget)
            : new GivenDateProgram(instance, budget);
    int label = program.bestLabel(new Timing(instance, known).cost());
    if (program.givenUp) {
      return Optional.empty();
    }
    int[] sequence = label == NONE ? known : program.sequence(label);
    return program.givenUp ? Optional.empty() : Optional.of(sequence);
  }

  /** The best label of all orders, or none if there is nothing to gain on the known cost. */
  abstract int bestLabel(double knownCost);

  /** Whether one label of the set makes the other needless. */
  abstract boolean dominates(int set, int one, int other);

  /** Fills in the sequence of the set of a label that has no parent. */
  void traceFirst(int label, int set, int[] sequence) {}

  private int[] sequence(int last) {
    int[] sequence = new int[instance.size];
    int set = all;
    int label = last;
    for (; parent[label] > NONE; label = parent[label]) {
      if (added[label] >= 0) {
        set ^= 1 << added[label];
        sequence[Integer.bitCount(set)] = added[label];
      }
    }
    traceFirst(label, set, sequence);
    return sequence;
  }

  /** Counts a visit to a set or label, and tells whether the work may go on. */
  final boolean goesOn() {
    if (++visits == VISITS_PER_CHECK) {
      visits = 0;
      givenUp |= !budget.spend(VISITS_PER_CHECK);
    }
    return !givenUp;
  }

  final boolean mayFollow(int set, int order) {
    return (predecessors[order] & ~set) == 0;
  }

  /** For each set, the least cost of the other orders without releases, at a price per work. */
  final double[] costToGo(IntToDoubleFunction priceAfter) {
    double[] toGo = new double[all + 1];
    for (int set = all - 1; set >= 0 && goesOn(); set--) {
      double price = priceAfter.applyAsDouble(set);
      double least = Double.POSITIVE_INFINITY;
      for (int rest = all ^ set; rest != 0; rest &= rest - 1) {
        int order = Integer.numberOfTrailingZeros(rest);
        double total = price * instance.duration[order] + toGo[set | (1 << order)];
        if (total < least && mayFollow(set, order)) {
          least = total;
        }
      }
      toGo[set] = least;
    }
    return toGo;
  }

  /** The price of work after the set, if a date with that price per unit may lie anywhere. */
  final double workPrice(int set) {
    return Math.min(instance.datePrice + earlyRate.of(set), lateRate.of(all ^ set));
  }

  /** Puts a label on one of the set's lists, unless it is dominated there. */
  final void add(int list, double newIdle, double newCost, double newDate, int from, int order) {
    if (labels == idle.length && !grow()) {
      return;
    }
    write(labels, newIdle, newCost, newDate);
    int set = list & all;
    int slot = labels;
    int previous = NONE;
    for (int label = firstLabel[list]; label != NONE; label = next[label]) {
      if (slot == labels && dominates(set, label, labels)) {
        return;
      }
      if (!dominates(set, labels, label)) {
        previous = label;
        continue;
      }
      // The list has not been extended yet, so nothing points to a label that leaves it.
      slot = label;
      if (previous == NONE) {
        firstLabel[list] = next[label];
      } else {
        next[previous] = next[label];
      }
    }
    if (slot == labels) {
      labels++;
    }
    write(slot, newIdle, newCost, newDate);
    parent[slot] = from;
    added[slot] = (byte) order;
    next[slot] = firstLabel[list];
    firstLabel[list] = slot;
  }

  private void write(int label, double newIdle, double newCost, double newDate) {
    idle[label] = newIdle;
    cost[label] = newCost;
    date[label] = newDate;
  }

  private boolean grow() {
    if (labels == MAX_LABELS || !budget.reserve(BYTES_PER_LABEL * labels)) {
      givenUp = true;
      return false;
    }
    idle = Arrays.copyOf(idle, 2 * labels);
    cost = Arrays.copyOf(cost, 2 * labels);
    date = Arrays.copyOf(date, 2 * labels);
    parent = Arrays.copyOf(parent, 2 * labels);
    next = Arrays.copyOf(next, 2 * labels);
    added = Arrays.copyOf(added, 2 * labels);
    return true;
  }
}
