package dev.termin.scheduling.check;

import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a schedule is worth, in the caller's units and from its starts and modes alone. */
public final class Evaluation {
  private final Model model;
  private final Execution work;

  public Evaluation(Execution work) {
    this.model = work.model();
    this.work = work;
  }

  public Evaluation(Model model, Schedule schedule) {
    this(new Execution(model, schedule));
  }

  public double objective() {
    return valueOf(model.objective());
  }

  public double valueOf(Objective objective) {
    return switch (objective) {
      case MAX_PENALTY -> penalties().max().orElse(0);
      case TOTAL_PENALTY -> totalPenalty();
      case TOTAL_COST -> totalPenalty() + otherCosts();
      case MAKESPAN -> makespan();
      case MAX_LATENESS -> work.tasks().mapToDouble(this::lateness).max().orElseThrow();
    };
  }

  public double makespan() {
    return model.grid().time(work.makespan());
  }

  public double totalPenalty() {
    return penalties().sum();
  }

  /** The tasks that have another start or mode than in today's plan. */
  public IntStream moved() {
    return work.tasks()
        .filter(
            task -> {
              Plan plan = model.tasks().get(task).plan();
              return plan != null && !plan.isKeptBy(work.schedule().mode(task), work.start(task));
            });
  }

  public double otherCosts() {
    return modeCosts() + setupCosts() + flowCosts() + moveCosts();
  }

  public double modeCosts() {
    return work.tasks().mapToDouble(task -> work.mode(task).cost()).sum();
  }

  public double setupCosts() {
    return work.tasks()
        .filter(work::occupiesMachine)
        .mapToDouble(
            task ->
                model.machines().get(work.machine(task)).setupRate()
                    * model.grid().time(work.setup(task)))
        .sum();
  }

  public double flowCosts() {
    return model.orders().stream()
        .filter(order -> order.flowRate() > 0 && work.schedule().has(order.last()))
        .mapToDouble(
            order ->
                order.flowRate()
                    * model.grid().time(work.end(order.last()) - work.start(work.firstOf(order))))
        .sum();
  }

  public double moveCosts() {
    MoveCost cost = model.goal().moveCost();
    return moved()
        .mapToDouble(
            task -> {
              long planned = Objects.requireNonNull(model.tasks().get(task).plan()).start();
              return cost.fixed()
                  + cost.rate() * model.grid().time(Math.abs(work.start(task) - planned));
            })
        .sum();
  }

  public double setupTime() {
    return model.grid().time(work.tasks().mapToLong(work::setup).sum());
  }

  /** The orders in which some task is late. */
  public int lateOrders() {
    return (int)
        work.tasks()
            .filter(task -> lateness(task) > 0)
            .map(task -> model.tasks().get(task).order())
            .distinct()
            .count();
  }

  public double totalTardiness() {
    return work.tasks().mapToDouble(this::tardiness).sum();
  }

  public double start(int task) {
    return model.grid().time(work.start(task));
  }

  public double end(int task) {
    return model.grid().time(work.end(task));
  }

  /** How long before its target window the task is; 0 without a target. */
  public double earliness(int task) {
    Target target = model.tasks().get(task).target();
    return target == null
        ? 0
        : model.grid().time(Math.max(0, target.dueFrom() - moment(task, target)));
  }

  /** How long after its target window the task is; 0 without a target. */
  public double tardiness(int task) {
    return Math.max(0, lateness(task));
  }

  public double penalty(int task) {
    Target target = model.tasks().get(task).target();
    if (target == null) {
      return 0;
    }
    double early = target.earliness().at(earliness(task));
    double late = target.tardiness().at(tardiness(task));
    return target.baseCost() + Math.max(early, late);
  }

  private double lateness(int task) {
    Target target = model.tasks().get(task).target();
    return target == null
        ? Double.NEGATIVE_INFINITY
        : model.grid().time(moment(task, target) - target.due());
  }

  private long moment(int task, Target target) {
    return target.dueOn() == DueOn.START ? work.start(task) : work.end(task);
  }

  private DoubleStream penalties() {
    return work.tasks().mapToDouble(this::penalty);
  }
}
