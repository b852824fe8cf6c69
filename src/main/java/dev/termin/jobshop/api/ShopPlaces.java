package dev.termin.jobshop.api;

import dev.termin.files.UserText;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.web.error.Pointer;
import java.util.List;

/** Where the parts of a job shop's model are in its request, and what a planner calls them. */
record ShopPlaces(List<Order> orders, List<Operation> operations) {
  static final Pointer MACHINES = Pointer.to("machines");
  static final Pointer ORDERS = Pointer.to("orders");
  static final Pointer PRECEDENCES = Pointer.to("precedences");

  static Pointer routeOf(int order) {
    return ORDERS.at(order).at("operations");
  }

  static Pointer sequenceOf(int machine) {
    return MACHINES.at(machine).at("sequence");
  }

  static Pointer setupsOf(int machine) {
    return MACHINES.at(machine).at("setups");
  }

  static Pointer downtimeOf(int machine) {
    return MACHINES.at(machine).at("downtime");
  }

  Pointer pointerTo(int operation) {
    int order = operations.get(operation).order();
    return routeOf(order).at(operation - orders.get(order).first());
  }

  String nameOf(int operation) {
    Operation named = operations.get(operation);
    return "order "
        + UserText.quoted(orders.get(named.order()).id())
        + " operation "
        + UserText.quoted(named.id());
  }

  OperationRef referenceTo(int operation) {
    Operation named = operations.get(operation);
    return new OperationRef(orders.get(named.order()).id(), named.id());
  }
}
