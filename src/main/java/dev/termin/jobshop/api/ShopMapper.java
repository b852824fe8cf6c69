package dev.termin.jobshop.api;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.Target;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks a request and builds its model. It goes on past a fault, so as to find them all. */
final class ShopMapper {
  private final Faults faults;
  private final TimingMapper timing;
  private final IdTable machineIds;
  private final IdTable orderIds;
  private final List<IdTable> operationIds = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final List<Operation> operations = new ArrayList<>();
  private final boolean hasMachines;

  private ShopMapper(JobShopRequest request, Faults faults) {
    this.faults = faults;
    this.timing = new TimingMapper(request, faults);
    this.machineIds = new IdTable("machine", ShopPlaces.MACHINES, faults);
    this.orderIds = new IdTable("order", ShopPlaces.ORDERS, faults);
    this.hasMachines = request.machines() != null && !request.machines().isEmpty();
  }

  /** The model. Throws if there are faults. */
  static JobShop map(JobShopRequest request, Faults faults, Remarks warnings) {
    return new ShopMapper(request, faults).build(request, warnings);
  }

  private JobShop build(JobShopRequest request, Remarks warnings) {
    List<ShopMachine> givenMachines = faults.nonEmpty(request.machines(), ShopPlaces.MACHINES);
    List<String> machineNames = new ArrayList<>();
    for (ShopMachine machine : givenMachines) {
      machineNames.add(machineIds.add(machine.id()));
    }
    faults.nonEmpty(request.orders(), ShopPlaces.ORDERS).forEach(this::addOrder);

    LinkMapper links =
        new LinkMapper(new ShopPlaces(orders, operations), orderIds, operationIds, faults);
    List<Precedence> precedences =
        links.precedences(Objects.requireNonNullElse(request.precedences(), List.of()), timing);
    List<Machine> machines = links.machines(givenMachines, machineNames, warnings);
    Objective objective = objective(request.objective(), warnings);
    JobShop shop =
        new JobShop(timing.times().grid(), objective, machines, orders, operations, precedences);
    links.checkForCycle(shop);
    faults.throwIfAny();
    timing.times().warnOfRounding(warnings);
    return shop;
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
    orders.add(new Order(id, first, operations.size() - 1, timing.limitsOf(given)));
  }

  private void addOperation(
      ShopOperation given, String id, @Nullable Target orderTarget, Pointer at) {
    // Without machines, one fault at the list says more than one at every operation.
    int machine =
        hasMachines ? machineIds.find(given.machine(), at.at("machine")) : IdTable.UNKNOWN;
    if (given.duration() == null) {
      faults.missing(at.at("duration"));
    }
    Target target = timing.targetOf(given, at);
    if (target != null && orderTarget != null) {
      faults.add(
          at.at("due"),
          "The order has a target too, which applies to this, its last operation. Keep one of them.");
    }
    operations.add(
        new Operation(
            id,
            orders.size(),
            machine,
            timing.atLeast(given.duration()),
            timing.limitsOf(given),
            target == null ? orderTarget : target));
  }

  private Objective objective(@Nullable Objective asked, Remarks warnings) {
    boolean hasTarget = operations.stream().anyMatch(operation -> operation.target() != null);
    if (asked == null) {
      return hasTarget ? Objective.MAX_PENALTY : Objective.MAKESPAN;
    }
    if (!hasTarget && asked == Objective.MAX_LATENESS) {
      faults.add(Pointer.to("objective"), "MAX_LATENESS needs an order or operation with a due.");
    }
    if (!hasTarget && asked == Objective.MAX_PENALTY) {
      warnings.add(
          Pointer.to("objective"), "Nothing has a due, so every schedule has the penalty 0.");
    }
    return asked;
  }
}
