package dev.termin.quote.enquiry;

import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * How soon can more orders end, given today's plan? Immutable.
 *
 * <p>The enquiry is the model's last order, or its last few. So the planned tasks are those below
 * {@link #first}.
 */
public final class Enquiry {
  private final Model model;
  private final boolean keepsPlan;
  private final int order;
  private final int first;
  private final Execution plan;

  /**
   * A question.
   *
   * @param model every task but the enquiry's has a plan
   * @param keepsPlan nothing may move; otherwise no order may end after its {@link #lastEnd}
   */
  public Enquiry(Model model, boolean keepsPlan) {
    this(model, model.orders().size() - 1, keepsPlan);
  }

  /** Likewise, for the orders from one on. */
  public Enquiry(Model model, int order, boolean keepsPlan) {
    this.order = order;
    this.model = model;
    this.keepsPlan = keepsPlan;
    first = model.orders().get(order).first();
    Schedule planned = model.plannedSchedule();
    long[] starts = planned.starts();
    Arrays.fill(starts, first, starts.length, Schedule.UNSCHEDULED);
    plan = new Execution(model, new Schedule(starts, planned.modes()));
  }

  /** The tasks that should have a plan, and have none. */
  public static IntStream unplanned(Model model, int order) {
    return IntStream.range(0, model.orders().get(order).first())
        .filter(task -> model.tasks().get(task).plan() == null);
  }

  public Model model() {
    return model;
  }

  public boolean keepsPlan() {
    return keepsPlan;
  }

  /** The same question in a model that has the same planned orders. */
  public Enquiry in(Model other) {
    return new Enquiry(other, order, keepsPlan);
  }

  /** The index of the enquiry's first order. */
  public int order() {
    return order;
  }

  /** The enquiry's orders. */
  public List<Order> orders() {
    return model.orders().subList(order, model.orders().size());
  }

  /** When the last of them ends. */
  public long promise(Execution work) {
    return orders().stream().mapToLong(it -> work.end(it.last())).max().orElseThrow();
  }

  /** The enquiry's first task. */
  public int first() {
    return first;
  }

  /** The enquiry's last task. */
  public int last() {
    return model.tasks().size() - 1;
  }

  /** Today's plan, which lacks the enquiry. */
  public Execution plan() {
    return plan;
  }

  /** The rules that today's plan breaks. Solvers take only enquiries that have none. */
  public List<Violation> brokenRules() {
    return Checker.violations(plan).stream()
        .filter(it -> !Checker.isConcession(it, model))
        .toList();
  }

  /** The later of a planned order's due and its planned end. */
  public long lastEnd(int planned) {
    int last = model.orders().get(planned).last();
    Target target = model.tasks().get(last).target();
    return Math.max(plan.end(last), target == null ? 0 : target.due());
  }

  /** The planned tasks to which a schedule gives another start or machine. */
  public int[] moved(Schedule schedule) {
    return IntStream.range(0, first)
        .filter(
            task ->
                !Objects.requireNonNull(model.tasks().get(task).plan())
                    .isKeptBy(schedule.mode(task), schedule.start(task)))
        .toArray();
  }

  /** Whether a schedule does no more to the plan than it may. */
  public boolean allows(Execution work) {
    return keepsPlan
        ? moved(work.schedule()).length == 0
        : moved(work.schedule()).length <= model.goal().maxMoves()
            && IntStream.range(0, order)
                .allMatch(it -> work.end(model.orders().get(it).last()) <= lastEnd(it));
  }
}
