package dev.termin.jobshop.model;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.TimeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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
    return ShopTranslation.toModel(this).precedenceGraph();
  }

  /** The operation's first start by its own release, its order's, its pin, and time 0. */
  public long releaseOf(int index) {
    Operation operation = operations.get(index);
    Plan pin = operation.pin();
    long release =
        Math.max(operation.limits().release(), orders.get(operation.order()).limits().release());
    return Math.max(Math.max(0, release), pin == null ? 0 : pin.start());
  }

  /** The operation's last end by its own deadline and its order's. */
  public long deadlineOf(int index) {
    Operation operation = operations.get(index);
    return Math.min(
        operation.limits().deadline(), orders.get(operation.order()).limits().deadline());
  }

  /** For each operation, the machine whose fixed sequence lists it; -1 if none does. */
  public int[] listedOn() {
    int[] listedOn = new int[operations.size()];
    Arrays.fill(listedOn, -1);
    for (int machine = 0; machine < machines.size(); machine++) {
      for (int operation : machines.get(machine).sequence()) {
        listedOn[operation] = machine;
      }
    }
    return listedOn;
  }

  /** A fixed sequence gets all that it lists, and its machine takes on nothing else. */
  public boolean sequencesAllow(int listedOn, Alternative alternative) {
    return listedOn >= 0
        ? alternative.machine() == listedOn
        : alternative.duration() == 0 || machines.get(alternative.machine()).sequence().isEmpty();
  }

  /** Today's plan, if it has every operation. It may break rules. */
  public Optional<ShopSchedule> plannedSchedule() {
    long[] starts = new long[operations.size()];
    int[] alternatives = new int[starts.length];
    for (int operation = 0; operation < starts.length; operation++) {
      Plan plan = operations.get(operation).plan();
      if (plan == null) {
        return Optional.empty();
      }
      starts[operation] = plan.start();
      alternatives[operation] = plan.alternative();
    }
    return Optional.of(new ShopSchedule(starts, alternatives));
  }
}
