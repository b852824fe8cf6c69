package dev.termin.scheduling.progress;

import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The limits of {@link RemainingWork} that give way where they must: the frozen zone, and what
 * facts can make impossible. A search on the {@link #priced} model finds how few must.
 */
public final class Concessions {
  /** What a missed limit costs, where a move of frozen work costs 1. */
  private static final double PRICE_OF_A_LIMIT = 10;

  private final Model model;
  private final Progress progress;

  public Concessions(RemainingWork remaining) {
    model = remaining.model();
    progress = remaining.progress();
  }

  /** Whether anything could give way. */
  public boolean exist() {
    return model.links().stream().anyMatch(this::mayStretch)
        || IntStream.range(0, model.tasks().size())
            .anyMatch(task -> mayMove(task) || mayBeLate(task));
  }

  /** The model in which these limits are costs, and nothing else is. */
  public Model priced() {
    Map<Integer, Link> waits = new HashMap<>();
    model.links().stream()
        .filter(this::mayStretch)
        .forEach(
            link ->
                waits.merge(
                    link.after(),
                    link,
                    (one, other) -> lastMoment(one) <= lastMoment(other) ? one : other));
    long work = model.tasks().stream().mapToLong(task -> task.first().duration()).sum();
    // The rate makes a limit that is lost be missed by little.
    Cost missing =
        new PowerCost(PRICE_OF_A_LIMIT, model.grid().ticksPerUnit() / (1.0 + (double) work), 1);
    return new Model(
        model.grid(),
        new Goal(Objective.TOTAL_COST, Placement.EARLY, new MoveCost(1, 0)),
        model.machines().stream()
            .map(
                it ->
                    new Machine(
                        it.id(),
                        it.sequence(),
                        it.calendar(),
                        it.downtime(),
                        it.setups(),
                        0,
                        it.unit()))
            .toList(),
        model.resources(),
        model.materials(),
        model.orders().stream()
            .map(it -> new Order(it.id(), it.first(), it.last(), it.limits()))
            .toList(),
        IntStream.range(0, model.tasks().size())
            .mapToObj(task -> priced(task, waits.get(task), missing))
            .toList(),
        model.links().stream()
            .map(link -> mayStretch(link) ? link.withLags(link.lag(), Link.NO_MAX_LAG) : link)
            .toList());
  }

  /**
   * The model in which each limit gives way just as far as in the schedule, which may lack tasks.
   */
  public Model madeBy(Schedule schedule) {
    Execution work = new Execution(model, schedule);
    return with(
        IntStream.range(0, model.tasks().size()).mapToObj(task -> madeBy(work, task)).toList(),
        model.links().stream()
            .map(
                link ->
                    mayStretch(link) && schedule.has(link.after())
                        ? link.withLags(
                            link.lag(),
                            Math.max(
                                link.maxLag(),
                                (link.type().toEnd
                                        ? work.end(link.after())
                                        : work.start(link.after()))
                                    - work.end(link.before())))
                        : link)
            .toList());
  }

  /** The model in which only what time has passed by gives way, and the frozen zone. */
  public Model unavoidable() {
    return with(
        IntStream.range(0, model.tasks().size())
            .mapToObj(
                index -> {
                  Task task = model.tasks().get(index);
                  Plan pin = task.pin();
                  return pin != null && mayMove(index) && pin.start() < progress.now()
                      ? task.with(task.limits(), task.target(), pin.pinned(false))
                      : task;
                })
            .toList(),
        model.links().stream()
            .map(link -> mayStretch(link) ? link.withLags(link.lag(), Link.NO_MAX_LAG) : link)
            .toList());
  }

  private Task priced(int index, @Nullable Link wait, Cost missing) {
    Task task = model.tasks().get(index);
    Plan plan = task.plan();
    Target target = null;
    if (plan != null && plan.pinned() && mayMove(index) && plan.start() >= progress.now()) {
      target = new Target(plan.start(), plan.start(), DueOn.START, Cost.NONE, missing, 0);
    } else if (wait != null) {
      target =
          new Target(
              lastMoment(wait),
              lastMoment(wait),
              wait.type().toEnd ? DueOn.END : DueOn.START,
              Cost.NONE,
              missing,
              0);
    } else if (mayBeLate(index)) {
      target =
          new Target(
              task.limits().deadline(), task.limits().deadline(), DueOn.END, Cost.NONE, missing, 0);
    }
    return task.with(
            task.modes().stream()
                .map(
                    it ->
                        new Mode(it.id(), it.machine(), it.duration(), it.demands(), it.uses(), 0))
                .toList(),
            task.calendar(),
            task.pausable())
        .with(
            mayBeLate(index)
                ? new Limits(task.limits().release(), Limits.NO_DEADLINE)
                : task.limits(),
            target,
            plan != null && mayMove(index) ? plan.pinned(false) : task.pin());
  }

  private Task madeBy(Execution work, int index) {
    Task task = model.tasks().get(index);
    Plan plan = task.plan();
    return !work.schedule().has(index)
        ? task
        : task.with(
            mayBeLate(index)
                ? new Limits(
                    task.limits().release(), Math.max(task.limits().deadline(), work.end(index)))
                : task.limits(),
            task.target(),
            plan != null && mayMove(index)
                ? plan.pinned(plan.isKeptBy(work.schedule().mode(index), work.start(index)))
                : plan);
  }

  private Model with(List<Task> tasks, List<Link> links) {
    return new Model(
        model.grid(),
        model.goal(),
        model.machines(),
        model.resources(),
        model.materials(),
        model.orders(),
        tasks,
        links);
  }

  private long lastMoment(Link fromStandIn) {
    Task standIn = model.tasks().get(fromStandIn.before());
    return model.releaseOf(fromStandIn.before())
        + standIn.first().duration()
        + fromStandIn.maxLag();
  }

  private boolean mayMove(int task) {
    Plan plan = model.tasks().get(task).plan();
    return plan != null
        && !progress.hasBegun(task)
        && (plan.pinned() ? progress.overrides(plan) : progress.freezes(plan));
  }

  private boolean mayBeLate(int task) {
    return progress.overridesDeadlines() && model.tasks().get(task).limits().hasDeadline();
  }

  private boolean mayStretch(Link link) {
    return link.hasMaxLag() && progress.hasBegun(link.before());
  }
}
