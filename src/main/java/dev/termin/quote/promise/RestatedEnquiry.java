package dev.termin.quote.promise;

import dev.termin.core.Incumbent;
import dev.termin.core.Status;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.quote.enquiry.Blocker;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.progress.Concessions;
import dev.termin.scheduling.progress.RemainingWork;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An enquiry as the searches take it: with only the {@link RemainingWork}, and with one last task,
 * which for several orders is a milestone after them all.
 */
final class RestatedEnquiry {
  final Enquiry searched;
  private final Enquiry stated;
  private final @Nullable RemainingWork remaining;

  /** Those before the milestone's. */
  private final int links;

  RestatedEnquiry(Enquiry stated) {
    this.stated = stated;
    remaining = stated.model().progress().isNone() ? null : new RemainingWork(stated.model());
    Model model =
        remaining == null
            ? stated.model()
            : new Concessions(remaining).madeBy(remaining.fromStated(stated.plan().schedule()));
    links = model.links().size();
    searched =
        remaining == null && !isJoined() ? stated : stated.in(isJoined() ? joined(model) : model);
  }

  Schedule fromStated(Schedule schedule) {
    int size = searched.model().tasks().size();
    long[] starts = Arrays.copyOf(schedule.starts(), size);
    if (isJoined()) {
      TimeGrid grid = stated.model().grid();
      starts[size - 1] =
          grid.stepsCovering(stated.promise(stated.plan().with(schedule))) * grid.step();
    }
    Schedule whole = new Schedule(starts, Arrays.copyOf(schedule.modes(), size));
    return remaining == null ? whole : remaining.fromStated(whole);
  }

  Promise toStated(Promise promise) {
    Schedule schedule = promise.schedule();
    double bound = promise.lowerBound();
    Status status = promise.status();
    if (schedule != null) {
      int size = stated.model().tasks().size();
      schedule =
          new Schedule(
              Arrays.copyOf(schedule.starts(), size), Arrays.copyOf(schedule.modes(), size));
      schedule = remaining == null ? schedule : remaining.toStated(schedule);
    }
    TimeGrid grid = stated.model().grid();
    if (isJoined() && grid.step() > 1 && schedule != null) {
      // The milestone waits for the step, and the promise does not.
      bound = Math.max(0, bound - grid.time(grid.step() - 1));
      status =
          Incumbent.isWithin(grid.time(stated.promise(stated.plan().with(schedule))), bound)
              ? status
              : Status.FEASIBLE;
    }
    return new Promise(
        status,
        schedule,
        bound,
        promise.method(),
        promise.conflict().stream().flatMap(this::toStated).distinct().toList(),
        promise.warnings());
  }

  private Stream<Blocker> toStated(Blocker blocker) {
    if (blocker instanceof Blocker.Demand demand) {
      Constraint constraint = demand.constraint();
      return constraint.kind() == Constraint.Kind.LINK && constraint.index() >= links
          ? Stream.empty()
          : Stream.of(
              new Blocker.Demand(remaining == null ? constraint : remaining.toStated(constraint)));
    }
    return Stream.of(blocker);
  }

  private boolean isJoined() {
    return stated.orders().size() > 1;
  }

  private Model joined(Model model) {
    int milestone = model.tasks().size();
    Task task =
        new Task(
            "",
            model.orders().size(),
            List.of(new Mode(0, 0)),
            WorkingTime.ALWAYS,
            Setups.NO_FAMILY,
            true,
            Limits.NONE,
            null,
            null);
    return new Model(
        model.grid(),
        model.goal(),
        model.machines(),
        model.resources(),
        model.materials(),
        Stream.concat(
                model.orders().stream(),
                Stream.of(new Order("", milestone, milestone, Limits.NONE)))
            .toList(),
        Stream.concat(model.tasks().stream(), Stream.of(task)).toList(),
        Stream.concat(
                model.links().stream(),
                stated.orders().stream().map(order -> Link.precedence(order.last(), milestone, 0)))
            .toList());
  }
}
