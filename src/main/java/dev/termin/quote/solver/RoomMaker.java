package dev.termin.quote.solver;

import dev.termin.core.Budget;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.quote.model.Quote;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Repeats a {@link Displacement} until it succeeds. After each failure, the order that got stuck is
 * firm from the outset, in the places that a valid schedule gives it. O(n log n) a try.
 */
final class RoomMaker {
  private static final int MOST_TRIES = 500;

  private final Quote quote;
  private final Floor floor;
  private final int[] byPlannedStart;

  /**
   * Prepares for a quote.
   *
   * @param floor of the shop in which the orders' last ends are deadlines
   */
  RoomMaker(Quote quote, Floor floor) {
    this.quote = quote;
    this.floor = floor;
    byPlannedStart = floor.orderBy(Arrays.copyOf(quote.plan().schedule().starts(), floor.size));
  }

  /** A valid schedule in which the enquiry ends before a time. Stuck orders stay as planned. */
  Optional<ShopSchedule> endingBefore(long end, Budget budget) {
    return repeat(
        new BitSet(), quote.plan().schedule(), attempt -> attempt.admitEnquiry() < end, budget);
  }

  /** A valid schedule with the enquiry as in another. Stuck orders follow that one too. */
  Optional<ShopSchedule> withEnquiryAsIn(ShopSchedule found, Budget budget) {
    BitSet enquiry = new BitSet();
    enquiry.set(quote.first(), floor.size);
    return repeat(enquiry, found, attempt -> true, budget);
  }

  private Optional<ShopSchedule> repeat(
      BitSet firm, ShopSchedule guide, Predicate<Displacement> admit, Budget budget) {
    for (int tries = 0; tries < MOST_TRIES && !budget.isOutOfTime(); tries++) {
      Displacement attempt = new Displacement(quote, floor, byPlannedStart);
      attempt.fix(firm, guide);
      if (!admit.test(attempt)) {
        break;
      }
      int stuck = attempt.settle();
      List<Integer> culprits = stuck == floor.none ? breakingRules(attempt) : List.of(stuck);
      if (culprits.isEmpty()) {
        return Optional.of(attempt.schedule());
      }
      int firmBefore = firm.cardinality();
      for (int op : culprits) {
        Order order = floor.shop.orders().get(floor.shop.operations().get(op).order());
        if (op < quote.first()) {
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
    return ScheduleChecker.violations(floor.shop, attempt.schedule()).stream()
        .flatMap(violation -> violation.operations().stream())
        .toList();
  }
}
