package dev.termin.planning;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.run.Solve;
import dev.termin.run.SolveResult;
import dev.termin.scheduling.LatenessAdvice;
import dev.termin.scheduling.Replanner;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a valid shop or project.
 *
 * @param <R> the result record
 */
public final class ScheduleSolve<R extends SolveResult> implements Solve<R> {
  /** Translates between solutions and results. */
  public interface Results<R> {
    /** Throws rather than let a schedule leave that breaks a rule. */
    R map(Solution solution, List<Remark> advice, Budget budget);

    /** The schedule that a result stands for, unchecked; empty if it has none of this model. */
    Optional<Schedule> scheduleOf(R result);
  }

  private record Running<R>(Replanner solver, Results<R> results) {}

  private final Model model;
  private final Method method;
  private final CpSat cpSat;
  private final Supplier<Results<R>> results;
  private volatile @Nullable R resumed;
  private volatile @Nullable Running<R> running;

  /** Throws if the method cannot take the model. */
  public ScheduleSolve(Model model, Method method, CpSat cpSat, Supplier<Results<R>> results) {
    Faults faults = new Faults();
    Replanner.refusal(model, method, cpSat)
        .ifPresent(reason -> faults.add(SolveOptions.METHOD, reason));
    faults.throwIfAny();
    this.model = model;
    this.method = method;
    this.cpSat = cpSat;
    this.results = results;
  }

  @Override
  public R run(Budget budget) {
    // Made only now, so that a waiting solve holds none of a solver's memory.
    Running<R> now = new Running<>(new Replanner(model, method, cpSat), results.get());
    Optional.ofNullable(resumed).flatMap(now.results::scheduleOf).ifPresent(now.solver::startFrom);
    resumed = null;
    running = now;
    LatenessAdvice advice = new LatenessAdvice(model, budget);
    Solution solution = now.solver.solve(budget.leaving(advice.time()));
    return now.results.map(
        solution, advice.on(solution).map(this::words).stream().toList(), budget);
  }

  @Override
  public Optional<R> bestSoFar(Budget budget) {
    return Optional.ofNullable(running)
        .flatMap(
            now ->
                now.solver
                    .bestSoFar()
                    .map(solution -> now.results.map(solution, List.of(), budget)));
  }

  /** A result without a valid schedule of this model is of no help, and is ignored. */
  @Override
  public void resumeFrom(R earlier) {
    resumed = earlier;
  }

  private Remark words(LatenessAdvice.Finding finding) {
    return Remark.at(
        Pointer.to("objective"),
        "MAX_PENALTY spreads the lateness over %d %s. A quick try with TOTAL_PENALTY left %d late, though by more."
            .formatted(
                finding.lateOrders(),
                model.machines().isEmpty() ? "tasks" : "orders",
                finding.lateOrdersUnderTotal()));
  }
}
