package dev.termin.jobshop.api.mapping;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.request.Timing;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request and builds its model. It goes on past a fault, so as to find them all. */
public final class ShopMapper {
  private final JobShopRequest request;
  private final Faults faults;
  private final Remarks warnings = new Remarks();
  private final List<ShopMachine> givenMachines;
  private final CalendarMapper calendars;
  private final SetupMapper setups;
  private final RequestTimes times;
  private final TimingMapper timing;
  private final MachineMapper machines;
  private final OperationMapper steps;
  private final IdTable orderIds;
  private final List<IdTable> operationIds = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final List<Task> operations = new ArrayList<>();
  private final Set<Constraint> dated = new HashSet<>();

  private ShopMapper(JobShopRequest request, double[] otherStarts, Faults faults) {
    this.request = request;
    this.faults = faults;
    RequestClock clock = RequestClock.of(request.timeline(), faults);
    givenMachines = faults.nonEmpty(request.machines(), ShopPlaces.MACHINES);
    calendars = new CalendarMapper(request, clock, faults);
    setups = new SetupMapper(givenMachines, faults);
    Consumer<RequestTimes.Visitor> all =
        visitor -> {
          new ShopTimes(request, clock, setups, visitor).visitAll();
          for (double start : otherStarts) {
            visitor.visit(RequestTimes.Kind.PLANNED_START, start, Pointer.ROOT, "schedule");
          }
        };
    times = new RequestTimes(all, clock, calendars.inUse(), request.timeStep(), faults);
    timing = new TimingMapper(clock, times, faults);
    machines = new MachineMapper(givenMachines, timing, faults);
    steps = new OperationMapper(machines, timing, faults, warnings);
    orderIds = new IdTable("order", ShopPlaces.ORDERS, faults);
  }

  /** The model. Throws if there are faults. */
  public static MappedShop map(JobShopRequest request, Faults faults) {
    return mapFitting(request, new double[0], faults);
  }

  /** The model, on a grid that also holds the starts of a caller's schedule. */
  public static MappedShop mapFitting(JobShopRequest request, double[] starts, Faults faults) {
    return new ShopMapper(request, starts, faults).build();
  }

  private MappedShop build() {
    faults.nonEmpty(request.orders(), ShopPlaces.ORDERS).forEach(this::addOrder);
    LinkMapper links =
        new LinkMapper(new ShopPlaces(orders, operations), orderIds, operationIds, faults);
    List<Link> precedences =
        links.precedences(Objects.requireNonNullElse(request.precedences(), List.of()), timing);
    List<Machine> built =
        machines.build(
            links.sequences(givenMachines, warnings), calendars.workingTimes(times.grid()), setups);
    Goal goal =
        new Goal(objective(), Objects.requireNonNullElse(request.placement(), Placement.EARLY));
    Model shop = Model.ofShop(times.grid(), goal, built, orders, operations, precedences);
    links.checkForCycle(shop);
    faults.throwIfAny();
    times.warnOfRounding(warnings);
    calendars.warnOfUnused(warnings);
    setups.warnOfUnused(warnings);
    List<Remark> remarks =
        Stream.concat(timing.clock().warnings().stream(), warnings.toList().stream()).toList();
    return new MappedShop(shop, timing.clock(), times, remarks, dated);
  }

  private void addOrder(ShopOrder given) {
    int order = orders.size();
    int first = operations.size();
    String id = orderIds.add(given.id());
    Target orderTarget = timing.targetOf(given, ShopPlaces.ORDERS.at(order));
    Pointer routeAt = ShopPlaces.routeOf(order);
    List<ShopOperation> route = faults.nonEmpty(given.operations(), routeAt);
    IdTable ids = new IdTable("operation", routeAt, faults);
    for (int step = 0; step < route.size(); step++) {
      ShopOperation operation = route.get(step);
      String operationId =
          ids.add(operation.id() == null ? Integer.toString(step + 1) : operation.id());
      addOperation(
          operation, operationId, step == route.size() - 1 ? orderTarget : null, routeAt.at(step));
    }
    operationIds.add(ids);
    orders.add(
        new Order(
            id, first, operations.size() - 1, timing.limitsOf(given, ShopPlaces.ORDERS.at(order))));
    noteDates(given, Constraint.Kind.ORDER_RELEASE, Constraint.Kind.ORDER_DEADLINE, order);
  }

  private void addOperation(
      ShopOperation given, String id, @Nullable Target orderTarget, Pointer at) {
    List<Mode> alternatives = steps.alternatives(given, at);
    Target target = timing.targetOf(given, at);
    if (target != null && orderTarget != null) {
      faults.add(
          at.at(RequestClock.fieldGiven(given.due(), given.dueAt(), "due")),
          "The order has a target too, which applies to this, its last operation. Keep one of them.");
    }
    noteDates(
        given, Constraint.Kind.TASK_RELEASE, Constraint.Kind.TASK_DEADLINE, operations.size());
    operations.add(
        new Task(
            id,
            orders.size(),
            alternatives,
            WorkingTime.ALWAYS,
            setups.enter(given.family()),
            !Boolean.FALSE.equals(given.pausable()),
            timing.limitsOf(given, at),
            target == null ? orderTarget : target,
            steps.plan(given, alternatives, at)));
  }

  private void noteDates(
      Timing given, Constraint.Kind release, Constraint.Kind deadline, int index) {
    if (given.releaseAt() != null) {
      dated.add(new Constraint(release, index));
    }
    if (given.deadlineAt() != null) {
      dated.add(new Constraint(deadline, index));
    }
  }

  private Objective objective() {
    Objective asked = request.objective();
    boolean hasTarget = operations.stream().anyMatch(operation -> operation.target() != null);
    if (asked == null) {
      return hasTarget ? Objective.MAX_PENALTY : Objective.MAKESPAN;
    }
    if (!hasTarget && asked == Objective.MAX_LATENESS) {
      faults.add(Pointer.to("objective"), "MAX_LATENESS needs an order or operation with a due.");
    }
    if (!hasTarget && (asked == Objective.MAX_PENALTY || asked == Objective.TOTAL_PENALTY)) {
      warnings.add(
          Pointer.to("objective"), "Nothing has a due, so every schedule has the penalty 0.");
    }
    if (asked == Objective.TOTAL_PENALTY && request.timeStep() != null && request.timeStep() == 0) {
      faults.add(
          Pointer.to("timeStep"),
          "TOTAL_PENALTY cannot take continuous time. Leave timeStep out, or give a small one such as 0.01.");
    }
    return asked;
  }
}
