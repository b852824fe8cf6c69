package dev.termin.scheduling;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.explain.Relaxation;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.progress.Concessions;
import dev.termin.scheduling.progress.RemainingWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model, once, whatever its {@link Progress}: first for the fewest {@link Concessions},
 * and then with a {@link Scheduler} for the work that remains. Other threads may ask for the best
 * solution while it runs.
 */
public final class Replanner {
  private static final double SHARE_FOR_CONCESSIONS = 0.25;
  private static final double SHARE_FOR_BLAME = 0.2;

  private final Model stated;
  private final Method method;
  private final CpSat cpSat;
  private final @Nullable RemainingWork remaining;
  private final List<Schedule> starts = new ArrayList<>();
  private volatile @Nullable Scheduler running;

  /** A solver, for a method that {@link #refusal} allows. */
  public Replanner(Model stated, Method method, CpSat cpSat) {
    this.stated = stated;
    this.method = method;
    this.cpSat = cpSat;
    remaining = stated.progress().isNone() ? null : new RemainingWork(stated);
  }

  /** Why the method cannot take the model, if it cannot. */
  public static Optional<String> refusal(Model stated, Method method, CpSat cpSat) {
    boolean asStated = stated.progress().isNone() || method == Method.AUTO;
    return Scheduler.refusal(asStated ? stated : new RemainingWork(stated).model(), method, cpSat);
  }

  /** Makes the search begin with a schedule. One that breaks a rule is ignored. */
  public void startFrom(Schedule schedule) {
    starts.add(remaining == null ? schedule : remaining.fromStated(schedule));
  }

  /** Searches until the objective is proved and the ties are settled, or the budget is over. */
  public Solution solve(Budget budget) {
    Scheduler scheduler =
        new Scheduler(
            remaining == null ? stated : afterConcessions(remaining, budget), method, cpSat);
    starts.forEach(scheduler::startFrom);
    running = scheduler;
    return asStated(scheduler.solve(budget));
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<Solution> bestSoFar() {
    return Optional.ofNullable(running).flatMap(Scheduler::bestSoFar).map(this::asStated);
  }

  private Model afterConcessions(RemainingWork work, Budget budget) {
    Concessions concessions = new Concessions(work);
    if (!concessions.exist()) {
      return work.model();
    }
    Scheduler search = new Scheduler(concessions.priced(), Method.AUTO, CpSat.NONE);
    starts.forEach(search::startFrom);
    search.startFrom(work.model().plannedSchedule());
    Schedule found = search.findSchedule(budget.part(SHARE_FOR_CONCESSIONS));
    Model strict = concessions.unavoidable();
    if (found == null
        || (!Checker.accepts(new Execution(strict, found))
            && failsWithoutFacts(work, strict, budget))) {
      return strict;
    }
    starts.add(found);
    return concessions.madeBy(found);
  }

  /** Limits that clash whatever has happened are the caller's to give up. */
  private boolean failsWithoutFacts(RemainingWork work, Model strict, Budget budget) {
    return Scheduler.provesInfeasible(
        Relaxation.keeping(strict, constraint -> !work.comesFromAFact(constraint)),
        cpSat,
        budget.part(SHARE_FOR_BLAME));
  }

  private Solution asStated(Solution solution) {
    Schedule schedule = solution.schedule();
    return remaining == null
        ? solution
        : new Solution(
            solution.status(),
            schedule == null ? null : remaining.toStated(schedule),
            solution.lowerBound(),
            solution.method(),
            solution.conflict().stream().map(remaining::toStated).distinct().toList(),
            solution.warnings());
  }
}
