package dev.termin.quote.promise;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.Justification;
import dev.termin.scheduling.timing.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers one quote, once. Other threads may ask for the best promise while it runs. */
public final class PromiseSearch {
  /** Where work may move, the shares of what is left for the two ways to a first answer. */
  private static final double GAP_SHARE = 0.1;

  private static final double ROOM_SHARE = 0.3;

  /** The time to keep back for checking and writing out each operation. */
  private static final Duration FINISHING_PER_OPERATION = Duration.ofNanos(8_000);

  private final RestatedEnquiry restated;
  private final Enquiry enquiry;
  private final Method method;
  private final CpSat cpSat;
  private @Nullable Schedule resumed;
  private volatile @Nullable Scheduler running;
  private volatile boolean triedGaps;

  /**
   * A solver.
   *
   * @param enquiry whose plan breaks no rule
   * @param method of the search that moves work
   */
  public PromiseSearch(Enquiry enquiry, Method method, CpSat cpSat) {
    restated = new RestatedEnquiry(enquiry);
    this.enquiry = restated.searched;
    this.method = method;
    this.cpSat = cpSat;
  }

  /** Why the method cannot take the quote, if it cannot. */
  public static Optional<String> refusal(Enquiry enquiry, Method method, CpSat cpSat) {
    if (method == Method.AUTO) {
      return Optional.empty();
    }
    return enquiry.keepsPlan()
        ? Optional.of("KEEP_PLAN chooses its own method. Use AUTO, or RESEQUENCE.")
        : Scheduler.refusal(MovableShop.of(new RestatedEnquiry(enquiry).searched), method, cpSat);
  }

  /** Makes a search that may move work begin with a valid answer, if the gaps give no better. */
  public void startFrom(Schedule schedule) {
    resumed = restated.fromStated(schedule);
  }

  /** Searches until the earliest end is proved or the budget is over. */
  public Promise solve(Budget budget) {
    return restated.toStated(search(budget));
  }

  private Promise search(Budget budget) {
    if (!enquiry.keepsPlan()) {
      return resequence(budget);
    }
    Instance instance = new Instance(enquiry.model());
    return GapSearch.canTake(instance, enquiry.first())
        ? keepPlan(instance, budget.leaving(FINISHING_PER_OPERATION.multipliedBy(enquiry.last())))
        : answer(start(FixedShop.of(enquiry)).solve(budget));
  }

  private Scheduler start(Model model) {
    Scheduler solver = new Scheduler(model, method, cpSat);
    Optional.ofNullable(resumed).ifPresent(solver::startFrom);
    running = solver;
    return solver;
  }

  /** The best promise so far, if a schedule has been found. */
  public Optional<Promise> bestSoFar() {
    return Optional.ofNullable(running)
        .flatMap(Scheduler::bestSoFar)
        .map(this::answer)
        .map(restated::toStated);
  }

  private Promise keepPlan(Instance instance, Budget budget) {
    GapSearch.Fit fit = fitInto(instance, budget);
    Schedule schedule = fit.schedule();
    if (fit.isImpossible()) {
      return new Promise(
          Status.INFEASIBLE,
          null,
          Double.POSITIVE_INFINITY,
          GapSearch.METHOD,
          new GapConflict(enquiry).find(budget),
          List.of());
    }
    Status found = fit.bound() >= fit.end() ? Status.OPTIMAL : Status.FEASIBLE;
    return new Promise(
        schedule == null ? Status.UNKNOWN : found,
        schedule == null ? null : placed(schedule, budget),
        enquiry.model().grid().time(fit.bound()),
        GapSearch.METHOD,
        List.of(),
        List.of());
  }

  /**
   * The gaps give each operation its first place, which may cost a setup or money, or be too early.
   */
  private Schedule placed(Schedule schedule, Budget budget) {
    Model model = enquiry.model();
    boolean late = model.goal().placement() == Placement.LATE;
    Execution work = late ? null : new Execution(model, schedule);
    if (work != null
        && !model.hasOtherCosts()
        && IntStream.rangeClosed(enquiry.first(), enquiry.last())
            .allMatch(it -> work.setup(it) == 0)) {
      return schedule;
    }
    Stage stage = Stage.ofObjective(new Instance(MovableShop.of(enquiry)));
    return Justification.of(
        stage.next(Criterion.SETUP_TIME, schedule), task -> task >= enquiry.first(), budget);
  }

  private Promise resequence(Budget budget) {
    Model movable = MovableShop.of(enquiry);
    Scheduler solver = start(movable);
    Instance instance = new Instance(movable);
    long end = Instance.OPEN;
    if (GapSearch.canTake(instance, enquiry.first())) {
      GapSearch.Fit fit = fitInto(instance, budget.part(GAP_SHARE));
      Optional.ofNullable(fit.schedule()).ifPresent(solver::startFrom);
      end = fit.end();
      triedGaps = true;
    } else {
      Optional.ofNullable(
              new Scheduler(FixedShop.of(enquiry), Method.LOCAL_SEARCH, CpSat.NONE)
                  .findSchedule(budget.part(GAP_SHARE)))
          .ifPresent(solver::startFrom);
    }
    if (instance.eachHasAMode()) {
      new RoomMaker(enquiry, instance)
          .endingBefore(end, budget.part(ROOM_SHARE))
          .ifPresent(solver::startFrom);
    }
    return answer(solver.solve(budget));
  }

  private GapSearch.Fit fitInto(Instance instance, Budget budget) {
    return GapSearch.fit(
        instance, enquiry.first(), enquiry.plan().schedule(), machine -> true, budget);
  }

  private Promise answer(Solution found) {
    Schedule schedule = found.schedule();
    boolean fromGaps = triedGaps && schedule != null && enquiry.moved(schedule).length == 0;
    return new Promise(
        found.status(),
        schedule,
        Math.max(0, found.lowerBound()),
        fromGaps ? GapSearch.METHOD : found.method(),
        found.conflict().stream()
            .map(
                demand ->
                    enquiry.keepsPlan()
                        ? FixedShop.blocker(enquiry, demand)
                        : MovableShop.blocker(enquiry, demand))
            .toList(),
        found.warnings());
  }
}
