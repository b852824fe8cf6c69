package dev.termin.jobshop.model;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import org.jspecify.annotations.Nullable;

/** Translates between this library's records and the one model. Internal: it may change. */
public final class ShopTranslation {
  private ShopTranslation() {}

  public static Model toModel(JobShop shop) {
    return Model.ofShop(
        shop.grid(),
        Goal.of(dev.termin.scheduling.model.Objective.valueOf(shop.objective().name())),
        shop.machines().stream().map(ShopTranslation::machine).toList(),
        shop.orders().stream().map(ShopTranslation::order).toList(),
        shop.operations().stream().map(ShopTranslation::task).toList(),
        shop.precedences().stream()
            .map(link -> Link.precedence(link.before(), link.after(), link.lag()))
            .toList());
  }

  public static Schedule toModel(ShopSchedule schedule) {
    return new Schedule(schedule.starts(), schedule.alternatives());
  }

  public static @Nullable ShopSchedule fromModel(@Nullable Schedule schedule) {
    return schedule == null ? null : new ShopSchedule(schedule.starts(), schedule.modes());
  }

  public static Constraint fromModel(dev.termin.scheduling.model.Constraint constraint) {
    Constraint.Kind kind =
        switch (constraint.kind()) {
          case TASK_DEADLINE -> Constraint.Kind.OPERATION_DEADLINE;
          case TASK_RELEASE -> Constraint.Kind.OPERATION_RELEASE;
          case LINK -> Constraint.Kind.PRECEDENCE;
          case MACHINE_DOWNTIME -> Constraint.Kind.DOWNTIME;
          case MACHINE_CALENDAR -> Constraint.Kind.CALENDAR;
          default -> Constraint.Kind.valueOf(constraint.kind().name());
        };
    return new Constraint(kind, constraint.index(), constraint.item());
  }

  public static ScheduleChecker.Violation fromModel(Violation violation) {
    return new ScheduleChecker.Violation(
        ScheduleChecker.Rule.valueOf(violation.kind().name()), violation.tasks());
  }

  public static Execution executionOf(ScheduledWork work) {
    return work.execution;
  }

  private static dev.termin.scheduling.model.Machine machine(Machine machine) {
    return new dev.termin.scheduling.model.Machine(
        machine.id(),
        machine.sequence(),
        machine.calendar(),
        machine.downtime(),
        machine.setups().table);
  }

  private static dev.termin.scheduling.model.Order order(Order order) {
    return new dev.termin.scheduling.model.Order(
        order.id(), order.first(), order.last(), limits(order.limits()));
  }

  private static Task task(Operation operation) {
    Target target = operation.target();
    Plan plan = operation.plan();
    return new Task(
        operation.id(),
        operation.order(),
        operation.alternatives().stream().map(it -> new Mode(it.machine(), it.duration())).toList(),
        WorkingTime.ALWAYS,
        operation.family(),
        operation.pausable(),
        limits(operation.limits()),
        target == null ? null : target(target),
        plan == null
            ? null
            : new dev.termin.scheduling.model.Plan(
                plan.start(), plan.alternative(), plan.pinned()));
  }

  private static dev.termin.scheduling.model.Target target(Target target) {
    return new dev.termin.scheduling.model.Target(
        target.dueFrom(),
        target.due(),
        dev.termin.scheduling.model.DueOn.valueOf(target.dueOn().name()),
        target.earliness(),
        target.tardiness(),
        target.baseCost());
  }

  private static dev.termin.scheduling.model.Limits limits(Limits limits) {
    return new dev.termin.scheduling.model.Limits(limits.release(), limits.deadline());
  }
}
