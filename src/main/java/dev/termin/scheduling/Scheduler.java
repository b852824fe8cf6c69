package dev.termin.scheduling;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Score;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.explain.ConflictFinder;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.Justification;
import dev.termin.scheduling.timing.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model, once: first its objective, then each of the ties in turn, and last the
 * placement. Other threads may ask for the best solution while it runs.
 */
public final class Scheduler {
  /** What a result calls today's plan, where that is the schedule. */
  private static final String PLAN = "PLAN";

  private static final System.Logger LOG = System.getLogger(Scheduler.class.getName());

  /** The time to keep back for placing, checking and writing out the schedule. */
  private static final Duration FINISHING_PER_TASK = Duration.ofNanos(8_000);

  private static final Duration FINISHING_PER_DEMAND_OR_LINK = Duration.ofNanos(3_000);
  private static final Duration FINISHING_PER_TARGET = Duration.ofNanos(7_000);

  /** A project's result has each task's slack. With shifts, rows have pieces, dates and waits. */
  private static final Duration FINISHING_PER_SLACK_OR_CALENDAR = Duration.ofNanos(15_000);

  /** What an objective that stays unproved leaves of the time, by the ties that there are. */
  private static final Map<Criterion, Double> SHARE_LEFT_FOR =
      Map.of(
          Criterion.TOTAL_PENALTY,
          0.04,
          Criterion.MOVES,
          0.25,
          Criterion.OTHER_COSTS,
          0.05,
          Criterion.SETUP_TIME,
          0.03);

  /** What a tie may take of the time that is left, if another follows it. */
  private static final double SHARE_OF_TIE = 0.75;

  private final Model model;
  private final Method method;
  private final CpSat cpSat;
  private final Portfolio portfolio;

  /** Null if some task has no mode left. */
  private final @Nullable Stage objective;

  private volatile @Nullable Stage current;

  /** A solver, for a method that {@link #refusal} allows. */
  public Scheduler(Model model, Method method, CpSat cpSat) {
    this.model = model;
    this.method = method;
    this.cpSat = cpSat;
    portfolio = new Portfolio(cpSat);
    Instance instance = new Instance(model);
    objective = instance.eachHasAMode() ? Stage.ofObjective(instance) : null;
    current = objective;
    Schedule plan = model.plannedSchedule();
    if (objective != null && plan.isComplete()) {
      objective.offerIfValid(plan, PLAN);
    }
  }

  /** Why the method cannot take the model, if it cannot. */
  public static Optional<String> refusal(Model model, Method method, CpSat cpSat) {
    if (method == Method.AUTO || method == Method.LOCAL_SEARCH) {
      return Optional.empty();
    }
    Instance instance = new Instance(model);
    Optional<String> reason =
        instance.eachHasAMode()
            ? new Portfolio(cpSat).refusal(Stage.ofObjective(instance), method)
            : Optional.empty();
    return reason.map(words -> words + " Use AUTO.");
  }

  /** Whether it is proved, within the budget, that the model has no schedule. */
  public static boolean provesInfeasible(Model model, CpSat cpSat, Budget budget) {
    Instance instance = new Instance(model);
    if (!instance.eachHasAMode()) {
      return true;
    }
    Stage stage = Stage.ofFeasibility(instance);
    new Portfolio(cpSat).run(stage, Method.AUTO, budget, false);
    return stage.incumbent.status() == Status.INFEASIBLE;
  }

  /** Makes the search begin with a schedule. One that breaks a rule is ignored. */
  public void startFrom(Schedule schedule) {
    if (objective != null && schedule.isComplete()) {
      objective.offerIfValid(schedule, Method.LOCAL_SEARCH.name());
    }
  }

  /** Searches until the objective is proved and the ties are settled, or the budget is over. */
  public Solution solve(Budget budget) {
    Budget searching = budget.leaving(finishingTime());
    if (objective != null) {
      List<Criterion> ties = Criterion.tiesOf(objective.instance);
      minimise(objective, 1 - ties.stream().mapToDouble(SHARE_LEFT_FOR::get).sum(), searching);
      breakTies(objective, ties, searching);
    }
    return bestSoFar().orElseGet(() -> withoutSchedule(searching));
  }

