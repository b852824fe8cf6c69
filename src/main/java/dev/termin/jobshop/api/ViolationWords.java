package dev.termin.jobshop.api;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduledWork;
import java.util.Objects;

/** Says how a schedule breaks a rule. */
public final class ViolationWords {
  private final JobShop shop;
  private final ScheduledWork work;
  private final ShopWords words;

  public ViolationWords(MappedShop mapped, ScheduledWork work) {
    this.shop = mapped.shop();
    this.work = work;
    this.words = new ShopWords(mapped);
  }

  /** The operation that a violation is told of: of two, the one that should wait. */
  public static int subject(ScheduleChecker.Violation violation) {
    return violation.operations().get(violation.operations().size() - 1);
  }

  public String describe(ScheduleChecker.Violation violation) {
    int subject = subject(violation);
    return ShopWords.sentence(
        words.operation(subject)
            + " "
            + breach(violation.rule(), violation.operations().get(0), subject));
  }

  /** {@code other} is the subject itself if the violation has only one operation. */
  private String breach(ScheduleChecker.Rule rule, int other, int subject) {
    String starts = "starts at " + words.moment(work.start(subject));
    String machine = words.machine(work.machine(subject));
    return switch (rule) {
      case TIME_STEP ->
          starts + ", which is not on the time step of " + words.length(shop.grid().step());
      case RELEASE -> starts + ", but cannot start before " + words.moment(release(subject));
      case DEADLINE ->
          "ends at %s, after its deadline of %s"
              .formatted(words.moment(work.end(subject)), words.moment(shop.deadlineOf(subject)));
      case PIN -> starts + " on " + machine + ", but is pinned to " + pin(subject);
      case WORKING_TIME ->
          work.end(subject) >= WorkingTime.NEVER
              ? starts + ", and " + machine + " never works long enough to finish it"
              : starts + ", when " + machine + " does not work";
      case PAUSE ->
          "may not pause, but %s stops at %s"
              .formatted(machine, words.moment(work.pieces(subject).get(0).end()));
      case ROUTE ->
          starts
              + ", before the previous step of its route ends at "
              + words.moment(work.end(other));
      case PRECEDENCE -> starts + ", but must wait for " + ending(other) + lagAfter(other, subject);
      case MACHINE_SEQUENCE ->
          other == subject
              ? "runs on "
                  + machine
                  + (shop.machines().get(work.machine(subject)).sequence().isEmpty()
                      ? ", but the fixed sequence of another machine lists it"
                      : ", whose fixed sequence does not list it")
              : starts + ", but its machine's fixed sequence has it after " + ending(other);
      case MACHINE_OVERLAP -> starts + ", while " + machine + " is taken by " + ending(other);
      case SETUP ->
          "%s, which leaves %s too little working time for its setup of %s after %s"
              .formatted(
                  starts,
                  machine,
                  words.length(work.setup(subject)),
                  other == subject ? "planning begins" : ending(other));
    };
  }

  private long release(int index) {
    Operation operation = shop.operations().get(index);
    return Math.max(
        operation.limits().release(), shop.orders().get(operation.order()).limits().release());
  }

  private String pin(int index) {
    Operation operation = shop.operations().get(index);
    Plan pin = Objects.requireNonNull(operation.pin());
    return words.moment(pin.start())
        + " on "
        + words.machine(operation.alternatives().get(pin.alternative()).machine());
  }

  private String ending(int operation) {
    return words.operation(operation) + ", which ends at " + words.moment(work.end(operation));
  }

  private String lagAfter(int before, int after) {
    return work.start(after) < work.end(before) ? "" : ", and then for the precedence's lag";
  }
}
