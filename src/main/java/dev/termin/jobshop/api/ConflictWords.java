package dev.termin.jobshop.api;

import dev.termin.core.Span;
import dev.termin.jobshop.model.Alternative;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.Precedence;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.Objects;
import java.util.Set;

/** Says what a constraint demands, and points at it in the request. */
final class ConflictWords {
  private final JobShop shop;
  private final Set<Constraint> dated;
  private final ShopWords words;

  ConflictWords(MappedShop mapped) {
    shop = mapped.shop();
    dated = mapped.dated();
    words = new ShopWords(mapped);
  }

  Remark describe(Constraint constraint) {
    return Remark.at(pointerTo(constraint), ShopWords.sentence(demand(constraint)));
  }

  private Pointer pointerTo(Constraint constraint) {
    int index = constraint.index();
    String form = dated.contains(constraint) ? "At" : "";
    return switch (constraint.kind()) {
      case ORDER_RELEASE -> ShopPlaces.ORDERS.at(index).at("release" + form);
      case ORDER_DEADLINE -> ShopPlaces.ORDERS.at(index).at("deadline" + form);
      case OPERATION_RELEASE -> words.pointerTo(index).at("release" + form);
      case OPERATION_DEADLINE -> words.pointerTo(index).at("deadline" + form);
      case PIN -> words.pointerTo(index).at("pinned");
      case NO_PAUSE -> words.pointerTo(index).at("pausable");
      case PRECEDENCE -> ShopPlaces.PRECEDENCES.at(index);
      case MACHINE_SEQUENCE -> ShopPlaces.sequenceOf(index);
      case DOWNTIME -> ShopPlaces.downtimeOf(index).at(constraint.item());
      case CALENDAR -> ShopPlaces.MACHINES.at(index).at("calendar");
      case SETUPS -> ShopPlaces.setupsOf(index);
    };
  }

  private String demand(Constraint constraint) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case ORDER_RELEASE -> words.order(index) + release(shop.orders().get(index).limits());
      case ORDER_DEADLINE -> words.order(index) + deadline(shop.orders().get(index).limits());
      case OPERATION_RELEASE ->
          words.operation(index) + release(shop.operations().get(index).limits());
      case OPERATION_DEADLINE ->
          words.operation(index) + deadline(shop.operations().get(index).limits());
      case PIN -> words.operation(index) + pin(shop.operations().get(index));
      case NO_PAUSE -> words.operation(index) + noPause(shop.operations().get(index));
      case PRECEDENCE -> waiting(shop.precedences().get(index));
      case MACHINE_SEQUENCE -> words.machine(index) + " must keep its sequence";
      case DOWNTIME ->
          words.machine(index) + down(shop.machines().get(index).downtime().get(constraint.item()));
      case CALENDAR -> words.machine(index) + " works only in the shifts of its calendar";
      case SETUPS -> words.machine(index) + " needs time for its setups between families";
    };
  }

  private String release(Limits limits) {
    return " cannot start before " + words.moment(limits.release());
  }

  private String deadline(Limits limits) {
    return " must end by " + words.moment(limits.deadline());
  }

  private String pin(Operation operation) {
    Plan plan = Objects.requireNonNull(operation.plan());
    return " must start at %s on %s"
        .formatted(
            words.moment(plan.start()),
            words.machine(operation.alternatives().get(plan.alternative()).machine()));
  }

  private String noPause(Operation operation) {
    long shortest =
        operation.alternatives().stream().mapToLong(Alternative::duration).min().orElseThrow();
    return " may not pause, and needs a working time of "
        + words.length(shortest)
        + " without a break";
  }

  private String down(Span downtime) {
    return " is down from "
        + words.moment(downtime.start())
        + " to "
        + words.moment(downtime.end());
  }

  private String waiting(Precedence precedence) {
    String lag = precedence.lag() == 0 ? "" : words.length(precedence.lag()) + " after ";
    return words.operation(precedence.after())
        + " must wait until "
        + lag
        + words.operation(precedence.before())
        + " ends";
  }
}
