package dev.termin.planning.mapping;

import dev.termin.core.Cost;
import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.planning.request.Lags;
import dev.termin.planning.request.Period;
import dev.termin.planning.request.Timing;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Target;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a request's times, limits, targets and lags into ticks, and checks its prices. */
public final class TimingMapper {
  private static final Cost DEFAULT_TARDINESS = Cost.linear(1);

  private final Faults faults;
  private final RequestClock clock;
  private final RequestTimes times;

  public TimingMapper(RequestClock clock, RequestTimes times, Faults faults) {
    this.faults = faults;
    this.clock = clock;
    this.times = times;
  }

  public RequestClock clock() {
    return clock;
  }

  public RequestTimes times() {
    return times;
  }

  /** A duration, wait or release in ticks; 0 if it is absent or negative. */
  public long ticks(RequestTimes.Kind kind, @Nullable Double time) {
    return time == null ? 0 : Math.max(0, times.ticks(kind, time));
  }

  public Limits limitsOf(Timing timing, Pointer at) {
    Double release = clock.time(timing.release(), timing.releaseAt(), at, "release");
    Double deadline = clock.time(timing.deadline(), timing.deadlineAt(), at, "deadline");
    if (release == null && deadline == null) {
      return Limits.NONE;
    }
    return new Limits(
        ticks(RequestTimes.Kind.RELEASE, release),
        deadline == null ? Limits.NO_DEADLINE : times.ticks(RequestTimes.Kind.DEADLINE, deadline));
  }

  public @Nullable Target targetOf(Timing timing, Pointer at) {
    Cost earliness = costOr(timing.earliness(), Cost.NONE, at.at("earliness"));
    Cost tardiness = costOr(timing.tardiness(), DEFAULT_TARDINESS, at.at("tardiness"));
    double baseCost = price(timing.baseCost(), at.at("baseCost"));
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

  /** A cost or a rate; 0 if it is absent. */
  public double price(@Nullable Double given, Pointer at) {
    return given != null && faults.inRange(given, 0, CostFunction.MAX_COST, at) ? given : 0;
  }

  /** In ticks that cover it; empty if it is faulty. */
  public Span spanOf(Period period, Pointer at) {
    Double from = clock.time(period.from(), period.fromAt(), at, "from");
    Double to = clock.time(period.to(), period.toAt(), at, "to");
    if (from == null) {
      faults.missing(at.at("from"));
    }
    if (to == null) {
      faults.missing(at.at("to"));
    }
    if (from == null
        || to == null
        || from.equals(to)
        || clock.isFaulty(period.fromAt())
        || clock.isFaulty(period.toAt())) {
      return new Span(0, 0);
    }
    if (to < from) {
      faults.add(
          at.at(RequestClock.fieldGiven(period.to(), period.toAt(), "to")),
          "It ends before it begins, which is at "
              + Objects.requireNonNullElse(period.fromAt(), Decimals.text(from))
              + ".");
      return new Span(0, 0);
    }
    return times.covering(from, to);
  }

  /**
   * A link between two tasks.
   *
   * @param calendar in which its lags count, if they are of the kind that does
   */
  public Link linkOf(
      int before, int after, Lags given, RequestTimes.Kind kind, WorkingTime calendar, Pointer at) {
    double lag = Objects.requireNonNullElse(given.lag(), 0.0);
    Link.Type type = Objects.requireNonNullElse(given.type(), Link.Type.FINISH_START);
    long least = times.ticks(kind, lag);
    return new Link(
        before,
        after,
        type,
        least,
        mostLag(kind, given.maxLag(), lag, least, at.at("maxLag"), "lag"),
        false,
        calendar,
        null);
  }

  /** A maximum lag in ticks, which must not be below the least lag in the field of that name. */
  public long mostLag(
      RequestTimes.Kind kind,
      @Nullable Double most,
      double least,
      long leastTicks,
      Pointer at,
      String leastField) {
    if (most == null) {
      return Link.NO_MAX_LAG;
    }
    if (most < least) {
      faults.add(
          at, "Must not be below " + leastField + ", which is " + Decimals.text(least) + ".");
    }
    return Math.max(leastTicks, -times.ticks(kind, -most));
  }

  public static void visitTiming(
      Timing timing, Pointer at, RequestClock clock, RequestTimes.Visitor visitor) {
    visitor.visitPoint(
        clock, RequestTimes.Kind.RELEASE, timing.release(), timing.releaseAt(), at, "release");
    visitor.visitPoint(
        clock, RequestTimes.Kind.DEADLINE, timing.deadline(), timing.deadlineAt(), at, "deadline");
    visitor.visitPoint(clock, RequestTimes.Kind.DUE, timing.due(), timing.dueAt(), at, "due");
    visitor.visitPoint(
        clock, RequestTimes.Kind.DUE, timing.dueFrom(), timing.dueFromAt(), at, "dueFrom");
  }

  public static void visitPeriods(
      @Nullable List<? extends Period> periods,
      Pointer list,
      RequestClock clock,
      RequestTimes.Visitor visitor) {
    Lists.each(
        periods,
        list,
        (period, at) -> {
          visitor.visitPoint(
              clock, RequestTimes.Kind.DOWNTIME, period.from(), period.fromAt(), at, "from");
          visitor.visitPoint(
              clock, RequestTimes.Kind.DOWNTIME, period.to(), period.toAt(), at, "to");
        });
  }

  public static void visitLags(
      Lags link, RequestTimes.Kind kind, Pointer at, RequestTimes.Visitor visitor) {
    visitor.visit(kind, link.lag(), at, "lag");
    visitor.visit(kind, link.maxLag(), at, "maxLag");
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
