package dev.termin.jobshop.model;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.TimeGrid;
import java.util.List;

/**
 * A job shop to be scheduled. Times are ticks of the grid, and parts refer to each other by their
 * index in these lists.
 *
 * @param operations those of the first order in their sequence, then those of the second, and so on
 */
public record JobShop(
    TimeGrid grid,
    Objective objective,
    List<Machine> machines,
    List<Order> orders,
    List<Operation> operations,
    List<Precedence> precedences) {

  public JobShop {
    machines = List.copyOf(machines);
    orders = List.copyOf(orders);
    operations = List.copyOf(operations);
    precedences = List.copyOf(precedences);
  }

  /**
   * What the routes, the precedences and the fixed sequences demand of the operations. Solvers take
   * only shops in which this has no cycle.
   */
  public PrecedenceGraph precedenceGraph() {
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(operations.size());
    for (Order order : orders) {
      for (int operation = order.first(); operation < order.last(); operation++) {
        graph.add(operation, operation + 1);
      }
    }
    for (Precedence precedence : precedences) {
      graph.add(precedence.before(), precedence.after());
    }
    for (Machine machine : machines) {
      for (int i = 1; i < machine.sequence().size(); i++) {
        graph.add(machine.sequence().get(i - 1), machine.sequence().get(i));
      }
    }
    return graph.build();
  }
}
