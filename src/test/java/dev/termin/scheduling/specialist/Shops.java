package dev.termin.scheduling.specialist;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.Constraint.Kind;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.Setups;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The library's shops in the forms that tests of the engines need. */
public final class Shops {
  private Shops() {}

  public static DisjunctiveGraph graph(JobShop shop) {
    return new DisjunctiveGraph(ShopTranslation.toModel(shop));
  }

  public static StartPenalties penalties(JobShop shop) {
    Model model = ShopTranslation.toModel(shop);
    return new StartPenalties(model, new DisjunctiveGraph(model), model.objective());
  }

  /** The shop with no targets and these constraints alone, written without the solver's help. */
  public static JobShop keeping(JobShop shop, Set<Constraint> kept) {
    List<Machine> machines = new ArrayList<>();
    for (Machine it : shop.machines()) {
      int index = machines.size();
      machines.add(
          new Machine(
              it.id(),
              has(kept, Kind.MACHINE_SEQUENCE, index) ? it.sequence() : List.of(),
              has(kept, Kind.CALENDAR, index) ? it.calendar() : WorkingTime.ALWAYS,
              IntStream.range(0, it.downtime().size())
                  .filter(item -> kept.contains(new Constraint(Kind.DOWNTIME, index, item)))
                  .mapToObj(it.downtime()::get)
                  .toList(),
              has(kept, Kind.SETUPS, index) ? it.setups() : Setups.NONE));
    }
    List<Order> orders = new ArrayList<>();
    for (Order it : shop.orders()) {
      Limits limits =
          limits(it.limits(), kept, Kind.ORDER_RELEASE, Kind.ORDER_DEADLINE, orders.size());
      orders.add(new Order(it.id(), it.first(), it.last(), limits));
    }
    List<Operation> operations = new ArrayList<>();
    for (Operation it : shop.operations()) {
      int index = operations.size();
      operations.add(
          new Operation(
              it.id(),
              it.order(),
              it.alternatives(),
              it.family(),
              !has(kept, Kind.NO_PAUSE, index),
              limits(it.limits(), kept, Kind.OPERATION_RELEASE, Kind.OPERATION_DEADLINE, index),
              null,
              has(kept, Kind.PIN, index) ? it.plan() : null));
    }
    List<Precedence> precedences =
        IntStream.range(0, shop.precedences().size())
            .filter(index -> has(kept, Kind.PRECEDENCE, index))
            .mapToObj(shop.precedences()::get)
            .toList();
    return new JobShop(
        shop.grid(), Objective.MAX_PENALTY, machines, orders, operations, precedences);
  }

  private static Limits limits(
      Limits given, Set<Constraint> kept, Kind release, Kind deadline, int index) {
    return new Limits(
        has(kept, release, index) ? given.release() : 0,
        has(kept, deadline, index) ? given.deadline() : Limits.NO_DEADLINE);
  }

  private static boolean has(Set<Constraint> kept, Kind kind, int index) {
    return kept.contains(new Constraint(kind, index));
  }
}
