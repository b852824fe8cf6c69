package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import dev.termin.core.MinHeap;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.Parameters;

/**
 * The best idle times for a sequence in O(n log n), and the best multiplier in a few such passes.
 * For one thread.
 *
 * <p>The idle time before an order never falls along the sequence, and each order has an amount
 * that would put it on time. That is an isotonic regression, solved with a heap of the cost's kinks
 * (Garey, Tarjan and Wilfong, 1988, here with weights). The weight that moves between kinks is a
 * dual solution for every k, so each pass also gives a tangent to the cost, which is convex in k.
 */
final class Timing {
  private static final double ROUNDING = 1e-13;

  /** A plan and its objective. */
  record Timed(DueDatePlan plan, double objective) {
    double multiplier() {
      return plan.parameters().multiplier();
    }
  }

  private final Work work;
  private final MinHeap kinks = new MinHeap();

  // By position in the sequence.
  private final double[] kink;
  private final double[] weight;
  private final double[] packedEnd;
  private final double[] idle;

  private double intercept;
  private double slope;
  private double slopeSize;

  Timing(Work work) {
    this.work = work;
    kink = new double[work.size];
    weight = new double[work.size];
    packedEnd = new double[work.size];
    idle = new double[work.size];
  }

  /** The sequence with its least optimal multiplier, or with a good one if time runs out. */
  Timed best(int[] sequence, double guess, Budget budget) {
    double low = Double.NaN;
    double lowIntercept = 0;
    double lowSlope = Double.NEGATIVE_INFINITY;
    double high = Double.NaN;
    double highIntercept = 0;
    double highSlope = Double.POSITIVE_INFINITY;
    double multiplier = guess;
    double bestMultiplier = guess;
    double bestCost = Double.POSITIVE_INFINITY;
    for (double stride = 0.05 * (guess + 1); ; stride *= 4) {
      double cost = cost(sequence, 0, work.size, multiplier, 0, Double.POSITIVE_INFINITY);
      cost += work.multiplierRate * multiplier;
      bestMultiplier = cost < bestCost ? multiplier : bestMultiplier;
      bestCost = Math.min(bestCost, cost);
      if (work.size > 1000 && budget.isOutOfTime()) {
        return at(sequence, bestMultiplier);
      }
      boolean bracketed = !Double.isNaN(low + high);
      if (bracketed && (slope <= lowSlope || slope >= highSlope)) {
        break;
      }
      if (slope + work.multiplierRate < -ROUNDING * slopeSize) {
        low = multiplier;
        lowIntercept = intercept;
        lowSlope = slope;
      } else if (multiplier == 0) {
        break;
      } else {
        high = multiplier;
        highIntercept = intercept;
        highSlope = slope;
      }
      if (Double.isNaN(low + high)) {
        multiplier = Double.isNaN(high) ? low + stride : Math.max(0, high - stride);
      } else {
        double crossing = (lowIntercept - highIntercept) / (highSlope - lowSlope);
        multiplier = crossing > low ? Math.min(high, crossing) : low;
      }
    }
    return at(sequence, multiplier);
  }

  /** The sequence with its best idle times under the multiplier. */
  Timed at(int[] sequence, double multiplier) {
    double[] starts = new double[work.size];
    double[] ends = new double[work.size];
    cost(sequence, 0, work.size, multiplier, 0, Double.POSITIVE_INFINITY);
    writeEnds(0, work.size, Double.POSITIVE_INFINITY, ends);
    double objective = work.multiplierRate * multiplier;
    double machineFree = 0;
    for (int i = 0; i < work.size; i++) {
      double duration = work.duration[sequence[i]];
      double due = multiplier * duration;
      // A large rate must not be charged for the rounding of a sum.
      ends[i] = Math.max(machineFree, Math.abs(ends[i] - due) <= ROUNDING * due ? due : ends[i]);
      starts[i] = Math.max(machineFree, ends[i] - duration);
      machineFree = ends[i];
      objective += work.cost(sequence[i], ends[i], multiplier);
    }
    Parameters parameters = Parameters.ofMultiplier(multiplier);
    return new Timed(new DueDatePlan(parameters, sequence.clone(), starts, ends), objective);
  }

  /** The least cost of the positions {@code from} to {@code to - 1} between the two times. */
  double cost(int[] sequence, int from, int to, double multiplier, double opens, double closes) {
    kinks.clear();
    intercept = 0;
    slope = 0;
    slopeSize = 0;
    double cost = 0;
    double end = opens;
    for (int i = from; i < to; i++) {
      int order = sequence[i];
      double duration = work.duration[order];
      end += duration;
      packedEnd[i] = end;
      double wanted = multiplier * duration - end;
      double left = work.tardinessRate[order];
      double taken = 0;
      while (left > 0 && !kinks.isEmpty() && kink[kinks.peek()] > wanted) {
        int top = kinks.peek();
        double moved = Math.min(left, weight[top]);
        cost += moved * (kink[top] - wanted);
        addToTangent(moved, end - packedEnd[top], work.duration[sequence[top]] - duration);
        left -= moved;
        taken += moved;
        weight[top] -= moved;
        if (weight[top] == 0) {
          kinks.poll();
        }
      }
      if (wanted <= 0) {
        cost -= left * wanted;
        addToTangent(left, end, -duration);
      } else if (taken + work.earlinessRate[order] > 0) {
        kink[i] = wanted;
        weight[i] = taken + work.earlinessRate[order];
        kinks.add(-Double.doubleToRawLongBits(wanted), i);
      }
      idle[i] = kinks.isEmpty() ? 0 : kink[kinks.peek()];
    }
    double mostIdle = Math.max(0, closes - end);
    while (!kinks.isEmpty() && kink[kinks.peek()] > mostIdle) {
      int top = kinks.poll();
      cost += weight[top] * (kink[top] - mostIdle);
    }
    return cost;
  }

  /** Writes, by position, the ends that the last call of {@link #cost} found. */
  void writeEnds(int from, int to, double closes, double[] ends) {
    double before = Math.max(0, closes - packedEnd[to - 1]);
    for (int i = to - 1; i >= from; i--) {
      before = Math.min(before, idle[i]);
      ends[i] = packedEnd[i] + before;
    }
  }

  private void addToTangent(double moved, double between, double longer) {
    intercept += moved * between;
    slope += moved * longer;
    slopeSize += moved * Math.abs(longer);
  }
}
