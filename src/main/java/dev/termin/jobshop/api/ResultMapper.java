package dev.termin.jobshop.api;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.files.UserText;
import dev.termin.jobshop.api.JobShopResult.MachineLoad;
import dev.termin.jobshop.api.JobShopResult.ScheduledOperation;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.ShopSolution;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
final class ResultMapper {
  private final JobShop shop;
  private final ShopPlaces places;
  private final List<Remark> warnings;

  ResultMapper(JobShop shop, List<Remark> warnings) {
    this.shop = shop;
    this.places = new ShopPlaces(shop.orders(), shop.operations());
    this.warnings = warnings;
  }

  /** Throws rather than let a schedule leave that breaks a rule. */
  JobShopResult map(ShopSolution solution, Budget budget) {
    List<Remark> remarks = SolveOptions.withMethodWarnings(warnings, solution.warnings());
    ShopSchedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE
              ? solution.conflict().stream().map(this::describe).toList()
              : null;
      return new JobShopResult(
          summary(solution, null, budget), null, null, null, null, null, conflict, remarks);
    }
    List<ScheduleChecker.Violation> violations = ScheduleChecker.violations(shop, schedule);
    if (!violations.isEmpty()) {
      throw new IllegalStateException(
          solution.method() + " gave a schedule with " + violations.get(0));
    }
    ScheduleScore score = new ScheduleScore(shop, schedule);
    List<ScheduledOperation> rows =
        IntStream.range(0, shop.operations().size())
            .mapToObj(operation -> row(operation, score))
            .toList();
    List<OperationRef> path = solution.criticalPath().stream().map(places::referenceTo).toList();
    double makespan = score.makespan();
    return new JobShopResult(
        summary(solution, score.objective(), budget),
        makespan,
        score.totalPenalty(),
        rows,
        path,
        loads(makespan),
        null,
        remarks);
  }

  private static Summary summary(ShopSolution solution, @Nullable Double objective, Budget budget) {
    return Summary.of(
        solution.status(), objective, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private ScheduledOperation row(int index, ScheduleScore score) {
    Operation operation = shop.operations().get(index);
    boolean hasTarget = operation.target() != null;
    return new ScheduledOperation(
        shop.orders().get(operation.order()).id(),
        operation.id(),
        shop.machines().get(operation.first().machine()).id(),
        score.start(index),
        score.end(index),
        hasTarget ? score.earliness(index) : null,
        hasTarget ? score.tardiness(index) : null,
        hasTarget ? score.penalty(index) : null);
  }

  private List<MachineLoad> loads(double makespan) {
    long[] busy = new long[shop.machines().size()];
    for (Operation operation : shop.operations()) {
      busy[operation.first().machine()] += operation.first().duration();
    }
    List<MachineLoad> loads = new ArrayList<>();
    for (int machine = 0; machine < busy.length; machine++) {
      double time = shop.grid().time(busy[machine]);
      loads.add(
          new MachineLoad(
              shop.machines().get(machine).id(), time, makespan == 0 ? 0 : time / makespan));
    }
    return loads;
  }

  private Remark describe(Constraint constraint) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case ORDER_RELEASE ->
          release(ShopPlaces.ORDERS.at(index), orderName(index), shop.orders().get(index).limits());
      case ORDER_DEADLINE ->
          deadline(
              ShopPlaces.ORDERS.at(index), orderName(index), shop.orders().get(index).limits());
      case OPERATION_RELEASE ->
          release(
              places.pointerTo(index), places.nameOf(index), shop.operations().get(index).limits());
      case OPERATION_DEADLINE ->
          deadline(
              places.pointerTo(index), places.nameOf(index), shop.operations().get(index).limits());
      case PRECEDENCE ->
          sentence(ShopPlaces.PRECEDENCES.at(index), waiting(shop.precedences().get(index)));
      case PIN, NO_PAUSE, DOWNTIME, CALENDAR, SETUPS ->
          throw new IllegalArgumentException("No request has " + constraint);
      case MACHINE_SEQUENCE ->
          sentence(
              ShopPlaces.sequenceOf(index),
              "machine "
                  + UserText.quoted(shop.machines().get(index).id())
                  + " must keep its sequence");
    };
  }

  private Remark release(Pointer owner, String name, Limits limits) {
    return sentence(owner.at("release"), name + " cannot start before " + time(limits.release()));
  }

  private Remark deadline(Pointer owner, String name, Limits limits) {
    return sentence(owner.at("deadline"), name + " must end by " + time(limits.deadline()));
  }

  private String waiting(Precedence precedence) {
    String lag = precedence.lag() == 0 ? "" : time(precedence.lag()) + " after ";
    return places.nameOf(precedence.after())
        + " must wait until "
        + lag
        + places.nameOf(precedence.before())
        + " ends";
  }

  private String orderName(int order) {
    return "order " + UserText.quoted(shop.orders().get(order).id());
  }

  private String time(long ticks) {
    return Decimals.text(shop.grid().time(ticks));
  }

  private static Remark sentence(Pointer at, String words) {
    return Remark.at(at, Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".");
  }
}
