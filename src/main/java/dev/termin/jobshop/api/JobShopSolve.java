package dev.termin.jobshop.api;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.JobShopSolver;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.run.Solve;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve of a valid job shop. */
final class JobShopSolve implements Solve<JobShopResult> {
  private final JobShop shop;
  private final ShopMethod method;
  private final CpSat cpSat;
  private final ResultMapper results;
  private volatile @Nullable ShopSchedule resumed;
  private volatile @Nullable JobShopSolver running;

  JobShopSolve(MappedShop mapped, ShopMethod method, CpSat cpSat) {
    this.shop = mapped.shop();
    this.method = method;
    this.cpSat = cpSat;
    this.results = new ResultMapper(mapped);
  }

  @Override
  public JobShopResult run(Budget budget) {
    // Made only now, so that a waiting solve holds none of a solver's memory.
    JobShopSolver solver = new JobShopSolver(shop, method, cpSat);
    ShopSchedule start = resumed;
    if (start != null) {
      solver.startFrom(start);
    }
    running = solver;
    return results.map(solver.solve(budget), budget);
  }

  @Override
  public Optional<JobShopResult> bestSoFar(Budget budget) {
    return Optional.ofNullable(running)
        .flatMap(JobShopSolver::bestSoFar)
        .map(solution -> results.map(solution, budget));
  }

  /** A result without a valid schedule of this shop is of no help, and is ignored. */
  @Override
  public void resumeFrom(JobShopResult earlier) {
    results
        .scheduleOf(earlier.schedule())
        .filter(schedule -> ScheduleChecker.violations(shop, schedule).isEmpty())
        .ifPresent(schedule -> resumed = schedule);
  }
}
