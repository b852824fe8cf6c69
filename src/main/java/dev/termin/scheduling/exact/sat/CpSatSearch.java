package dev.termin.scheduling.exact.sat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.cpsat.CpSat;
import dev.termin.cpsat.CpSat.Outcome;
import dev.termin.cpsat.SatModel;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.search.construction.SerialGenerator;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets CP-SAT improve a stage's best schedule, or prove that nothing can. Not thread-safe.
 *
 * <p>With a {@link SumObjective} or {@link LinearCosts} it minimises, and its bound rises as it
 * goes. With any other costs it is asked for a schedule inside the windows just below the best,
 * again and again. Its schedules count only once they have passed the checker, and its proofs only
 * if the {@link Scope} is complete.
 */
final class CpSatSearch {
  /** On a finer grid CP-SAT would lower a penalty one step at a time, where our timing jumps. */
  private static final long MAX_STEPS_TO_MINIMISE = 10_000_000;

  /** So many runs may fail or bring nothing before CP-SAT is given up. */
  private static final int MAX_FAILURES = 3;

  private static final long BYTES_PER_ITEM = 500;
  private static final String METHOD = Method.CP_SAT.name();

  /** What a run minimises, and what a bound on that proves. */
  private record Minimised(SatModel.Variable objective, LongConsumer onBound) {}

  private final CpSat cpSat;
  private final Stage stage;
  private final Instance instance;
  private final Incumbent<Schedule> incumbent;
  private final TimeWindows windows;
  private int failures;
  private boolean tooLarge;
  private long reserved;

  /** The best objective that the current run was told of, or has found. */
  private double known;

  CpSatSearch(CpSat cpSat, Stage stage) {
    this.cpSat = cpSat;
    this.stage = stage;
    instance = stage.instance;
    incumbent = stage.incumbent;
    windows = new TimeWindows(stage.minimax);
  }

  /** Whether it has given up because the model would be too large. */
  boolean isTooLarge() {
    return tooLarge;
  }

  /**
   * Searches until the turn is over, the stage is done, no child is to be had, or another search
   * finds a better schedule, which a run cannot be told of.
   *
   * @return whether a further turn could be of use
   */
  boolean advance(Budget turn, int workers) {
    while (failures < MAX_FAILURES && !tooLarge && !stage.isDone() && !turn.isOver()) {
      Incumbent.Found<Schedule> best = incumbent.best();
      double before = best == null ? Double.POSITIVE_INFINITY : best.objective();
      known = before;
      Outcome outcome = run(best, turn, workers);
      if (outcome == Outcome.NOT_RUN || outcome == Outcome.STOPPED) {
        break;
      }
      if (outcome == Outcome.FAILED || incumbent.objective() == before) {
        failures++;
      }
    }
    return failures < MAX_FAILURES && !tooLarge;
  }

  private Outcome run(Incumbent.@Nullable Found<Schedule> best, Budget turn, int workers) {
    Schedule guide = Construction.startingPoint(stage);
    boolean isMinimax = stage.criterion == Criterion.MINIMAX;

    List<Scope> scopes =
        Scope.of(stage, windows.at(best == null ? TimeWindows.ANY_COST : best.objective()), guide);
    for (Scope scope : scopes) {
      try {
        LinearCosts costs = best != null && isMinimax ? linearCosts(scope) : null;
        if (best == null || (isMinimax && costs == null)) {
          return seekBetter(scope, turn, workers);
        }
        // The best schedule is part of the model, so that CP-SAT's local searches start from it.
        CpSatModel model = new CpSatModel(instance, scope, windows.at(best.objective()));
        model.tasks.hint(best.schedule());
        return solve(
            model,
            costs == null ? minimiseSum(model) : minimiseLargest(model, costs, best),
            turn,
            workers);
      } catch (TooLargeException tryANarrowerScope) {
        turn.spend(1);
      }
    }
    tooLarge = true;
    return Outcome.NOT_RUN;
  }

