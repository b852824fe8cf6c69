package dev.termin.jobshop.api;

import dev.termin.core.Cost;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Target;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.RequestTimes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the times of a request, and turns its limits and targets into ticks. */
final class TimingMapper {
  private static final Cost DEFAULT_TARDINESS = Cost.linear(1);

  private final Faults faults;
  private final RequestTimes times;

  TimingMapper(JobShopRequest request, Faults faults) {
    this.faults = faults;
    this.times =
        new RequestTimes(visitor -> visitAll(request, visitor), request.timeStep(), faults);
  }

  RequestTimes times() {
    return times;
  }

  /** A duration, lag or release in ticks; 0 if it is absent or negative. */
  long atLeast(@Nullable Double time) {
    return time == null ? 0 : Math.max(0, times.grid().roundUp(time));
  }

  Limits limitsOf(Timing timing) {
    Double deadline = timing.deadline();
    if (timing.release() == null && deadline == null) {
      return Limits.NONE;
    }
    return new Limits(
        atLeast(timing.release()),
        deadline == null ? Limits.NO_DEADLINE : times.grid().roundDown(deadline));
  }

  @Nullable Target targetOf(Timing timing, Pointer at) {
    Cost earliness = costOr(timing.earliness(), Cost.NONE, at.at("earliness"));
    Cost tardiness = costOr(timing.tardiness(), DEFAULT_TARDINESS, at.at("tardiness"));
    double baseCost = Objects.requireNonNullElse(timing.baseCost(), 0.0);
    faults.inRange(baseCost, 0, CostFunction.MAX_COST, at.at("baseCost"));
    Double due = timing.due();
    if (due == null) {
      if (timing.dueFrom() != null
          || timing.dueOn() != null
          || timing.earliness() != null
          || timing.tardiness() != null
          || timing.baseCost() != null) {
        faults.add(
            at.at("due"), "Is required with dueFrom, dueOn, earliness, tardiness or baseCost.");
      }
      return null;
    }
    double dueFrom = Objects.requireNonNullElse(timing.dueFrom(), due);
    if (dueFrom > due) {
      faults.add(at.at("dueFrom"), "Must not be after due, which is " + Decimals.text(due) + ".");
    }
    return new Target(
        times.grid().nearest(dueFrom),
        times.grid().nearest(due),
        Objects.requireNonNullElse(timing.dueOn(), DueOn.END),
        earliness,
        tardiness,
        baseCost);
  }

  private Cost costOr(@Nullable CostFunction given, Cost byDefault, Pointer at) {
    return given == null ? byDefault : given.toCost(times.horizon(), at, faults);
  }

  private static void visitAll(JobShopRequest request, RequestTimes.Visitor visitor) {
    List<ShopOrder> orders = Objects.requireNonNullElse(request.orders(), List.of());
    for (int order = 0; order < orders.size(); order++) {
      visit(orders.get(order), ShopPlaces.ORDERS.at(order), visitor);
      List<ShopOperation> route =
          Objects.requireNonNullElse(orders.get(order).operations(), List.of());
      for (int step = 0; step < route.size(); step++) {
        Pointer at = ShopPlaces.routeOf(order).at(step);
        visitor.visit(RequestTimes.Kind.DURATION, route.get(step).duration(), at, "duration");
        visit(route.get(step), at, visitor);
      }
    }
    List<ShopPrecedence> precedences = Objects.requireNonNullElse(request.precedences(), List.of());
    for (int i = 0; i < precedences.size(); i++) {
      visitor.visit(
          RequestTimes.Kind.LAG, precedences.get(i).lag(), ShopPlaces.PRECEDENCES.at(i), "lag");
    }
  }

  private static void visit(Timing timing, Pointer at, RequestTimes.Visitor visitor) {
    visitor.visit(RequestTimes.Kind.RELEASE, timing.release(), at, "release");
    visitor.visit(RequestTimes.Kind.DEADLINE, timing.deadline(), at, "deadline");
    visitor.visit(RequestTimes.Kind.DUE, timing.due(), at, "due");
    visitor.visit(RequestTimes.Kind.DUE, timing.dueFrom(), at, "dueFrom");
  }
}
