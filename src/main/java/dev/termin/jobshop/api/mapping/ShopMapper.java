package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.planning.mapping.CalendarMapper;
import dev.termin.planning.mapping.GoalMapper;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.ProgressMapper;
import dev.termin.planning.mapping.SupplyMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.planning.request.Needs;
import dev.termin.planning.request.Timing;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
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
  private final SupplyMapper supplies;
  private final OperationMapper steps;
  private final ProgressMapper progress;
  private final OperationPlanMapper plans;
  private final IdTable orderIds;
  private final List<IdTable> operationIds = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final List<Task> operations = new ArrayList<>();
  private final List<Link> routes = new ArrayList<>();
  private final Set<Constraint> dated = new HashSet<>();

  private ShopMapper(JobShopRequest request, double[] otherStarts, Faults faults) {
    this.request = request;
    this.faults = faults;
    RequestClock clock = RequestClock.of(request.timeline(), faults);
    givenMachines = faults.nonEmpty(request.machines(), ShopPlaces.MACHINES);
    List<ShopOperation> listed =
        Lists.orEmpty(request.orders()).stream()
            .flatMap(order -> Lists.orEmpty(order.operations()).stream())
            .toList();
    calendars =
        new CalendarMapper(
            request,
            Stream.concat(
                givenMachines.stream().map(ShopMachine::calendar),
                listed.stream().map(ShopOperation::calendar)),
            clock,
            faults);
    WorkContent content = new WorkContent(givenMachines);
    setups = new SetupMapper(givenMachines, faults);
    Consumer<RequestTimes.Visitor> all =
        visitor -> {
          new ShopTimes(request, clock, setups, content, visitor).visitAll();
          for (double start : otherStarts) {
            visitor.visit(RequestTimes.Kind.PLANNED_START, start, Pointer.ROOT, "schedule");
          }
        };
    times = new RequestTimes(all, clock, calendars.inUse(), request.timeStep(), faults);
    timing = new TimingMapper(clock, times, faults);
    machines = new MachineMapper(givenMachines, timing, faults);
    List<Needs> needs =
        listed.stream()
            .flatMap(
                it ->
                    Stream.<Needs>concat(Stream.of(it), Lists.orEmpty(it.alternatives()).stream()))
            .filter(SupplyMapper::hasAny)
            .toList();
    supplies = new SupplyMapper(request, needs, timing, calendars, faults, warnings);
    steps = new OperationMapper(machines, supplies, content, timing, faults);
    progress = new ProgressMapper(request, timing, faults, warnings);
    plans = new OperationPlanMapper(machines, progress, timing, faults, warnings);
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
    ShopPlaces places = new ShopPlaces(orders, operations, machines::listedAs);
    LinkMapper links =
        new LinkMapper(places, orderIds, operationIds, machines, steps.faulty, faults);
    List<Link> all =
        new ArrayList<>(links.precedences(Lists.orEmpty(request.precedences()), timing));
    all.addAll(routes);
    List<Machine> built =
        machines.build(links.sequences(givenMachines, warnings), calendars, setups);
    Goal goal =
        GoalMapper.map(request, operations, Objective.MAX_PENALTY, timing, faults, warnings);
    Model shop =
        new Model(
            times.grid(),
            goal,
            built,
            supplies.resources,
            supplies.materials,
            orders,
            operations,
            all,
            progress.progress());
    links.checkForCycle(shop);
    calendars.checkCombinations(shop);
    faults.throwIfAny();
    times.warnOfRounding(warnings);
    calendars.warnOfUnused(warnings);
    setups.warnOfUnused(warnings);
    List<Remark> remarks =
        Stream.concat(timing.clock().warnings().stream(), warnings.toList().stream()).toList();
    return new MappedShop(
        UnitAssignment.ofPlan(shop),
        places,
        timing.clock(),
        times,
        supplies.supplies(),
        setups.tables(),
        remarks,
        dated);
  }

  private void addOrder(ShopOrder given) {
    int order = orders.size();
    int first = operations.size();
    String id = orderIds.add(given.id());
    Target orderTarget = timing.targetOf(given, ShopPlaces.ORDERS.at(order));
    Pointer routeAt = ShopPlaces.routeOf(order);
    List<ShopOperation> route = faults.nonEmpty(given.operations(), routeAt);
    List<String> names = new ArrayList<>();
    IdTable ids = idsOf(route, routeAt, names, faults);
    checkQuantity(given, ShopPlaces.ORDERS.at(order).at("quantity"));
    for (int step = 0; step < route.size(); step++) {
      addOperation(
          route.get(step),
          names.get(step),
          WorkContent.quantityOf(given),
          step == route.size() - 1 ? orderTarget : null,
          routeAt.at(step));
    }
    operationIds.add(ids);
    RouteMapper links = new RouteMapper(given, routeAt, ids, faults);
    links.addLinks(first, steps, timing, routes, faults);
    links.warnOfIgnored(warnings);
    orders.add(
        new Order(
            id,
            first,
            operations.size() - 1,
            timing.limitsOf(given, ShopPlaces.ORDERS.at(order)),
            timing.price(given.flowRate(), ShopPlaces.ORDERS.at(order).at("flowRate"))));
    noteDates(given, Constraint.Kind.ORDER_RELEASE, Constraint.Kind.ORDER_DEADLINE, order);
  }

  private void addOperation(
      ShopOperation given, String id, double quantity, @Nullable Target orderTarget, Pointer at) {
    List<Mode> modes =
        plans.withReportedMachine(given, steps.modes(given, operations.size(), quantity, at), at);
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
            modes,
            calendars.workingTime(given.calendar(), at, times.grid()),
            setups.enter(given.family()),
            !Boolean.FALSE.equals(given.pausable()),
            timing.limitsOf(given, at),
            target == null ? orderTarget : target,
            plans.plan(given, operations.size(), modes, steps.faulty.get(operations.size()), at)));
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

  /** Enters the ids of a route's operations, and adds them to a list. */
  static IdTable idsOf(List<ShopOperation> route, Pointer at, List<String> names, Faults faults) {
    IdTable ids = new IdTable("operation", at, faults);
    route.forEach(
        step -> names.add(ids.add(step.id() == null ? IdTable.idAt(ids.size()) : step.id())));
    return ids;
  }

  private void checkQuantity(ShopOrder order, Pointer at) {
    Double quantity = order.quantity();
    if (quantity == null || quantity == 1) {
      return;
    }
    if (!(quantity > 0)) {
      faults.add(at, "Must be above 0.");
    } else if (faults.inRange(quantity, 0, WorkContent.MAX_QUANTITY, at)
        && Lists.orEmpty(order.operations()).stream()
            .flatMap(it -> WorkContent.choicesOf(it).stream())
            .allMatch(work -> work.durationPerUnit() == null)) {
      warnings.add(at, "Changes nothing: no operation of the order has a durationPerUnit.");
    }
  }
}
