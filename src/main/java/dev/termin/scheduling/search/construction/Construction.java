package dev.termin.scheduling.search.construction;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds good schedules at once, by priority rules or from today's plan. */
public final class Construction {
  /**
   * The windows rank the tasks best at a threshold that can almost be kept. These shares of the way
   * from the least to the worst value so far are tried.
   */
  private static final double[] AIMS = {0, 0.1, 0.4, 0.7, 0.85};

  /** Beyond this, the parallel scheme would spend seconds on looking through queues. */
  private static final double MAX_QUEUE_LOOKS = 1e8;

  private static final double SHARE_FOR_GAPS = 0.2;

  private final Stage stage;
  private final Instance instance;
  private final IncrementalSchedule timed;

  private Construction(Stage stage) {
    this.stage = stage;
    instance = stage.instance;
    timed = new IncrementalSchedule(stage);
  }

  /** A team that only offers schedules from scratch. */
  public static Team team(Stage stage) {
    return new Team() {
      @Override
      public void prepare(Budget budget) {
        new Construction(stage).fromScratch(budget);
      }

      @Override
      public List<Effort> efforts(int worker) {
        return List.of();
      }
    };
  }

  /**
   * Offers today's plan with the new work filled in and its clashes mended, in three ways. Where
   * moves are to be saved, it also brings the best schedule back toward the plan.
   */
  public static void repairPlan(Stage stage, Budget budget) {
    Construction construction = new Construction(stage);
    Incumbent.Found<Schedule> best = stage.incumbent.best();
    if (best != null && stage.criterion == Criterion.MOVES) {
      Schedule aligned = construction.offerAligned(best.schedule());
      construction.offerAligned(ScheduleMerger.merge(stage, aligned, budget));
    }
    construction.offer(SerialGenerator.aroundPlan(stage.instance, stage.windows));
    construction.offer(SerialGenerator.inPlannedSequence(stage.instance, stage.windows));
    if (!stage.isDone() && !budget.isOutOfTime()) {
      construction.offer(SerialGenerator.aroundFilledPlan(stage, budget.part(SHARE_FOR_GAPS)));
    }
  }

  /** The best schedule so far, or else one to search from, which may miss limits. */
  public static Schedule startingPoint(Stage stage) {
    Incumbent.Found<Schedule> best = stage.incumbent.best();
    return best == null
        ? SerialGenerator.aroundPlan(stage.instance, stage.windows)
        : best.schedule();
  }

  private void fromScratch(Budget budget) {
    Penalties values = stage.criterion == Criterion.MINIMAX ? stage.minimax : stage.costs.penalties;
    TimeWindows windows = new TimeWindows(values);
    double least = values.leastWorst();
    if (stage.criterion == Criterion.MINIMAX) {
      least = Math.max(least, stage.incumbent.lowerBound());
    }
    double worst = least;
    for (double aim : AIMS) {
      windows.at(least + aim * (worst - least));
      for (Function<TimeWindows, Schedule> scheme : schemes()) {
        if (offer(scheme.apply(windows)) || offerIfNone()) {
          worst = values.worst(timed.start, timed.end);
        }
        if (stage.isDone() || budget.isOutOfTime()) {
          return;
        }
      }
      if (worst <= least) {
        return;
      }
    }
  }

  /** The same sequences, with each task as near to its planned start as its float allows. */
  private Schedule offerAligned(Schedule valid) {
    offer(valid);
    timed.holdBackToPlan();
    timed.offer();
    return timed.keepsLimits() ? timed.table.toSchedule() : valid;
  }

  private boolean offerIfNone() {
    return stage.incumbent.best() == null && offer(serial(stage.windows));
  }

  private List<Function<TimeWindows, Schedule>> schemes() {
    List<Function<TimeWindows, Schedule>> schemes = new ArrayList<>(List.of(this::serial));
    double looks = (double) instance.taskOf.length * instance.model.orders().size();
    if (looks <= MAX_QUEUE_LOOKS * instance.machines) {
      double[] thrifts =
          instance.has(Feature.SETUPS) ? new double[] {64, 8, 32, 128} : new double[] {8};
      for (double thrift : thrifts) {
        schemes.add(windows -> parallel(windows, thrift));
      }
    }
    return schemes;
  }

  /** The parallel scheme keeps only the plainest time lags, and waits for no producer. */
  private Schedule parallel(TimeWindows windows, double thrift) {
    Schedule draft = ParallelGenerator.build(instance, windows, thrift);
    boolean isSound =
        (instance.lags.isEmpty() && !instance.has(Feature.MATERIALS))
            || Checker.violations(new Execution(instance.model, draft)).stream()
                .allMatch(it -> it.kind() == Violation.Kind.DEADLINE);
    return isSound ? draft : SerialGenerator.following(instance, windows, draft);
  }

  private Schedule serial(TimeWindows windows) {
    return SerialGenerator.build(instance, windows, windows.urgencies());
  }

  private boolean offer(Schedule draft) {
    timed.load(draft);
    return timed.offer();
  }
}
