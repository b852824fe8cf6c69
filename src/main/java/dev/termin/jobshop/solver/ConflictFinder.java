package dev.termin.jobshop.solver;

import static dev.termin.jobshop.model.Constraint.Kind.CALENDAR;
import static dev.termin.jobshop.model.Constraint.Kind.DOWNTIME;
import static dev.termin.jobshop.model.Constraint.Kind.MACHINE_SEQUENCE;
import static dev.termin.jobshop.model.Constraint.Kind.NO_PAUSE;
import static dev.termin.jobshop.model.Constraint.Kind.OPERATION_DEADLINE;
import static dev.termin.jobshop.model.Constraint.Kind.OPERATION_RELEASE;
import static dev.termin.jobshop.model.Constraint.Kind.ORDER_DEADLINE;
import static dev.termin.jobshop.model.Constraint.Kind.ORDER_RELEASE;
import static dev.termin.jobshop.model.Constraint.Kind.PIN;
import static dev.termin.jobshop.model.Constraint.Kind.PRECEDENCE;
import static dev.termin.jobshop.model.Constraint.Kind.SETUPS;

import dev.termin.core.Budget;
import dev.termin.core.Conflicts;
import dev.termin.core.Status;
import dev.termin.core.WorkingTime;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Setups;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.common.ShopSearch;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Explains an infeasible shop, by solving it again and again with some of its demands left out. */
public final class ConflictFinder {
  /** No single test may use up the time of all the others. */
  private static final double SHARE_PER_TEST = 0.1;

  private final JobShop shop;
  private final CpSat cpSat;

  public ConflictFinder(JobShop shop, CpSat cpSat) {
    this.shop = shop;
    this.cpSat = cpSat;
  }

  List<Constraint> find(Budget budget) {
    return Conflicts.narrow(
        demands(), kept -> !budget.isOver() && isInfeasible(kept, budget.part(SHARE_PER_TEST)));
  }

  /** All that a planner could give up, with those first that a conflict should prefer. */
  public List<Constraint> demands() {
    List<Constraint> demands = new ArrayList<>();
    // Building the shop asks about every demand that it has.
    keeping(demands::add);
    demands.sort(Comparator.comparing(Constraint::kind));
    return demands;
  }

  /** The shop with some of its demands, and with no targets: the first schedule ends its search. */
  public JobShop keeping(Predicate<Constraint> kept) {
    return new JobShop(
        shop.grid(),
        Objective.MAX_PENALTY,
        IntStream.range(0, shop.machines().size()).mapToObj(i -> machine(i, kept)).toList(),
        IntStream.range(0, shop.orders().size()).mapToObj(i -> order(i, kept)).toList(),
        IntStream.range(0, shop.operations().size()).mapToObj(i -> operation(i, kept)).toList(),
        IntStream.range(0, shop.precedences().size())
            .filter(i -> kept.test(new Constraint(PRECEDENCE, i)))
            .mapToObj(shop.precedences()::get)
            .toList());
  }

  private boolean isInfeasible(List<Constraint> demands, Budget budget) {
    ShopSearch search =
        ShopSearches.of(
            new Floor(keeping(new HashSet<>(demands)::contains)), ShopMethod.AUTO, cpSat);
    search.run(budget);
    return search.standing().status() == Status.INFEASIBLE;
  }

  private Machine machine(int index, Predicate<Constraint> kept) {
    Machine machine = shop.machines().get(index);
    boolean fixed =
        !machine.sequence().isEmpty() && kept.test(new Constraint(MACHINE_SEQUENCE, index));
    boolean shifts =
        !machine.calendar().hasNoBreaks() && kept.test(new Constraint(CALENDAR, index));
    boolean setups = !machine.setups().isEmpty() && kept.test(new Constraint(SETUPS, index));
    return new Machine(
        machine.id(),
        fixed ? machine.sequence() : List.of(),
        shifts ? machine.calendar() : WorkingTime.ALWAYS,
        IntStream.range(0, machine.downtime().size())
            .filter(item -> kept.test(new Constraint(DOWNTIME, index, item)))
            .mapToObj(machine.downtime()::get)
            .toList(),
        setups ? machine.setups() : Setups.NONE);
  }

  private Order order(int index, Predicate<Constraint> kept) {
    Order order = shop.orders().get(index);
    return new Order(
        order.id(),
        order.first(),
        order.last(),
        limits(order.limits(), ORDER_RELEASE, ORDER_DEADLINE, index, kept));
  }

  private Operation operation(int index, Predicate<Constraint> kept) {
    Operation given = shop.operations().get(index);
    return new Operation(
        given.id(),
        given.order(),
        given.alternatives(),
        given.family(),
        given.pausable() || !kept.test(new Constraint(NO_PAUSE, index)),
        limits(given.limits(), OPERATION_RELEASE, OPERATION_DEADLINE, index, kept),
        null,
        given.pin() != null && kept.test(new Constraint(PIN, index)) ? given.pin() : null);
  }

  private static Limits limits(
      Limits given,
      Constraint.Kind release,
      Constraint.Kind deadline,
      int index,
      Predicate<Constraint> kept) {
    return new Limits(
        given.release() > 0 && kept.test(new Constraint(release, index)) ? given.release() : 0,
        given.hasDeadline() && kept.test(new Constraint(deadline, index))
            ? given.deadline()
            : Limits.NO_DEADLINE);
  }
}
