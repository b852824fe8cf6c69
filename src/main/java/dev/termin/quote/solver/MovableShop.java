package dev.termin.quote.solver;

import dev.termin.core.Cost;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.Target;
import dev.termin.quote.model.Obstacle;
import dev.termin.quote.model.Quote;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A quote under {@link QuoteMode#RESEQUENCE} as a job shop. Each planned order's last end becomes a
 * deadline. The only target is the enquiry's, at time 0, so the worst lateness is the promise.
 */
final class MovableShop {
  private static final Target AT_ONCE = new Target(0, 0, DueOn.END, Cost.NONE, Cost.linear(1), 0);

  private MovableShop() {}

  /**
   * The job shop.
   *
   * @param start a valid schedule to become its plan; without one it keeps today's
   */
  static JobShop of(Quote quote, @Nullable ShopSchedule start) {
    JobShop shop = quote.shop();
    return new JobShop(
        shop.grid(),
        Objective.MAX_LATENESS,
        shop.machines(),
        IntStream.rangeClosed(0, quote.enquiry()).mapToObj(i -> order(quote, i)).toList(),
        IntStream.rangeClosed(0, quote.last()).mapToObj(i -> operation(quote, i, start)).toList(),
        shop.precedences());
  }

  /** What a demand of that job shop stands for. */
  static Obstacle obstacle(Quote quote, Constraint demand) {
    return demand.kind() == Constraint.Kind.ORDER_DEADLINE && isTightened(quote, demand.index())
        ? new Obstacle.PromisedOrder(demand.index())
        : new Obstacle.Demand(demand);
  }

  private static boolean isTightened(Quote quote, int order) {
    return order != quote.enquiry()
        && quote.lastEnd(order) < quote.shop().orders().get(order).limits().deadline();
  }

  private static Order order(Quote quote, int index) {
    Order order = quote.shop().orders().get(index);
    return isTightened(quote, index)
        ? new Order(
            order.id(),
            order.first(),
            order.last(),
            new Limits(order.limits().release(), quote.lastEnd(index)))
        : order;
  }

  private static Operation operation(Quote quote, int index, @Nullable ShopSchedule start) {
    Operation given = quote.shop().operations().get(index);
    Plan plan =
        start == null
            ? given.plan()
            : new Plan(start.start(index), start.alternative(index), given.pin() != null);
    return given.with(given.limits(), index == quote.last() ? AT_ONCE : null, plan);
  }
}
