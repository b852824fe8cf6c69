package dev.termin.duedate.solver.maxtardiness;

import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.Lateness;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;

/**
 * The orders of a schedule that some parameters could make the latest: those that end after all
 * orders of a smaller basis. They are numbered by rising basis and end. Number 0 is a dummy with
 * basis and end 0, which is the latest when no order is late.
 */
final class CriticalOrders {
  private static final int BLOCK = 128;

  private final double[] bases;
  private final double[] ends;

  private CriticalOrders(double[] bases, double[] ends) {
    this.bases = bases;
    this.ends = ends;
  }

  /** Picks them from orders that are sorted by basis. */
  static CriticalOrders among(double[] bases, double[] ends) {
    double[] keptBases = new double[bases.length + 1];
    double[] keptEnds = new double[bases.length + 1];
    int last = 0;
    for (int i = 0; i < bases.length; i++) {
      if (ends[i] > keptEnds[last]) {
        last += bases[i] > keptBases[last] ? 1 : 0;
        keptBases[last] = bases[i];
        keptEnds[last] = ends[i];
      }
    }
    return last == bases.length
        ? new CriticalOrders(keptBases, keptEnds)
        : new CriticalOrders(Arrays.copyOf(keptBases, last + 1), Arrays.copyOf(keptEnds, last + 1));
  }

  /** The chosen ones, which include the dummy, numbered anew. */
  CriticalOrders only(BitSet chosen) {
    return new CriticalOrders(
        chosen.stream().mapToDouble(i -> bases[i]).toArray(),
        chosen.stream().mapToDouble(i -> ends[i]).toArray());
  }

  int size() {
    return bases.length;
  }

  double basis(int order) {
    return bases[order];
  }

  double end(int order) {
    return ends[order];
  }

  /** How the tardiness falls with k under due dates k·basis^exponent. */
  TardinessCurve curve(double exponent) {
    double[] work =
        exponent == 1 ? bases : Arrays.stream(bases).map(p -> Math.pow(p, exponent)).toArray();
    return new TardinessCurve(work, ends);
  }

  /** The largest tardiness, if due dates follow from bases by a function that never falls. */
  double maxTardiness(DoubleUnaryOperator due) {
    return lateness(latest(due), due);
  }

  /** The objective of parameters that give such due dates. */
  double cost(MaxTardinessProblem problem, Parameters chosen, DoubleUnaryOperator due) {
    return problem.slackCost().at(chosen.slack())
        + problem.multiplierCost().at(chosen.multiplier())
        + problem.exponentCost().at(chosen.exponent())
        + problem.tardinessRate() * maxTardiness(due);
  }

  /** An order with that tardiness. Skips the blocks that cannot hold one, as powers are slow. */
  int latest(DoubleUnaryOperator due) {
    int latest = 0;
    double most = 0;
    for (int first = BLOCK; first < size(); first += BLOCK) {
      double late = lateness(first, due);
      if (late > most) {
        most = late;
        latest = first;
      }
    }
    for (int first = 0; first < size(); first += BLOCK) {
      int last = Math.min(first + BLOCK, size()) - 1;
      double earliestDue = due.applyAsDouble(bases[first]);
      for (int order = last; order > first && ends[order] - earliestDue > most; order--) {
        double late = lateness(order, due);
        if (late > most) {
          most = late;
          latest = order;
        }
      }
    }
    return latest;
  }

  private double lateness(int order, DoubleUnaryOperator due) {
    return order == 0 ? 0 : Lateness.of(ends[order], due.applyAsDouble(bases[order]));
  }
}
