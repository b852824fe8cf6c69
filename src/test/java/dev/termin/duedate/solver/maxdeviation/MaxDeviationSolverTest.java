package dev.termin.duedate.solver.maxdeviation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.duedate.model.CheckedPlan;
import dev.termin.duedate.model.MaxDeviationProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.DueDateSolution;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MaxDeviationSolverTest {
  @Property(seed = "1", tries = 300)
  void matchesEverySequenceAndLineAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = new double[] {1, 0.1, 1e-6, 1e11}[random.nextInt(4)];
    double[] durations =
        random.ints(1 + random.nextInt(6), 1, 3 + random.nextInt(12)).asDoubleStream().toArray();
    double least = leastOverSequences(durations, 0);

    DueDateSolution solution = solve(Arrays.stream(durations).map(p -> p * unit).toArray());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.lowerBound() / unit).isCloseTo(least, within(1e-9));
  }

  @Example
  void takesTheLevelLineWhenAllSlopesAreAsGood() {
    assertThat(solve(4, 4, 4).plan().parameters()).isEqualTo(Parameters.ofLine(0, 8));
    assertThat(solve(5).plan().parameters()).isEqualTo(Parameters.ofLine(0, 5));
  }

  @Example
  void takesTheLeastOfTheOptimalSlopes() {
    // The two orders of duration 2 end at 3 and 5, so every k from 2 to 4 strays by 1.
    assertThat(solve(1, 2, 2).plan().parameters()).isEqualTo(Parameters.ofLine(2, 0));
  }

  @Example
  void quotesANegativeSlack() {
    assertThat(solve(3, 1, 2).plan().parameters()).isEqualTo(Parameters.ofLine(2.5, -1.75));
  }

  @Example
  void claimsNoProofWhenRoundingSpoilsTheLine() {
    DueDateSolution solution = solve(0.3, 0.1 + 0.2);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.lowerBound()).isCloseTo(0, within(1e-12));
  }

  private static DueDateSolution solve(double... durations) {
    MaxDeviationProblem problem = new MaxDeviationProblem(OrderBook.of(durations));
    DueDateSolution solution = new MaxDeviationSolver(problem).solve(Budget.ofSteps(0, 0));
    CheckedPlan checked = new CheckedPlan(problem, solution.plan());
    assertThat(checked.violations()).isEmpty();
    assertThat(solution.lowerBound() == checked.objective())
        .isEqualTo(solution.status() == Status.OPTIMAL);
    return solution;
  }

  private static double leastOverSequences(double[] durations, int fixed) {
    if (fixed == durations.length) {
      return leastOverLines(durations);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int next = fixed; next < durations.length; next++) {
      double[] swapped = durations.clone();
      swapped[fixed] = durations[next];
      swapped[next] = durations[fixed];
      least = Math.min(least, leastOverSequences(swapped, fixed + 1));
    }
    return least;
  }

  /** The best line is level, or parallel to one through two of the points. */
  private static double leastOverLines(double[] durations) {
    double[] ends = durations.clone();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    double least = deviation(durations, ends, 0);
    for (int i = 0; i < ends.length; i++) {
      for (int j = 0; j < i; j++) {
        if (durations[i] > durations[j]) {
          double slope = (ends[i] - ends[j]) / (durations[i] - durations[j]);
          least = Math.min(least, deviation(durations, ends, slope));
        }
      }
    }
    return least;
  }

  private static double deviation(double[] durations, double[] ends, double slope) {
    DoubleSummaryStatistics rest =
        IntStream.range(0, ends.length)
            .mapToDouble(i -> ends[i] - slope * durations[i])
            .summaryStatistics();
    return (rest.getMax() - rest.getMin()) / 2;
  }
}
