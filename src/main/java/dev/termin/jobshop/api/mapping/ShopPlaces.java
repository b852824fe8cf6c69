package dev.termin.jobshop.api.mapping;

import dev.termin.files.UserText;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Pointer;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Where the parts of a job shop's model are in its request, and what a planner calls them.
 *
 * @param listing from the index of a machine in the model to its position in the request
 */
public record ShopPlaces(List<Order> orders, List<Task> tasks, IntUnaryOperator listing) {
  public static final Pointer MACHINES = Pointer.to("machines");
  public static final Pointer ORDERS = Pointer.to("orders");
  public static final Pointer PRECEDENCES = Pointer.to("precedences");

  static Pointer routeOf(int order) {
    return ORDERS.at(order).at("operations");
  }

  public static Pointer sequenceOf(int machine) {
    return MACHINES.at(machine).at("sequence");
  }

  public static Pointer setupsOf(int machine) {
    return MACHINES.at(machine).at("setups");
  }

  public static Pointer downtimeOf(int machine) {
    return MACHINES.at(machine).at("downtime");
  }

  /** The position in the request of a machine of the model, which may be one of its units. */
  public int listedAs(int machine) {
    return listing.applyAsInt(machine);
  }

  public Pointer pointerTo(int operation) {
    int order = tasks.get(operation).order();
    return routeOf(order).at(operation - orders.get(order).first());
  }

  public String nameOf(int operation) {
    Task named = tasks.get(operation);
    return "order "
        + UserText.quoted(orders.get(named.order()).id())
        + " operation "
        + UserText.quoted(named.id());
  }

  public OperationRef referenceTo(int operation) {
    Task named = tasks.get(operation);
    return new OperationRef(orders.get(named.order()).id(), named.id());
  }
}
