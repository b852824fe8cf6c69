package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.request.Timing;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.time.RequestClock;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Shows a visitor every time of a request, with its date-times as numbers. */
record ShopTimes(
    JobShopRequest request, RequestClock clock, SetupMapper setups, RequestTimes.Visitor visitor) {
  void visitAll() {
    each(request.orders(), ShopPlaces.ORDERS, this::visitOrder);
    each(request.machines(), ShopPlaces.MACHINES, this::visitMachine);
    each(
        request.precedences(),
        ShopPlaces.PRECEDENCES,
        (precedence, at) -> visitor.visit(Kind.LAG, precedence.lag(), at, "lag"));
  }

  private void visitOrder(ShopOrder order, Pointer at) {
    visitTiming(order, at);
    each(order.operations(), at.at("operations"), this::visitOperation);
  }

  private void visitOperation(ShopOperation operation, Pointer at) {
    visitor.visit(Kind.DURATION, operation.duration(), at, "duration");
    each(
        operation.alternatives(),
        at.at("alternatives"),
        (choice, item) -> visitor.visit(Kind.DURATION, choice.duration(), item, "duration"));
    double setup = setups.longestInto(operation.family());
    if (setup > 0) {
      visitor.visit(Kind.ALLOWANCE, setup, at, "family");
    }
    visitTiming(operation, at);
    visitor.visitPoint(
        clock,
        Kind.PLANNED_START,
        operation.plannedStart(),
        operation.plannedStartAt(),
        at,
        "plannedStart");
  }

  private void visitMachine(ShopMachine machine, Pointer at) {
    each(
        machine.setups(),
        at.at("setups"),
        (setup, item) -> visitor.visit(Kind.SETUP, setup.duration(), item, "duration"));
    each(
        machine.downtime(),
        at.at("downtime"),
        (booking, item) -> {
          visitor.visitPoint(clock, Kind.DOWNTIME, booking.from(), booking.fromAt(), item, "from");
          visitor.visitPoint(clock, Kind.DOWNTIME, booking.to(), booking.toAt(), item, "to");
        });
  }

  private void visitTiming(Timing timing, Pointer at) {
    visitor.visitPoint(clock, Kind.RELEASE, timing.release(), timing.releaseAt(), at, "release");
    visitor.visitPoint(
        clock, Kind.DEADLINE, timing.deadline(), timing.deadlineAt(), at, "deadline");
    visitor.visitPoint(clock, Kind.DUE, timing.due(), timing.dueAt(), at, "due");
    visitor.visitPoint(clock, Kind.DUE, timing.dueFrom(), timing.dueFromAt(), at, "dueFrom");
  }

  private static <T> void each(
      @Nullable List<T> items, Pointer list, BiConsumer<T, Pointer> visit) {
    for (int i = 0; items != null && i < items.size(); i++) {
      visit.accept(items.get(i), list.at(i));
    }
  }
}
