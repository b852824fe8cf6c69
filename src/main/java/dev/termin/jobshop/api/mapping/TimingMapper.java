package dev.termin.jobshop.api.mapping;

import dev.termin.core.Cost;
import dev.termin.jobshop.api.request.Timing;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Target;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a request's times, limits and targets into ticks. */
final class TimingMapper {
  private static final Cost DEFAULT_TARDINESS = Cost.linear(1);

  private final Faults faults;
  private final RequestClock clock;
  private final RequestTimes times;

  TimingMapper(RequestClock clock, RequestTimes times, Faults faults) {
    this.faults = faults;
    this.clock = clock;
    this.times = times;
  }

  RequestClock clock() {
    return clock;
  }

  RequestTimes times() {
    return times;
  }

  /** A duration, lag or release in ticks; 0 if it is absent or negative. */
  long ticks(RequestTimes.Kind kind, @Nullable Double time) {
    return time == null ? 0 : Math.max(0, times.ticks(kind, time));
  }

  Limits limitsOf(Timing timing, Pointer at) {
    Double release = clock.time(timing.release(), timing.releaseAt(), at, "release");
    Double deadline = clock.time(timing.deadline(), timing.deadlineAt(), at, "deadline");
    if (release == null && deadline == null) {
      return Limits.NONE;
    }
    return new Limits(
        ticks(RequestTimes.Kind.RELEASE, release),
        deadline == null ? Limits.NO_DEADLINE : times.ticks(RequestTimes.Kind.DEADLINE, deadline));
  }

  @Nullable Target targetOf(Timing timing, Pointer at) {
    Cost earliness = costOr(timing.earliness(), Cost.NONE, at.at("earliness"));
    Cost tardiness = costOr(timing.tardiness(), DEFAULT_TARDINESS, at.at("tardiness"));
    double baseCost = Objects.requireNonNullElse(timing.baseCost(), 0.0);
    faults.inRange(baseCost, 0, CostFunction.MAX_COST, at.at("baseCost"));
    Double due = clock.time(timing.due(), timing.dueAt(), at, "due");
    if (due == null) {
      if (timing.due() == null && timing.dueAt() == null && needsDue(timing)) {
        faults.add(
            at.at("due"), "Is required with dueFrom, dueOn, earliness, tardiness or baseCost.");
      }
      return null;
    }
    double dueFrom =
        Objects.requireNonNullElse(
            clock.time(timing.dueFrom(), timing.dueFromAt(), at, "dueFrom"), due);
    if (dueFrom > due && !clock.isFaulty(timing.dueAt()) && !clock.isFaulty(timing.dueFromAt())) {
      faults.add(
          at.at(RequestClock.fieldGiven(timing.dueFrom(), timing.dueFromAt(), "dueFrom")),
          "Must not be after due, which is "
              + Objects.requireNonNullElse(timing.dueAt(), Decimals.text(due))
              + ".");
    }
    return new Target(
        times.ticks(RequestTimes.Kind.DUE, dueFrom),
        times.ticks(RequestTimes.Kind.DUE, due),
        Objects.requireNonNullElse(timing.dueOn(), DueOn.END),
        earliness,
        tardiness,
        baseCost);
  }

  private Cost costOr(@Nullable CostFunction given, Cost byDefault, Pointer at) {
    return given == null ? byDefault : given.toCost(times.horizon(), at, faults);
  }

  private static boolean needsDue(Timing timing) {
    return timing.dueFrom() != null
        || timing.dueFromAt() != null
        || timing.dueOn() != null
        || timing.earliness() != null
        || timing.tardiness() != null
        || timing.baseCost() != null;
  }
}
