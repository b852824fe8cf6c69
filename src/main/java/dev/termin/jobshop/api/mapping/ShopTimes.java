package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.request.Work;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.ProgressMapper;
import dev.termin.planning.mapping.SupplyMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Shows a visitor every time of a request, with its date-times as numbers. */
record ShopTimes(
    JobShopRequest request,
    RequestClock clock,
    SetupMapper setups,
    WorkContent content,
    RequestTimes.Visitor visitor) {
  void visitAll() {
    Lists.each(request.orders(), ShopPlaces.ORDERS, this::visitOrder);
    Lists.each(request.machines(), ShopPlaces.MACHINES, this::visitMachine);
    Lists.each(
        request.precedences(),
        ShopPlaces.PRECEDENCES,
        (link, at) -> TimingMapper.visitLags(link, Kind.LAG, at, visitor));
    SupplyMapper.visitTimes(request, clock, visitor);
    ProgressMapper.visitTimes(request, clock, visitor);
  }

  private void visitOrder(ShopOrder order, Pointer at) {
    TimingMapper.visitTiming(order, at, clock, visitor);
    Lists.each(
        order.operations(),
        at.at("operations"),
        (operation, item) -> visitOperation(operation, order, item));
    if (Lists.orEmpty(order.operations()).stream()
        .anyMatch(operation -> operation.transferQuantity() != null)) {
      visitBatches(order, at.at("operations"));
    }
  }

  private void visitOperation(ShopOperation operation, ShopOrder order, Pointer at) {
    double quantity = WorkContent.quantityOf(order);
    visitWork(operation, quantity, at);
    Lists.each(
        operation.alternatives(),
        at.at("alternatives"),
        (choice, item) -> visitWork(choice, quantity, item));
    double setup = setups.longestInto(operation.family());
    if (setup > 0) {
      visitor.visit(Kind.ALLOWANCE, setup, at, "family");
    }
    visitor.visit(Kind.ELAPSED, operation.waitAfter(), at, "waitAfter");
    visitor.visit(Kind.ELAPSED, operation.maxWaitAfter(), at, "maxWaitAfter");
    TimingMapper.visitTiming(operation, at, clock, visitor);
    ProgressMapper.visitTimes(operation, Kind.DURATION, at, clock, visitor);
    visitor.visitPoint(
        clock,
        Kind.PLANNED_START,
        operation.plannedStart(),
        operation.plannedStartAt(),
        at,
        "plannedStart");
  }

  private void visitWork(Work work, double quantity, Pointer at) {
    if (work.duration() != null || work.durationPerUnit() != null) {
      visitor.visit(
          Kind.DURATION,
          content.until(work, quantity),
          at,
          work.duration() == null ? "durationPerUnit" : "duration");
    }
  }

  /** The route's faults are reported when it is mapped. */
  private void visitBatches(ShopOrder order, Pointer routeAt) {
    List<ShopOperation> steps = Lists.orEmpty(order.operations());
    Faults ignored = new Faults();
    RouteMapper route =
        new RouteMapper(
            order, routeAt, ShopMapper.idsOf(steps, routeAt, new ArrayList<>(), ignored), ignored);
    for (int step = 0; step < steps.size(); step++) {
      for (int before : route.before(step)) {
        Double batch = WorkContent.batchOf(steps.get(before), order);
        if (batch != null) {
          Stream.concat(
                  WorkContent.choicesOf(steps.get(before)).stream()
                      .map(work -> content.until(work, batch)),
                  WorkContent.choicesOf(steps.get(step)).stream()
                      .map(work -> content.of(work, batch)))
              .filter(time -> time >= 0 && time <= RequestTimes.MAX_TIME)
              .forEach(
                  time ->
                      visitor.visit(Kind.DURATION, time, routeAt.at(before), "transferQuantity"));
        }
      }
    }
  }

  private void visitMachine(ShopMachine machine, Pointer at) {
    Lists.each(
        machine.setups(),
        at.at("setups"),
        (setup, item) -> visitor.visit(Kind.SETUP, setup.duration(), item, "duration"));
    visitor.visit(Kind.SETUP, machine.defaultSetup(), at, "defaultSetup");
    TimingMapper.visitPeriods(machine.downtime(), at.at("downtime"), clock, visitor);
  }
}
