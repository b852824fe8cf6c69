package dev.termin.scheduling;

import dev.termin.core.Budget;
import dev.termin.core.Cores;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.progress.RemainingWork;
import dev.termin.scheduling.timing.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Tells when the least worst penalty has spread the lateness: a short search for the least total
 * finds a schedule with far fewer late orders.
 */
public final class LatenessAdvice {
  private static final int FEWEST_LATE_ORDERS = 3;
  private static final double SHARE_OF_TIME = 0.015;
  private static final Duration LEAST_TIME = Duration.ofMillis(40);
  private static final Duration LONGEST_TIME = Duration.ofMillis(500);
  private static final int STEPS_PER_TASK = 500;

  /** A first schedule takes up to this for each task, whatever the budget says. */
  private static final Duration LEAST_TIME_PER_TASK = Duration.ofNanos(8_000);

  /** How many orders are late in the solution, and in a schedule that the search has found. */
  public record Finding(int lateOrders, int lateOrdersUnderTotal) {}

  private final Model model;
  private final Budget budget;
  private final Duration time;

  /** For a solve that is about to begin. */
  public LatenessAdvice(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
    long share = (long) (SHARE_OF_TIME * budget.timeLeft().toNanos());
    long nanos = Math.max(LEAST_TIME.toNanos(), Math.min(LONGEST_TIME.toNanos(), share));
    boolean applies =
        model.objective() == Objective.MAX_PENALTY
            && model.tasks().stream().filter(task -> task.target() != null).count()
                >= FEWEST_LATE_ORDERS
            && LEAST_TIME_PER_TASK.toNanos() * model.tasks().size() <= nanos
            && 4 * nanos <= budget.timeLeft().toNanos();
    time = applies ? Duration.ofNanos(nanos) : Duration.ZERO;
  }

  /** What the solve must leave of its time. */
  public Duration time() {
    return time;
  }

  /** Empty unless at most half as many orders need be late. */
  public Optional<Finding> on(Solution solution) {
    Schedule schedule = solution.schedule();
    if (schedule == null || time.isZero() || budget.isCancelled()) {
      return Optional.empty();
    }
    int late = new Evaluation(model, schedule).lateOrders();
    if (late < FEWEST_LATE_ORDERS) {
      return Optional.empty();
    }
    RemainingWork.Restated remaining = RemainingWork.Restated.of(model, schedule);
    List<Task> unplanned =
        remaining.model().tasks().stream()
            .map(it -> it.with(it.limits(), it.target(), it.pin()))
            .toList();
    Model total =
        remaining
            .model()
            .with(remaining.model().orders(), unplanned)
            .with(Goal.of(Objective.TOTAL_PENALTY));
    Stage stage = Stage.ofObjective(new Instance(total));
    stage.offerIfValid(remaining.schedule(), solution.method());
    long steps = (long) STEPS_PER_TASK * model.tasks().size();
    new Portfolio(CpSat.NONE)
        .run(
            stage,
            Method.LOCAL_SEARCH,
            new Budget(time, steps, budget.seed(), Cores.CALLER),
            false);
    Schedule found = Objects.requireNonNull(stage.incumbent.best()).schedule();
    int fewer = new Evaluation(total, found).lateOrders();
    return 2 * fewer <= late ? Optional.of(new Finding(late, fewer)) : Optional.empty();
  }
}