  /** Searches for the objective alone, and gives the best schedule; null if it finds none. */
  public @Nullable Schedule findSchedule(Budget budget) {
    if (objective == null) {
      return null;
    }
    minimise(objective, 1, budget);
    Incumbent.Found<Schedule> best = objective.incumbent.best();
    return best == null ? null : best.schedule();
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<Solution> bestSoFar() {
    Stage stage = current;
    Incumbent.Found<Schedule> best = stage == null ? null : stage.incumbent.best();
    if (objective == null || stage == null || best == null) {
      return Optional.empty();
    }
    Incumbent.Standing<Schedule> standing = objective.incumbent.standing();
    Schedule placed = Justification.of(stage.next(Criterion.SETUP_TIME, best.schedule()));
    Score score = stage.scoreOf(placed);
    if (score.get(Criterion.MOVES.rank()) > model.goal().maxMoves()) {
      placed = best.schedule();
      score = stage.scoreOf(placed);
    }
    double value = score.get(objective.criterion.rank());
    boolean proved = Incumbent.isWithin(value, standing.lowerBound());
    return Optional.of(
        new Solution(
            proved ? Status.OPTIMAL : Status.FEASIBLE,
            placed,
            Math.min(standing.lowerBound(), value),
            credit(placed, Objects.requireNonNull(standing.best()).method()),
            List.of(),
            portfolio.warnings()));
  }

  private void minimise(Stage stage, double share, Budget budget) {

    portfolio.run(stage, method, budget.part(share), false);
    logEnd(stage, budget);
    if (stage.incumbent.status() == Status.UNKNOWN && !budget.isOver() && share < 1) {
      portfolio.run(stage, method, budget, false);
    }
  }

  private void breakTies(Stage first, List<Criterion> ties, Budget budget) {
    Stage stage = first;
    for (int i = 0; i < ties.size() && !budget.isOver(); i++) {
      Incumbent.Found<Schedule> best = stage.incumbent.best();
      if (best == null) {
        return;
      }
      boolean isLast = i == ties.size() - 1;
      stage = stage.next(ties.get(i), best.schedule());
      current = stage;
      portfolio.run(
          stage,
          method == Method.LOCAL_SEARCH ? method : Method.AUTO,
          budget.part(isLast ? 1 : SHARE_OF_TIE),
          first.incumbent.isClosed() || !isLast);
      logEnd(stage, budget);
    }
  }

  private String credit(Schedule schedule, String foundBy) {
    if (schedule.equals(model.plannedSchedule())) {
      return PLAN;
    }
    return foundBy.equals(PLAN) ? Method.LOCAL_SEARCH.name() : foundBy;
  }

  private Solution withoutSchedule(Budget budget) {
    double bound = objective == null ? Double.POSITIVE_INFINITY : objective.incumbent.lowerBound();
    boolean infeasible = bound == Double.POSITIVE_INFINITY;
    return new Solution(
        infeasible ? Status.INFEASIBLE : Status.UNKNOWN,
        null,
        bound,
        (method == Method.AUTO ? portfolio.prover() : method).name(),
        infeasible ? conflictOf(model, cpSat, budget) : List.of(),
        portfolio.warnings());
  }

  /** A few constraints of an infeasible model that cannot all hold. */
  public static List<Constraint> conflictOf(Model model, CpSat cpSat, Budget budget) {
    return ConflictFinder.find(
        model, (relaxed, part) -> provesInfeasible(relaxed, cpSat, part), budget);
  }

  private Duration finishingTime() {
    long further =
        model.links().stream().filter(link -> !link.route()).count()
            + model.tasks().stream()
                .mapToLong(task -> task.first().demands().size() + task.first().uses().size())
                .sum();
    boolean detailed =
        model.machines().isEmpty() || Feature.of(model).contains(Feature.MACHINE_BREAKS);
    long targets = model.tasks().stream().filter(task -> task.target() != null).count();
    return FINISHING_PER_TASK
        .multipliedBy(model.tasks().size())
        .plus(FINISHING_PER_TARGET.multipliedBy(targets))
        .plus(FINISHING_PER_SLACK_OR_CALENDAR.multipliedBy(detailed ? model.tasks().size() : 0))
        .plus(FINISHING_PER_DEMAND_OR_LINK.multipliedBy(further));
  }

  private static void logEnd(Stage stage, Budget budget) {
    LOG.log(
        System.Logger.Level.DEBUG,
        () ->
            "%s ends as %s at %s, bound %s, after %d ms and %d steps"
                .formatted(
                    stage.criterion,
                    stage.incumbent.status(),
                    stage.incumbent.objective(),
                    stage.incumbent.lowerBound(),
                    budget.elapsed().toMillis(),
                    budget.workDone()));
  }
}
