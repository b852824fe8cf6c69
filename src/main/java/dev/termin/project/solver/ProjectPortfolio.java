package dev.termin.project.solver;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.MemoryLease;
import dev.termin.cpsat.CpSat;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.solver.bounds.LowerBounds;
import dev.termin.project.solver.cpsat.ProjectCpSat;
import dev.termin.project.solver.geometric.GeometricSearch;
import dev.termin.project.solver.network.TaskNetwork;
import dev.termin.project.solver.population.PopulationSearch;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Shares a budget between the project's methods. Every thread searches the population, but the
 * first begins with the proof: the bounds, then the geometric algorithm if the project is narrow or
 * small, then CP-SAT if it is not large.
 */
final class ProjectPortfolio {
  private static final Duration TURN = Duration.ofMillis(10);
  private static final int SCHEDULES_PER_TURN = 500;
  private static final int STATES_PER_TURN = 10_000;

  /** A first look at the population, for an upper bound that makes the proofs short. */
  private static final Duration FIRST_LOOK = Duration.ofMillis(2);

  private static final int NARROW_WIDTH = 6;
  private static final int SMALL_SIZE = 64;
  private static final int MOST_TASKS_FOR_CP_SAT = 500;

  /** A child that dies is replaced, but not for ever. */
  private static final int MOST_CP_SAT_RUNS = 3;

  /** Within this gap a proof is likely enough to give CP-SAT more time. */
  private static final double CLOSE_GAP = 0.05;

  private final TaskNetwork network;
  private final int[][] chains;
  private final Incumbent<long[]> incumbent;
  private final CpSat cpSat;
  private boolean ranOutOfMemory;

  ProjectPortfolio(TaskNetwork network, int[][] chains, Incumbent<long[]> incumbent, CpSat cpSat) {
    this.network = network;
    this.chains = chains;
    this.incumbent = incumbent;
    this.cpSat = cpSat;
  }

  /** Whether the geometric algorithm had to give up. */
  boolean ranOutOfMemory() {
    return ranOutOfMemory;
  }

  /** Runs the method, from the caller's plan if there is one. */
  void run(ProjectMethod method, @Nullable ProjectSchedule plan, Budget budget) {
    if (!network.eachTaskFits()) {
      incumbent.raiseBound(Double.POSITIVE_INFINITY);
      return;
    }
    incumbent.raiseBound((double) network.makespan(network.head));
    PopulationSearch population = new PopulationSearch(network, incumbent, budget);
    if (plan != null) {
      population.follow(plan);
    }
    population.findFirstSchedule();
    if (isDone(budget)) {
      return;
    }
    if (method == ProjectMethod.CP_SAT) {
      int runs = 1;
      while (ProjectCpSat.solve(cpSat, network, incumbent, budget, budget.threads())
              == CpSat.Outcome.FAILED
          && runs < MOST_CP_SAT_RUNS
          && !isDone(budget)) {
        runs++;
      }
    } else if (method == ProjectMethod.GEOMETRIC_DP) {
      PopulationSearch.Worker search = population.worker(0);
      prepareProof(search, budget);
      runGeometric(search, budget, 1, true);
    } else {
      budget.inParallel(
          number -> {
            PopulationSearch.Worker search = population.worker(number);
            if (number == 0) {
              prepareProof(search, budget);
              if (method == ProjectMethod.AUTO) {
                prove(search, budget);
              }
            }
            if (!isDone(budget)) {
              search.advance(budget);
            }
          });
    }
  }

  private void prepareProof(PopulationSearch.Worker search, Budget budget) {
    search.advance(budget.turn(FIRST_LOOK, SCHEDULES_PER_TURN));
    if (!isDone(budget)) {
      LowerBounds.raise(
          network, incumbent, budget.turn(budget.timeLeft().dividedBy(10), STATES_PER_TURN));
    }
  }

  private void prove(PopulationSearch.Worker search, Budget budget) {
    boolean narrow = chains.length <= NARROW_WIDTH;
    if (narrow || network.size <= SMALL_SIZE) {
      runGeometric(search, budget, narrow ? 0.7 : 0.4, budget.threads() == 1);
    }
    // CP-SAT's progress depends on the clock, so a run that must repeat goes without it.
    if (network.size <= MOST_TASKS_FOR_CP_SAT && !budget.hasWorkLimit() && !isDone(budget)) {
      search.advance(budget.part(0.1));
      boolean close = incumbent.lowerBound() >= (1 - CLOSE_GAP) * incumbent.objective();
      if (!isDone(budget)) {
        ProjectCpSat.solve(
            cpSat.withoutWaiting(),
            network,
            incumbent,
            budget.part(close || incumbent.best() == null ? 0.5 : 0.1),
            1);
      }
    }
  }

  /**
   * Runs the geometric algorithm until so much of the budget is used.
   *
   * @param alone no other thread looks for schedules, so this one does now and then
   */
  private void runGeometric(
      PopulationSearch.Worker search, Budget budget, double untilShare, boolean alone) {
    try (MemoryLease memory = new MemoryLease()) {
      GeometricSearch geometric = new GeometricSearch(network, chains, incumbent, memory.bytes());
      while (!isDone(budget) && !ranOutOfMemory && budget.usedShare() < untilShare) {
        geometric.advance(budget.turn(TURN, STATES_PER_TURN));
        ranOutOfMemory = geometric.isOutOfMemory();
        if (alone && !isDone(budget)) {
          search.advance(budget.turn(FIRST_LOOK, SCHEDULES_PER_TURN));
        }
      }
    }
  }

  private boolean isDone(Budget budget) {
    return incumbent.isClosed() || budget.isOver();
  }
}
