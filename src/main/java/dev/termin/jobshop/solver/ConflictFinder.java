package dev.termin.jobshop.solver;

import static dev.termin.jobshop.model.Constraint.Kind.MACHINE_SEQUENCE;
import static dev.termin.jobshop.model.Constraint.Kind.OPERATION_DEADLINE;
import static dev.termin.jobshop.model.Constraint.Kind.OPERATION_RELEASE;
import static dev.termin.jobshop.model.Constraint.Kind.ORDER_DEADLINE;
import static dev.termin.jobshop.model.Constraint.Kind.ORDER_RELEASE;
import static dev.termin.jobshop.model.Constraint.Kind.PRECEDENCE;

import dev.termin.core.Budget;
import dev.termin.core.Conflicts;
import dev.termin.core.Incumbent;
import dev.termin.core.Status;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Explains an infeasible shop, by solving it again and again with some of its demands left out. */
final class ConflictFinder {
  /** No single test may use up the time of all the others. */
  private static final double SHARE_PER_TEST = 0.25;

  private final JobShop shop;

  ConflictFinder(JobShop shop) {
    this.shop = shop;
  }

  List<Constraint> find(Budget budget) {
    return Conflicts.narrow(
        demands(), kept -> !budget.isOver() && isInfeasible(kept, budget.part(SHARE_PER_TEST)));
  }

  private List<Constraint> demands() {
    List<Order> orders = shop.orders();
    List<Operation> operations = shop.operations();
    List<Machine> machines = shop.machines();
    List<Constraint> demands = new ArrayList<>();
    add(demands, ORDER_DEADLINE, orders, i -> orders.get(i).limits().hasDeadline());
    add(demands, OPERATION_DEADLINE, operations, i -> operations.get(i).limits().hasDeadline());
    add(demands, ORDER_RELEASE, orders, i -> orders.get(i).limits().release() > 0);
    add(demands, OPERATION_RELEASE, operations, i -> operations.get(i).limits().release() > 0);
    add(demands, PRECEDENCE, shop.precedences(), i -> true);
    add(demands, MACHINE_SEQUENCE, machines, i -> !machines.get(i).sequence().isEmpty());
    return demands;
  }

  private static void add(
      List<Constraint> demands, Constraint.Kind kind, List<?> owners, IntPredicate hasOne) {
    IntStream.range(0, owners.size())
        .filter(hasOne)
        .forEach(index -> demands.add(new Constraint(kind, index)));
  }

  private boolean isInfeasible(List<Constraint> demands, Budget budget) {
    JobShop relaxed = keepingOnly(new HashSet<>(demands));
    Incumbent<int[]> incumbent = new Incumbent<>();
    Penalties none = new Penalties(relaxed, new ShopGraph(relaxed), Objective.MAX_PENALTY);
    new Portfolio(none, incumbent, ShopMethod.AUTO).run(budget);
    return incumbent.status() == Status.INFEASIBLE;
  }

  /** The shop without targets, so that the first schedule found ends the search. */
  JobShop keepingOnly(Set<Constraint> kept) {
    List<Machine> machines = new ArrayList<>();
    for (Machine machine : shop.machines()) {
      boolean fixed = kept.contains(new Constraint(MACHINE_SEQUENCE, machines.size()));
      machines.add(fixed ? machine : new Machine(machine.id(), List.of()));
    }
    List<Order> orders = new ArrayList<>();
    for (Order order : shop.orders()) {
      Limits limits = keep(order.limits(), kept, ORDER_RELEASE, ORDER_DEADLINE, orders.size());
      orders.add(new Order(order.id(), order.first(), order.last(), limits));
    }
    List<Operation> operations = new ArrayList<>();
    for (Operation op : shop.operations()) {
      Limits limits =
          keep(op.limits(), kept, OPERATION_RELEASE, OPERATION_DEADLINE, operations.size());
      operations.add(new Operation(op.id(), op.order(), op.machine(), op.duration(), limits, null));
    }
    return new JobShop(
        shop.grid(),
        Objective.MAX_PENALTY,
        machines,
        orders,
        operations,
        IntStream.range(0, shop.precedences().size())
            .filter(index -> kept.contains(new Constraint(PRECEDENCE, index)))
            .mapToObj(shop.precedences()::get)
            .toList());
  }

  private static Limits keep(
      Limits limits,
      Set<Constraint> kept,
      Constraint.Kind release,
      Constraint.Kind deadline,
      int index) {
    return new Limits(
        kept.contains(new Constraint(release, index)) ? limits.release() : 0,
        kept.contains(new Constraint(deadline, index)) ? limits.deadline() : Limits.NO_DEADLINE);
  }
}