  private @Nullable LinearCosts linearCosts(Scope scope) {
    return stage.minimax.anyCanBeEarly() && scope.horizon() / instance.step > MAX_STEPS_TO_MINIMISE
        ? null
        : LinearCosts.of(instance, stage.minimax.objective, scope.horizon()).orElse(null);
  }

  private Outcome seekBetter(Scope scope, Budget turn, int workers) {
    double threshold = Incumbent.justBelow(known);
    boolean open = windows.at(threshold).leaveEachTaskAMode();
    Outcome outcome =
        open
            ? solve(new CpSatModel(instance, scope, windows), null, turn, workers)
            : Outcome.INFEASIBLE;
    if (outcome == Outcome.INFEASIBLE && (!open || scope.isComplete())) {
      incumbent.raiseBound(Math.nextUp(threshold));
    }
    return outcome;
  }

  private Minimised minimiseSum(CpSatModel model) {
    SumObjective sum = new SumObjective(model, stage);
    return new Minimised(
        sum.variable, bound -> incumbent.raiseBound(stage.roundUp(sum.costOf(bound))));
  }

  /** Only the makespan is minimised in working time, and its units are ticks. */
  private Minimised minimiseLargest(
      CpSatModel model, LinearCosts costs, Incumbent.Found<Schedule> best) {
    Scope scope = model.scope;
    long most = scope.inModel(costs.unitsOf(best.objective()));
    double floor = Math.max(incumbent.lowerBound(), stage.minimax.leastWorst());
    long least = Math.min(most, scope.inModel(costs.unitsOf(floor)));
    return new Minimised(
        model.minimise(costs, least, most),
        bound -> {
          CommonCalendar compressed = scope.compressed();
          double refuted =
              costs.thresholdBelow(compressed == null ? bound : compressed.time.completes(bound));
          if (refuted >= stage.minimax.leastWorst()) {
            incumbent.raiseBound(stage.minimax.nextThresholdAbove(refuted));
          }
        });
  }

  private Outcome solve(CpSatModel model, @Nullable Minimised minimised, Budget turn, int workers) {
    // What grows with the tasks alone is part of the request's own claim.
    long bytes =
        BYTES_PER_ITEM
            * (model.sat.size() - 8L * instance.taskOf.length - instance.model.links().size());
    if (bytes > reserved && !turn.reserve(bytes - reserved)) {
      throw new TooLargeException();
    }
    reserved = Math.max(reserved, bytes);
    Progress progress = new Progress(model, minimised);
    Outcome outcome =
        cpSat.solve(
            model.sat,
            turn,
            workers,
            progress,
            () -> stage.isDone() || incumbent.objective() < known);
    if (outcome == Outcome.SOLVED) {
      progress.onBound(progress.lastValue);
    }
    return outcome;
  }

  /** Passes a run's reports to the stage. */
  private final class Progress implements CpSat.Listener {
    private final CpSatModel model;
    private final @Nullable Minimised minimised;
    private long lastValue = Long.MIN_VALUE;

    Progress(CpSatModel model, @Nullable Minimised minimised) {
      this.model = model;
      this.minimised = minimised;
    }

    @Override
    public void onSolution(SatModel.Solution solution) {
      boolean leads = incumbent.objective() >= known;
      Schedule schedule = model.tasks.read(solution);
      if (!stage.offerIfValid(schedule, METHOD)) {
        stage.offerIfValid(
            SerialGenerator.build(instance, stage.windows, schedule.starts()), METHOD);
      } else if (stage.criterion == Criterion.MINIMAX) {
        stage.offerRetimed(schedule, METHOD);
      }
      known = leads ? incumbent.objective() : known;
      if (minimised != null) {
        lastValue = solution.valueOf(minimised.objective);
      }
    }

    @Override
    public void onBound(long bound) {
      if (minimised != null && bound != Long.MIN_VALUE && model.scope.isComplete()) {
        minimised.onBound.accept(bound);
      }
    }
  }
}
