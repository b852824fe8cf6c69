package dev.termin.scheduling.explain;

import static dev.termin.scheduling.model.Constraint.Kind.DEMAND;
import static dev.termin.scheduling.model.Constraint.Kind.LINK;
import static dev.termin.scheduling.model.Constraint.Kind.MACHINE_CALENDAR;
import static dev.termin.scheduling.model.Constraint.Kind.MACHINE_DOWNTIME;
import static dev.termin.scheduling.model.Constraint.Kind.MACHINE_SEQUENCE;
import static dev.termin.scheduling.model.Constraint.Kind.NO_PAUSE;
import static dev.termin.scheduling.model.Constraint.Kind.ORDER_DEADLINE;
import static dev.termin.scheduling.model.Constraint.Kind.ORDER_RELEASE;
import static dev.termin.scheduling.model.Constraint.Kind.PIN;
import static dev.termin.scheduling.model.Constraint.Kind.RESOURCE_DOWNTIME;
import static dev.termin.scheduling.model.Constraint.Kind.SETUPS;
import static dev.termin.scheduling.model.Constraint.Kind.TASK_DEADLINE;
import static dev.termin.scheduling.model.Constraint.Kind.TASK_RELEASE;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model with some of its constraints left out, and with nothing but feasibility to decide. */
public final class Relaxation {
  private final Model model;
  private final Predicate<Constraint> kept;

  /** The one calendar of a whole project is nothing that a planner would give up. */
  private final boolean sharesOneCalendar;

  private Relaxation(Model model, Predicate<Constraint> kept) {
    this.model = model;
    this.kept = kept;
    sharesOneCalendar =
        model.machines().isEmpty()
            && model.tasks().stream()
                .allMatch(it -> it.calendar() == model.tasks().get(0).calendar());
  }

  /** All that a planner could give up, with those first that a conflict should prefer. */
  public static List<Constraint> constraintsOf(Model model) {
    List<Constraint> constraints = new ArrayList<>();
    // Building the model asks about every constraint that it has.
    keeping(model, constraints::add);
    return constraints.stream().distinct().sorted(Comparator.comparing(Constraint::kind)).toList();
  }

  public static Model keeping(Model model, Predicate<Constraint> kept) {
    return new Relaxation(model, kept).build();
  }

  private Model build() {
    return new Model(
        model.grid(),
        new Goal(Objective.MAKESPAN, Placement.EARLY, MoveCost.NONE, model.goal().maxMoves()),
        IntStream.range(0, model.machines().size()).mapToObj(this::machine).toList(),
        IntStream.range(0, model.resources().size()).mapToObj(this::resource).toList(),
        model.materials(),
        IntStream.range(0, model.orders().size()).mapToObj(this::order).toList(),
        IntStream.range(0, model.tasks().size()).mapToObj(this::task).toList(),
        IntStream.range(0, model.links().size()).boxed().flatMap(this::link).toList());
  }

  private Stream<Link> link(int index) {
    Link link = model.links().get(index);
    long most =
        link.hasMaxLag() && keeps(Constraint.Kind.MAX_LAG, index, 0)
            ? link.maxLag()
            : Link.NO_MAX_LAG;
    if (link.route()) {
      return Stream.of(
          link.withLags(
              link.lag() > 0 && keeps(Constraint.Kind.WAIT, index, 0) ? link.lag() : 0, most));
    }
    if (keeps(LINK, index, 0)) {
      return Stream.of(link.withLags(link.lag(), most));
    }
    return most == Link.NO_MAX_LAG
        ? Stream.empty()
        : Stream.of(link.withLags(-TimeGrid.MAX_TICKS, most));
  }

  private Machine machine(int position) {
    Machine machine = model.machines().get(position);
    // Like units are stated once, so the first speaks for all.
    int index = position - Math.max(0, machine.unit() - 1);
    boolean fixed = !machine.sequence().isEmpty() && keeps(MACHINE_SEQUENCE, index, 0);
    boolean shifts = !machine.calendar().hasNoBreaks() && keeps(MACHINE_CALENDAR, index, 0);
    boolean setups = !machine.setups().isEmpty() && keeps(SETUPS, index, 0);
    return new Machine(
        machine.id(),
        fixed ? machine.sequence() : List.of(),
        shifts ? machine.calendar() : WorkingTime.ALWAYS,
        IntStream.range(0, machine.downtime().size())
            .filter(item -> keeps(MACHINE_DOWNTIME, index, item))
            .mapToObj(machine.downtime()::get)
            .toList(),
        setups ? machine.setups() : Setups.NONE,
        0,
        0);
  }

  private Resource resource(int index) {
    Resource resource = model.resources().get(index);
    return new Resource(
        resource.id(),
        resource.capacity(),
        IntStream.range(0, resource.downtime().size())
            .filter(item -> !resource.downtime().get(item).isEmpty())
            .filter(item -> keeps(RESOURCE_DOWNTIME, index, item))
            .mapToObj(resource.downtime()::get)
            .toList(),
        resource.hasShifts() && keeps(Constraint.Kind.RESOURCE_CALENDAR, index, 0)
            ? resource.availability()
            : List.of(),
        IntStream.range(0, resource.leave().size())
            .filter(item -> keeps(Constraint.Kind.LEAVE, index, item))
            .mapToObj(resource.leave()::get)
            .toList());
  }

  private Order order(int index) {
    Order order = model.orders().get(index);
    Limits limits = limits(order.limits(), ORDER_RELEASE, ORDER_DEADLINE, index);
    return new Order(order.id(), order.first(), order.last(), limits);
  }

  private Task task(int index) {
    Task given = model.tasks().get(index);
    List<Mode> modes = given.modes().stream().map(mode -> mode(mode, index)).toList();
    boolean inShifts =
        sharesOneCalendar
            || given.calendar().hasNoBreaks()
            || keeps(Constraint.Kind.TASK_CALENDAR, index, 0);
    return given
        .with(
            modes,
            inShifts ? given.calendar() : WorkingTime.ALWAYS,
            given.pausable() || !keeps(NO_PAUSE, index, 0))
        .with(
            limits(given.limits(), TASK_RELEASE, TASK_DEADLINE, index),
            null,
            plan(given.plan(), index));
  }

  /** A plan that is no pin matters only under a limit on the moves. */
  private @Nullable Plan plan(@Nullable Plan given, int task) {
    if (given == null || (given.pinned() && keeps(PIN, task, 0))) {
      return given;
    }
    return model.goal().maxMoves() == Goal.ANY_MOVES ? null : given.pinned(false);
  }

  private Mode mode(Mode given, int task) {
    return given.demands().isEmpty() && given.uses().isEmpty()
        ? given
        : given.with(
            given.demands().stream().filter(it -> keeps(DEMAND, task, it.resource())).toList(),
            given.uses().stream()
                .map(
                    it ->
                        it.consumed() == 0
                                || keeps(Constraint.Kind.CONSUMPTION, task, it.material())
                            ? it
                            : new Mode.Use(it.material(), 0, it.produced()))
                .toList());
  }

  private Limits limits(
      Limits given, Constraint.Kind release, Constraint.Kind deadline, int index) {
    return new Limits(
        given.release() > 0 && keeps(release, index, 0) ? given.release() : 0,
        given.hasDeadline() && keeps(deadline, index, 0) ? given.deadline() : Limits.NO_DEADLINE);
  }

  private boolean keeps(Constraint.Kind kind, int index, int item) {
    return kept.test(new Constraint(kind, index, item));
  }
}
