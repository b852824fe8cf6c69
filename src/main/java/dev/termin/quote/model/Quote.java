package dev.termin.quote.model;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.ScheduleChecker.Violation;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.quote.enquiry.Enquiry;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How soon can one more order end, given today's plan? Immutable.
 *
 * <p>The enquiry is the shop's last order. So the planned operations are those below {@link
 * #first}, and have the same indices with and without it.
 */
public final class Quote {
  private final JobShop shop;
  private final QuoteMode mode;
  private final int first;
  private final ScheduledWork plan;
  private final Enquiry enquiry;

  /**
   * A question.
   *
   * @param shop every operation but the enquiry's has a plan
   */
  public Quote(JobShop shop, QuoteMode mode) {
    this.shop = shop;
    this.mode = mode;
    first = enquiryOf(shop).first();
    enquiry = new Enquiry(ShopTranslation.toModel(shop), mode == QuoteMode.KEEP_PLAN);
    JobShop planned = withoutEnquiry();
    plan = new ScheduledWork(planned, planned.plannedSchedule().orElseThrow());
  }

  /** The operations that should have a plan, and have none. */
  public static IntStream unplanned(JobShop shop) {
    return IntStream.range(0, enquiryOf(shop).first())
        .filter(op -> shop.operations().get(op).plan() == null);
  }

  /** The shop with the enquiry. */
  public JobShop shop() {
    return shop;
  }

  public QuoteMode mode() {
    return mode;
  }

  /** The index of the enquiry among the orders. */
  public int enquiry() {
    return shop.orders().size() - 1;
  }

  /** The enquiry's first operation. */
  public int first() {
    return first;
  }

  /** The enquiry's last operation, whose end is the promise. */
  public int last() {
    return shop.operations().size() - 1;
  }

  /** Today's plan, in the shop without the enquiry. */
  public ScheduledWork plan() {
    return plan;
  }

  /** The rules that today's plan breaks. Solvers take only quotes that have none. */
  public List<Violation> brokenRules() {
    return enquiry.brokenRules().stream().map(ShopTranslation::fromModel).toList();
  }

  /** The later of a planned order's due and its planned end. */
  public long lastEnd(int order) {
    return enquiry.lastEnd(order);
  }

  /** The planned operations to which a schedule gives another start or machine. */
  public int[] moved(ShopSchedule schedule) {
    return enquiry.moved(ShopTranslation.toModel(schedule));
  }

  /** Whether a schedule does no more to the plan than the mode allows. */
  public boolean allows(ScheduledWork work) {
    return enquiry.allows(ShopTranslation.executionOf(work));
  }

  /** The same question about the one model. Internal: it may change. */
  public Enquiry asEnquiry() {
    return enquiry;
  }

  private static Order enquiryOf(JobShop shop) {
    return shop.orders().get(shop.orders().size() - 1);
  }

  private JobShop withoutEnquiry() {
    return new JobShop(
        shop.grid(),
        shop.objective(),
        shop.machines().stream().map(this::withoutEnquiry).toList(),
        shop.orders().subList(0, enquiry()),
        shop.operations().subList(0, first),
        shop.precedences().stream()
            .filter(link -> link.before() < first && link.after() < first)
            .toList());
  }

  private Machine withoutEnquiry(Machine machine) {
    return new Machine(
        machine.id(),
        machine.sequence().stream().filter(op -> op < first).toList(),
        machine.calendar(),
        machine.downtime(),
        machine.setups());
  }
}
