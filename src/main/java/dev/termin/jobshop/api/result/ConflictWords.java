package dev.termin.jobshop.api.result;

import dev.termin.core.Span;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.Objects;
import java.util.Set;

/** Says what a constraint demands, and points at it in the request. */
final class ConflictWords {
  private final Model shop;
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
      case TASK_RELEASE -> words.pointerTo(index).at("release" + form);
      case TASK_DEADLINE -> words.pointerTo(index).at("deadline" + form);
      case PIN -> words.pointerTo(index).at("pinned");
      case NO_PAUSE -> words.pointerTo(index).at("pausable");
      case LINK -> ShopPlaces.PRECEDENCES.at(index);
      case MACHINE_SEQUENCE -> ShopPlaces.sequenceOf(index);
      case MACHINE_DOWNTIME -> ShopPlaces.downtimeOf(index).at(constraint.item());
      case MACHINE_CALENDAR -> ShopPlaces.MACHINES.at(index).at("calendar");
      case SETUPS -> ShopPlaces.setupsOf(index);
      case DEMAND, RESOURCE_DOWNTIME, CAPACITY ->
          throw new IllegalArgumentException("Not of a shop");
    };
  }

  private String demand(Constraint constraint) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case ORDER_RELEASE -> words.order(index) + release(shop.orders().get(index).limits());
      case ORDER_DEADLINE -> words.order(index) + deadline(shop.orders().get(index).limits());
      case TASK_RELEASE -> words.operation(index) + release(shop.tasks().get(index).limits());
      case TASK_DEADLINE -> words.operation(index) + deadline(shop.tasks().get(index).limits());
      case PIN -> words.operation(index) + pin(shop.tasks().get(index));
      case NO_PAUSE -> words.operation(index) + noPause(shop.tasks().get(index));
      case LINK -> waiting(shop.links().get(index));
      case MACHINE_SEQUENCE -> words.machine(index) + " must keep its sequence";
      case MACHINE_DOWNTIME ->
          words.machine(index) + down(shop.machines().get(index).downtime().get(constraint.item()));
      case MACHINE_CALENDAR -> words.machine(index) + " works only in the shifts of its calendar";
      case SETUPS -> words.machine(index) + " needs time for its setups between families";
      case DEMAND, RESOURCE_DOWNTIME, CAPACITY ->
          throw new IllegalArgumentException("Not of a shop");
    };
  }

  private String release(Limits limits) {
    return " cannot start before " + words.moment(limits.release());
  }

  private String deadline(Limits limits) {
    return " must end by " + words.moment(limits.deadline());
  }

  private String pin(Task operation) {
    Plan plan = Objects.requireNonNull(operation.plan());
    return " must start at %s on %s"
        .formatted(
            words.moment(plan.start()),
            words.machine(operation.modes().get(plan.mode()).machine()));
  }

  private String noPause(Task operation) {
    long shortest = operation.modes().stream().mapToLong(Mode::duration).min().orElseThrow();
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

  private String waiting(Link precedence) {
    String lag = precedence.lag() == 0 ? "" : words.length(precedence.lag()) + " after ";
    return words.operation(precedence.after())
        + " must wait until "
        + lag
        + words.operation(precedence.before())
        + " ends";
  }
}
