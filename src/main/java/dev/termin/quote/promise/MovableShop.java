package dev.termin.quote.promise;

import dev.termin.core.Cost;
import dev.termin.quote.enquiry.Blocker;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.stream.IntStream;

/**
 * A quote that may move work, as a model of its own. Each planned order's last end becomes a
 * deadline. The only target is the enquiry's, at time 0, so the worst penalty is the promise, and
 * the first of the ties is the fewest moves.
 */
final class MovableShop {
  private static final Target AT_ONCE = new Target(0, 0, DueOn.END, Cost.NONE, Cost.linear(1), 0);

  private MovableShop() {}

  static Model of(Enquiry enquiry) {
    Model model = enquiry.model();
    return model
        .with(model.goal().with(Objective.MAX_PENALTY))
        .with(
            IntStream.range(0, model.orders().size()).mapToObj(i -> order(enquiry, i)).toList(),
            IntStream.rangeClosed(0, enquiry.last()).mapToObj(i -> task(enquiry, i)).toList());
  }

  /** What a constraint of that model stands for. */
  static Blocker blocker(Enquiry enquiry, Constraint demand) {
    return demand.kind() == Constraint.Kind.ORDER_DEADLINE && isTightened(enquiry, demand.index())
        ? new Blocker.PromisedOrder(demand.index())
        : new Blocker.Demand(demand);
  }

  private static boolean isTightened(Enquiry enquiry, int order) {
    return order < enquiry.order()
        && enquiry.lastEnd(order) < enquiry.model().orders().get(order).limits().deadline();
  }

  private static Order order(Enquiry enquiry, int index) {
    Order order = enquiry.model().orders().get(index);
    return isTightened(enquiry, index)
        ? order.with(new Limits(order.limits().release(), enquiry.lastEnd(index)))
        : order;
  }

  private static Task task(Enquiry enquiry, int index) {
    Task given = enquiry.model().tasks().get(index);
    Plan plan = index < enquiry.first() ? given.plan() : given.pin();
    return given.with(given.limits(), index == enquiry.last() ? AT_ONCE : null, plan);
  }
}
