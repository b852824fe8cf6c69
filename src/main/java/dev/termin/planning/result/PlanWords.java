package dev.termin.planning.result;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.planning.mapping.Supplies;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.time.RequestClock;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * What a planner calls the times, links, resources and materials of a model, and what they demand.
 */
public abstract class PlanWords {
  protected final Model model;
  private final RequestClock clock;
  private final Supplies supplies;

  protected PlanWords(Model model, RequestClock clock, Supplies supplies) {
    this.model = model;
    this.clock = clock;
    this.supplies = supplies;
  }

  public static String sentence(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
  }

  /** Where the request has the task. */
  public abstract Pointer pointerTo(int task);

  /** Such as "task 'roof'". */
  public abstract String name(int task);

  /** Where the request has a link that is no step of a route. */
  protected abstract Pointer pointerToLink(int index);

  protected String names(List<Integer> tasks) {
    return tasks.stream().map(this::name).collect(Collectors.joining(", "));
  }

  /** A point in time: a date-time where there is a timeline. */
  public final String moment(long ticks) {
    return ticks >= WorkingTime.NEVER
        ? "a time that its calendar never reaches"
        : Objects.requireNonNullElse(clock.at(model.grid().time(ticks)), length(ticks));
  }

  public final String length(long ticks) {
    return Decimals.text(model.grid().time(ticks));
  }

  /** The start of a task that has a plan. */
  public final long plannedStart(int task) {
    return Objects.requireNonNull(model.tasks().get(task).plan()).start();
  }

  /**
   * What a task does that starts before now, leaves the frozen zone or contradicts its report;
   * empty for other violations.
   */
  public final Optional<String> breachOfProgress(Violation violation, Execution work) {
    int task = violation.subject();
    String starts = "starts at " + moment(work.start(task));
    if (violation.kind() == Violation.Kind.NOW) {
      return Optional.of(
          starts + ", but has not begun, and now is " + moment(model.progress().now()));
    }
    if (violation.kind() != Violation.Kind.FROZEN && !model.progress().hasBegun(task)) {
      return Optional.empty();
    }
    String where =
        work.start(task) == plannedStart(task)
            ? "with another machine or mode"
            : "at " + moment(plannedStart(task));
    return Optional.of(
        starts
            + (model.progress().hasBegun(task) ? ", but has begun " : ", but is frozen ")
            + where);
  }

  /** What a constraint demands that shops and projects state alike, and where. */
  public final Remark describeShared(Constraint constraint) {
    return Remark.at(
        supplies.origins().getOrDefault(constraint, usualPlace(constraint)),
        sentence(demand(constraint)));
  }

  /** Who needs too much of a resource or a material. */
  public final String describeLack(Violation violation) {
    Violation.Lack lack = Objects.requireNonNull(violation.lack());
    boolean ofMaterial = violation.kind() == Violation.Kind.MATERIAL;
    return "%s %s there is only %s%s, too little for %s%s."
        .formatted(
            ofMaterial ? "At" : "From",
            moment(lack.from()),
            ofMaterial
                ? quantity(lack.available(), lack.index())
                : amount(lack.available(), lack.index()),
            violation.kind() == Violation.Kind.DOWNTIME ? " because of downtime" : "",
            names(lack.rivals()),
            lack.unnamed() > 0 ? " and " + lack.unnamed() + " more" : "");
  }

  /** What the second task of a broken link does, and what it should. */
  public final String breachOfLink(Violation violation, Execution work) {
    Link link = Objects.requireNonNull(violation.link());
    String does =
        link.type().toEnd
            ? "ends at " + moment(work.end(link.after()))
            : "starts at " + moment(work.start(link.after()));
    String first =
        moment(link.type().fromEnd ? work.end(link.before()) : work.start(link.before()));
    return violation.kind() == Violation.Kind.TRANSFER
        ? "%s and ends at %s, but needs its first batch from %s to start, and all of them for its last"
            .formatted(does, moment(work.end(link.after())), name(link.before()))
        : "%s, but %s, which is at %s"
            .formatted(does, limit(link, violation.kind() == Violation.Kind.MAX_LAG), first);
  }

  /** Whether the link only puts one task before the other. */
  public static boolean isPlain(Link link) {
    return link.isOrdering() && link.lag() == 0;
  }

  private Pointer usualPlace(Constraint constraint) {
    int index = constraint.index();
    int item = constraint.item();
    return switch (constraint.kind()) {
      case LINK -> pointerToLink(index);
      case MAX_LAG ->
          model.links().get(index).route()
              ? pointerTo(model.links().get(index).before()).at("maxWaitAfter")
              : pointerToLink(index).at("maxLag");
      case WAIT -> pointerTo(model.links().get(index).before()).at("waitAfter");
      case NO_PAUSE -> pointerTo(index).at("pausable");
      case TASK_CALENDAR -> pointerTo(index).at("calendar");
      case DEMAND -> pointerTo(index).at("demands").at(model.resources().get(item).id());
      case CONSUMPTION -> pointerTo(index).at("consumes").at(model.materials().get(item).id());
      case RESOURCE_DOWNTIME -> Supplies.RESOURCES.at(index).at("downtime").at(item);
      case LEAVE -> Supplies.RESOURCES.at(index).at("leave").at(item);
      case RESOURCE_CALENDAR -> Supplies.RESOURCES.at(index).at("calendar");
      case CAPACITY -> Supplies.RESOURCES.at(index).at("capacity");
      case STOCK -> Supplies.MATERIALS.at(index).at("stock");
      case NOW -> Pointer.to("now");
      case FROZEN -> Pointer.to("frozenUntil");
      default -> throw new IllegalArgumentException(constraint.kind() + " is not shared");
    };
  }

