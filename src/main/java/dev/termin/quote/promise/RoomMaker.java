package dev.termin.quote.promise;

import dev.termin.core.Budget;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Repeats a {@link Displacement} until it succeeds. After each failure, the order that got stuck is
 * firm from the outset, where the plan has it. O(n log n) a try.
 */
final class RoomMaker {
  private static final int MAX_TRIES = 500;

  private final Enquiry enquiry;
  private final Instance instance;
  private final int[] byPlannedStart;

  /**
   * Prepares for an enquiry.
   *
   * @param instance of the shop in which the orders' last ends are deadlines
   */
  RoomMaker(Enquiry enquiry, Instance instance) {
    this.enquiry = enquiry;
    this.instance = instance;
    byPlannedStart =
        instance.orderBy(Arrays.copyOf(enquiry.plan().schedule().starts(), instance.size));
  }

  /** A valid schedule in which the enquiry ends before a time. */
  Optional<Schedule> endingBefore(long end, Budget budget) {
    BitSet firm = new BitSet();
    for (int tries = 0; tries < MAX_TRIES && !budget.isOutOfTime(); tries++) {
      Displacement attempt = new Displacement(enquiry, instance, byPlannedStart);
      attempt.keep(firm);
      if (attempt.admitEnquiry() >= end) {
        break;
      }
      int stuck = attempt.settle();
      List<Integer> culprits = stuck == instance.none ? breakingRules(attempt) : List.of(stuck);
      if (culprits.isEmpty()) {
        return Optional.of(attempt.schedule());
      }
      int firmBefore = firm.cardinality();
      for (int op : culprits) {
        Order order = instance.model.orders().get(instance.model.tasks().get(op).order());
        if (op < enquiry.first()) {
          firm.set(order.first(), order.last() + 1);
        }
      }
      if (firm.cardinality() == firmBefore) {
        break;
      }
    }
    return Optional.empty();
  }

  private List<Integer> breakingRules(Displacement attempt) {
    return Checker.violations(new Execution(instance.model, attempt.schedule())).stream()
        .flatMap(violation -> violation.tasks().stream())
        .toList();
  }
}
