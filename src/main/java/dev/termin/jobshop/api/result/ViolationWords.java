package dev.termin.jobshop.api.result;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Task;
import java.util.Objects;

/** Says how a schedule breaks a rule. */
public final class ViolationWords {
  private final Model shop;
  private final Execution work;
  private final ShopWords words;

  public ViolationWords(MappedShop mapped, Execution work) {
    this.shop = mapped.shop();
    this.work = work;
    this.words = new ShopWords(mapped);
  }

  public String describe(Violation violation) {
    return violation.lack() != null
        ? words.describeLack(violation)
        : ShopWords.sentence(
            words.name(violation.subject())
                + " "
                + words.breachOfProgress(violation, work).orElseGet(() -> breach(violation)));
  }

  private String breach(Violation violation) {
    int subject = violation.subject();
    // The subject itself, if the violation has only one operation.
    int other = violation.tasks().get(0);
    String starts = "starts at " + words.moment(work.start(subject));
    String machine = words.machine(work.machine(subject));
    boolean onlyMachine =
        work.occupiesMachine(subject)
            && work.openTime(subject) == work.workingTime(work.machine(subject));
    String limit = onlyMachine ? machine : "its machine, its calendar or one of its resources";
    return switch (violation.kind()) {
      case TIME_STEP ->
          starts + ", which is not on the time step of " + words.length(shop.grid().step());
      case RELEASE -> starts + ", but cannot start before " + words.moment(release(subject));
      case DEADLINE ->
          "ends at %s, after its deadline of %s"
              .formatted(words.moment(work.end(subject)), words.moment(shop.deadlineOf(subject)));
      case PIN -> starts + " on " + machine + ", but is pinned to " + pin(subject);
      case WORKING_TIME ->
          work.end(subject) >= WorkingTime.NEVER
              ? starts + ", and " + limit + " never works long enough to finish it"
              : starts + ", when " + limit + " does not work";
      case PAUSE ->
          "may not pause, but %s stops at %s"
              .formatted(limit, words.moment(work.pieces(subject).get(0).end()));
      case MAX_LAG, TRANSFER -> words.breachOfLink(violation, work);
      case ROUTE ->
          !isTooEarly(violation)
              ? words.breachOfLink(violation, work)
              : starts
                  + ", before the previous step of its route ends at "
                  + words.moment(work.end(other));
      case PRECEDENCE ->
          isTooEarly(violation)
              ? starts + ", but must wait for " + ending(other)
              : words.breachOfLink(violation, work);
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
      case CAPACITY, DOWNTIME, MATERIAL, NOW, FROZEN ->
          throw new IllegalArgumentException("Projects share its words");
    };
  }

  private long release(int index) {
    Task operation = shop.tasks().get(index);
    return Math.max(
        operation.limits().release(), shop.orders().get(operation.order()).limits().release());
  }

  private String pin(int index) {
    Task operation = shop.tasks().get(index);
    Plan pin = Objects.requireNonNull(operation.pin());
    return words.moment(pin.start())
        + " on "
        + words.machine(operation.modes().get(pin.mode()).machine());
  }

  private String ending(int operation) {
    return words.name(operation) + ", which ends at " + words.moment(work.end(operation));
  }

  /**
   * Whether the second operation of a finish-to-start link starts even before the first has ended.
   */
  private boolean isTooEarly(Violation violation) {
    Link link = Objects.requireNonNull(violation.link());
    return link.isOrdering() && work.start(link.after()) < work.end(link.before());
  }
}