  private String demand(Constraint constraint) {
    int index = constraint.index();
    int item = constraint.item();
    return switch (constraint.kind()) {
      case LINK, WAIT ->
          name(model.links().get(index).after()) + " " + limit(model.links().get(index), false);
      case MAX_LAG ->
          name(model.links().get(index).after()) + " " + limit(model.links().get(index), true);
      case NO_PAUSE ->
          "%s may not pause, and needs a working time of %s without a break"
              .formatted(name(index), length(overModes(index, Mode::duration).getMin()));
      case TASK_CALENDAR -> name(index) + " proceeds only in the shifts of its calendar";
      case DEMAND ->
          name(index)
              + " needs "
              + range(overModes(index, mode -> mode.demandFor(item)), units -> amount(units, item));
      case CONSUMPTION ->
          name(index)
              + " consumes "
              + range(
                  overModes(index, mode -> mode.useOf(item).consumed()),
                  units -> quantity(units, item));
      case RESOURCE_DOWNTIME -> downtime(model.resources().get(index).downtime().get(item), index);
      case LEAVE ->
          "%s is on leave from %s to %s"
              .formatted(
                  resource(index),
                  moment(model.resources().get(index).leave().get(item).start()),
                  moment(model.resources().get(index).leave().get(item).end()));
      case RESOURCE_CALENDAR -> resource(index) + " is there only in its shifts";
      case CAPACITY ->
          "there is only "
              + amount(model.resources().get(index).capacity(), index)
              + (model.resources().get(index).variesByShift() ? " in all its shifts together" : "");
      case STOCK -> stock(index);
      case NOW ->
          "nothing that has not begun starts before "
              + moment(model.progress().now())
              + (model.progress().facts().isEmpty() ? "" : ", and work that has begun runs on");
      case FROZEN -> name(index) + " is frozen at " + moment(plannedStart(index));
      default -> throw new IllegalArgumentException(constraint.kind() + " is not shared");
    };
  }

  private String limit(Link link, boolean most) {
    long lag = most ? link.maxLag() : link.lag();
    String event = name(link.before()) + (link.type().fromEnd ? " ends" : " starts");
    String distance =
        length(Math.abs(lag))
            + (link.calendar().hasNoBreaks() ? "" : " of working time")
            + (lag < 0 ? " before " : " after ");
    String verb = link.type().toEnd ? "end" : "start";
    if (most) {
      return "must " + verb + " no later than " + (lag == 0 ? "when " : distance) + event;
    }
    if (link.transfer() != null) {
      return "must wait for " + length(lag) + " after each batch of " + name(link.before());
    }
    return (link.isOrdering() ? "must wait until " : "must not " + verb + " until ")
        + (lag == 0 ? "" : distance)
        + event;
  }

  private String downtime(Resource.Downtime away, int resource) {
    return "from %s to %s, downtime takes %s"
        .formatted(moment(away.from()), moment(away.to()), amount(away.amount(), resource));
  }

  private String stock(int index) {
    Material material = model.materials().get(index);
    String stock = "the stock is " + quantity(material.stock(), index);
    return material.arrivals().isEmpty()
        ? stock + ", and none arrives"
        : "%s, and %s more have arrived by %s"
            .formatted(
                stock,
                Decimals.text(supplies.quantities().time(material.supply() - material.stock())),
                moment(
                    material.arrivals().stream()
                        .mapToLong(Material.Arrival::time)
                        .max()
                        .orElseThrow()));
  }

  private LongSummaryStatistics overModes(int task, ToLongFunction<Mode> value) {
    return model.tasks().get(task).modes().stream().mapToLong(value).summaryStatistics();
  }

  private static String range(LongSummaryStatistics values, LongFunction<String> words) {
    if (values.getMin() == values.getMax()) {
      return words.apply(values.getMin());
    }
    return values.getMin() > 0
        ? "at least " + words.apply(values.getMin())
        : "up to " + words.apply(values.getMax());
  }

  private String resource(int index) {
    return "resource " + UserText.quoted(model.resources().get(index).id());
  }

  private String amount(long units, int resource) {
    return Decimals.text(supplies.amounts().time(units)) + " of " + resource(resource);
  }

  private String quantity(long units, int material) {
    return Decimals.text(supplies.quantities().time(units))
        + " of material "
        + UserText.quoted(model.materials().get(material).id());
  }
}
