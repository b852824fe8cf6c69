package dev.termin.jobshop.api.result;

import dev.termin.core.Span;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

/** Says what a constraint demands, and points at it in the request. */
final class ConflictWords {
  private static final Set<Constraint.Kind> OWN =
      EnumSet.of(
          Constraint.Kind.ORDER_RELEASE,
          Constraint.Kind.ORDER_DEADLINE,
          Constraint.Kind.TASK_RELEASE,
          Constraint.Kind.TASK_DEADLINE,
          Constraint.Kind.PIN,
          Constraint.Kind.MACHINE_SEQUENCE,
          Constraint.Kind.MACHINE_DOWNTIME,
          Constraint.Kind.MACHINE_CALENDAR,
          Constraint.Kind.SETUPS);

  private final ShopPlaces places;
  private final Model shop;
  private final Set<Constraint> dated;
  private final ShopWords words;

  ConflictWords(MappedShop mapped) {
    shop = mapped.shop();
    dated = mapped.dated();
    places = mapped.places();
    words = new ShopWords(mapped);
  }

  Remark describe(Constraint constraint) {
    return OWN.contains(constraint.kind())
        ? Remark.at(pointerTo(constraint), ShopWords.sentence(demand(constraint)))
        : words.describeShared(constraint);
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

      case MACHINE_SEQUENCE -> ShopPlaces.sequenceOf(places.listedAs(index));
      case MACHINE_DOWNTIME -> ShopPlaces.downtimeOf(places.listedAs(index)).at(constraint.item());
      case MACHINE_CALENDAR -> ShopPlaces.MACHINES.at(places.listedAs(index)).at("calendar");
      case SETUPS -> ShopPlaces.setupsOf(places.listedAs(index));
      default -> throw new IllegalArgumentException(constraint.kind() + " is shared");
    };
  }

  private String demand(Constraint constraint) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case ORDER_RELEASE -> words.order(index) + release(shop.orders().get(index).limits());
      case ORDER_DEADLINE -> words.order(index) + deadline(shop.orders().get(index).limits());
      case TASK_RELEASE -> words.name(index) + release(shop.tasks().get(index).limits());
      case TASK_DEADLINE -> words.name(index) + deadline(shop.tasks().get(index).limits());
      case PIN -> words.name(index) + pin(shop.tasks().get(index));

      case MACHINE_SEQUENCE -> words.wholeMachine(index) + " must keep its sequence";
      case MACHINE_DOWNTIME ->
          words.wholeMachine(index)
              + down(shop.machines().get(index).downtime().get(constraint.item()));
      case MACHINE_CALENDAR ->
          words.wholeMachine(index) + " works only in the shifts of its calendar";
      case SETUPS -> words.wholeMachine(index) + " needs time for its setups between families";
      default -> throw new IllegalArgumentException(constraint.kind() + " is shared");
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

  private String down(Span downtime) {
    return " is down from "
        + words.moment(downtime.start())
        + " to "
        + words.moment(downtime.end());
  }
}
