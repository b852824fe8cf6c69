package dev.termin.jobshop.api;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.ResultMapper;
import dev.termin.run.Solve;
import dev.termin.scheduling.LatenessAdvice;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve of a valid job shop. */
final class JobShopSolve implements Solve<JobShopResult> {
  private final Model shop;
  private final Method method;
  private final CpSat cpSat;
  private final ResultMapper results;
  private volatile @Nullable Schedule resumed;
  private volatile @Nullable Scheduler running;

  JobShopSolve(MappedShop mapped, Method method, CpSat cpSat) {
    this.shop = mapped.shop();
    this.method = method;
    this.cpSat = cpSat;
    this.results = new ResultMapper(mapped);
  }

  @Override
  public JobShopResult run(Budget budget) {
    // Made only now, so that a waiting solve holds none of a solver's memory.
    Scheduler solver = new Scheduler(shop, method, cpSat);
    Schedule start = resumed;
    if (start != null) {
      solver.startFrom(start);
    }
    running = solver;
    LatenessAdvice advice = new LatenessAdvice(shop, budget);
    Solution solution = solver.solve(budget.leaving(advice.time()));
    return results.map(
        solution, advice.on(solution).map(JobShopSolve::words).stream().toList(), budget);
  }

  @Override
  public Optional<JobShopResult> bestSoFar(Budget budget) {
    return Optional.ofNullable(running)
        .flatMap(Scheduler::bestSoFar)
        .map(solution -> results.map(solution, List.of(), budget));
  }

  /** A result without a valid schedule of this shop is of no help, and is ignored. */
  @Override
  public void resumeFrom(JobShopResult earlier) {
    results.scheduleOf(earlier.schedule()).ifPresent(schedule -> resumed = schedule);
  }

  private static Remark words(LatenessAdvice.Finding finding) {
    return Remark.at(
        Pointer.to("objective"),
        "MAX_PENALTY spreads the lateness over %d orders. A quick try with TOTAL_PENALTY left %d late, though by more."
            .formatted(finding.lateOrders(), finding.lateOrdersUnderTotal()));
  }
}
