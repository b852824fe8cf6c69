package dev.termin.jobshop.solver;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.explain.CriticalPath;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import java.util.List;
import java.util.Optional;

/** Solves one job shop, once. Other threads may ask for the best solution while it runs. */
public final class JobShopSolver {
  private final Model model;
  private final Scheduler scheduler;

  public JobShopSolver(JobShop shop, ShopMethod method, CpSat cpSat) {
    model = ShopTranslation.toModel(shop);
    scheduler = new Scheduler(model, Method.of(method), cpSat);
  }

  /** Why the method cannot take the shop, if it cannot. */
  public static Optional<String> refusal(JobShop shop, ShopMethod method, CpSat cpSat) {
    return Scheduler.refusal(ShopTranslation.toModel(shop), Method.of(method), cpSat);
  }

  /** Makes the search begin with a valid schedule. */
  public void startFrom(ShopSchedule schedule) {
    scheduler.startFrom(ShopTranslation.toModel(schedule));
  }

  /** Searches until the optimum is proved and the ties are settled, or the budget is over. */
  public ShopSolution solve(Budget budget) {
    return translated(scheduler.solve(budget));
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<ShopSolution> bestSoFar() {
    return scheduler.bestSoFar().map(this::translated);
  }

  private ShopSolution translated(Solution solution) {
    Schedule schedule = solution.schedule();
    return new ShopSolution(
        solution.status(),
        ShopTranslation.fromModel(schedule),
        solution.lowerBound(),
        solution.method(),
        schedule == null
            ? List.of()
            : CriticalPath.of(model, schedule, new Evaluation(model, schedule).objective()),
        solution.conflict().stream().map(ShopTranslation::fromModel).toList(),
        solution.warnings());
  }
}
