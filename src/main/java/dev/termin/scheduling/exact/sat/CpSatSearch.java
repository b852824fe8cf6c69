package dev.termin.scheduling.exact.sat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.cpsat.CpSat;
import dev.termin.cpsat.CpSat.Outcome;
import dev.termin.cpsat.SatModel;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.SerialGenerator;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lets CP-SAT improve a stage's best schedule, or prove that nothing can. Not thread-safe.
 *
 * <p>With {@link LinearCosts} it minimises, and its bound rises as it goes. With any others it is
 * asked for a schedule inside the windows just below the best, again and again. Its schedules count
 * only once they have passed the checker.
 */
final class CpSatSearch {
  /** On a finer grid CP-SAT would lower a penalty one step at a time, where our timing jumps. */
  private static final long MAX_STEPS_TO_MINIMISE = 10_000_000;

  /** So many runs may fail or bring nothing before CP-SAT is given up. */
  private static final int MAX_FAILURES = 3;

  private static final String METHOD = Method.CP_SAT.name();

  private final CpSat cpSat;
  private final Stage stage;
  private final Instance instance;
  private final Incumbent<Schedule> incumbent;
  private final CommonCalendar calendar;
  private final TimeWindows windows;
  private int failures;

  /** The best objective that the current run was told of, or has found. */
  private double known;

  CpSatSearch(CpSat cpSat, Stage stage) {
    this.cpSat = cpSat;
    this.stage = stage;
    instance = stage.instance;
    incumbent = stage.incumbent;
    calendar = CommonCalendar.of(instance).orElseThrow();
    windows = new TimeWindows(stage.minimax);
  }

  /**
   * Searches until the turn is over, the stage is done, no child is to be had, or another search
   * finds a better schedule, which a run cannot be told of.
   *
   * @return whether a further turn could be of use
   */
  boolean advance(Budget turn, int workers) {
    while (failures < MAX_FAILURES && !stage.isDone() && !turn.isOver()) {
      Incumbent.Found<Schedule> best = incumbent.best();
      double before = best == null ? Double.POSITIVE_INFINITY : best.objective();
      known = before;
      LinearCosts costs = best == null ? null : linearCosts(best);
      Outcome outcome =
          best != null && costs != null
              ? minimise(costs, best, turn, workers)
              : seekBetter(turn, workers);
      if (outcome == Outcome.NOT_RUN || outcome == Outcome.STOPPED) {
        break;
      }
      if (outcome == Outcome.FAILED || incumbent.objective() == before) {
        failures++;
      }
    }
    return failures < MAX_FAILURES;
  }

  private @Nullable LinearCosts linearCosts(Incumbent.Found<Schedule> best) {
    long horizon = horizonAround(best);
    return stage.minimax.anyCanBeEarly() && horizon / instance.step > MAX_STEPS_TO_MINIMISE
        ? null
        : LinearCosts.of(instance, stage.minimax.objective, horizon).orElse(null);
  }

  /** Lower thresholds make early work wait longer, so it is that of the lowest. */
  private long horizonAround(Incumbent.Found<Schedule> best) {
    long last = Arrays.stream(best.schedule().starts()).max().orElse(0);
    return Math.max(
        calendar.time.workBefore(last), calendar.horizon(windows.at(stage.minimax.leastWorst())));
  }

  private Outcome seekBetter(Budget turn, int workers) {
    double threshold = Incumbent.justBelow(known);
    Outcome outcome = Outcome.INFEASIBLE;
    if (windows.at(threshold).leaveEachTaskAMode()) {
      CpSatModel model = new CpSatModel(instance, calendar, windows, calendar.horizon(windows));
      outcome = solve(model, new Progress(model, null), turn, workers);
    }
    if (outcome == Outcome.INFEASIBLE) {
      incumbent.raiseBound(Math.nextUp(threshold));
    }
    return outcome;
  }

  /** The best schedule is part of the model, so that CP-SAT's local searches start from it. */
  private Outcome minimise(
      LinearCosts costs, Incumbent.Found<Schedule> best, Budget turn, int workers) {
    long horizon = horizonAround(best);
    long most = calendar.time.workBefore(costs.unitsOf(best.objective()));
    double bound = Math.max(incumbent.lowerBound(), stage.minimax.leastWorst());
    long least = Math.min(most, calendar.time.workBefore(costs.unitsOf(bound)));
    CpSatModel model = new CpSatModel(instance, calendar, windows.at(best.objective()), horizon);
    SatModel.Variable objective = model.minimise(costs, least, most);
    model.hint(best.schedule());
    Progress progress = new Progress(model, new Minimised(costs, objective));
    Outcome outcome = solve(model, progress, turn, workers);
    if (outcome == Outcome.SOLVED) {
      progress.onBound(progress.lastValue);
    }
    return outcome;
  }

  private Outcome solve(CpSatModel model, Progress progress, Budget turn, int workers) {
    return cpSat.solve(
        model.sat, turn, workers, progress, () -> stage.isDone() || incumbent.objective() < known);
  }

  private record Minimised(LinearCosts costs, SatModel.Variable objective) {}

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
      Schedule schedule = model.read(solution);
      if (stage.offerIfValid(schedule, METHOD)) {
        stage.offerRetimed(schedule, METHOD);
      } else {
        stage.offerIfValid(
            SerialGenerator.build(instance, stage.windows, schedule.starts()), METHOD);
      }
      known = leads ? incumbent.objective() : known;
      if (minimised != null) {
        lastValue = solution.valueOf(minimised.objective);
      }
    }

    @Override
    public void onBound(long bound) {
      if (minimised != null && bound != Long.MIN_VALUE) {
        // Only the makespan is minimised in working time, and its units are ticks.
        double refuted = minimised.costs.thresholdBelow(calendar.time.completes(bound));
        if (refuted >= stage.minimax.leastWorst()) {
          incumbent.raiseBound(stage.minimax.nextThresholdAbove(refuted));
        }
      }
    }
  }
}
