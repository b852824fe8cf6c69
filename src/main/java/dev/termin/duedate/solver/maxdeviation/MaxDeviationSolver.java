package dev.termin.duedate.solver.maxdeviation;

import dev.termin.core.Budget;
import dev.termin.core.Sorting;
import dev.termin.core.Status;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.MaxDeviationProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.DueDateSolution;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.Lateness;
import java.util.Arrays;
import java.util.List;

/** Runs the shortest orders first, and quotes by their {@link MinimaxLine}. O(n log n). */
public final class MaxDeviationSolver implements DueDateSolver {
  private static final String METHOD = "Algorithm 12: minimax line";
  private static final String NOTATION = "1 | d_j = kp_j + q | max |L_j|";
  private static final String PROVED =
      "Shortest first is an optimal sequence, and no line lies closer to its ends than this one.";
  private static final String TOO_STEEP =
      "The durations are so nearly equal that the best line is too steep to compute due dates"
          + " from. Round the durations to have the result proved.";

  /** The share of the total work by which rounding may move an optimal due date. */
  private static final double PRECISION = 1e-9;

  private final OrderBook orders;

  public MaxDeviationSolver(MaxDeviationProblem problem) {
    orders = problem.orders();
  }

  @Override
  public DueDateSolution solve(Budget budget) {
    int[] sequence = Sorting.ascending(orders.durations());
    double[] durations = new double[sequence.length];
    Arrays.setAll(durations, place -> orders.duration(sequence[place]));
    double[] starts = new double[sequence.length];
    double[] ends = new double[sequence.length];
    double now = 0;
    for (int place = 0; place < sequence.length; place++) {
      starts[place] = now;
      now += durations[place];
      ends[place] = now;
    }

    MinimaxLine line = MinimaxLine.through(durations, ends);
    Parameters best = Parameters.ofLine(line.multiplier(), line.slack());
    DueDatePlan plan = new DueDatePlan(best, sequence, starts, ends);
    double reached = deviation(best, durations, ends);
    if (reached <= line.deviation() + PRECISION * now) {
      return DueDateSolution.optimal(plan, reached, METHOD, NOTATION, PROVED);
    }
    Parameters level = Parameters.ofLine(0, (ends[0] + now) / 2);
    return new DueDateSolution(
        Status.FEASIBLE,
        deviation(level, durations, ends) <= reached ? plan.with(level) : plan,
        line.deviation(),
        METHOD,
        NOTATION,
        TOO_STEEP,
        List.of());
  }

  private static double deviation(Parameters line, double[] durations, double[] ends) {
    double largest = 0;
    for (int place = 0; place < ends.length; place++) {
      double due = line.multiplier() * durations[place] + line.slack();
      largest = Math.max(largest, Math.abs(Lateness.of(ends[place], due)));
    }
    return largest;
  }
}
