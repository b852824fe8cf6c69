package dev.termin.web.request;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.time.RequestClock;
import dev.termin.web.time.Shifts;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the times of a request, fits a grid to them, and turns them into ticks, by one rule for
 * every field. Under a timeline each time is first read to the millisecond, as dates are. So equal
 * moments stay equal whatever the unit and the start, and every tick has a date.
 */
public final class RequestTimes {
  /** Leaves room for milliseconds since 1970. */
  public static final double MAX_TIME = 1e13;

  /** A double is off by far less than this from the milliseconds that it stands for. */
  private static final double NOISE_MILLIS = 0.05;

  private static final Pointer TIME_STEP = Pointer.to("timeStep");

  /** What a time means, which decides its range and what happens if it is off the step. */
  public enum Kind {
    DURATION(true, "What follows waits for the next step."),
    SETUP(true, "What follows waits for the next step."),
    /** A duration that goes on round the clock, so that its days have 24 hours. */
    ELAPSED(true, "What follows waits for the next step."),
    /** Of either sign. */
    LAG(true, "What follows waits for the next step."),
    WORKING_LAG(true, "What follows waits for the next step."),
    RELEASE(false, "Work starts at the next step or later."),
    DEADLINE(false, "It holds, but the time up to it may not be usable in full."),
    DUE(false, "It may not be met exactly."),
    DOWNTIME(false, "The time next to it may not be usable in full."),
    /** A start that the caller chose, which may be off the step. */
    PLANNED_START(false, ""),
    /** Time that a schedule may spend again and again, and the request states only once. */
    ALLOWANCE(true, "");

    private final boolean isLength;
    private final String offStep;

    Kind(boolean isLength, String offStep) {
      this.isLength = isLength;
      this.offStep = offStep;
    }

    private boolean isWork() {
      return isLength && this != LAG && this != ELAPSED;
    }

    private boolean isSigned() {
      return !isLength || this == LAG || this == WORKING_LAG;
    }
  }

  /** Is shown each time of a request, with the place of its owner and the name of its field. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Kind kind, @Nullable Double time, Pointer owner, String field);

    /** Visits a point in time, which may be given as a number or as a date. */
    default void visitPoint(
        RequestClock clock,
        Kind kind,
        @Nullable Double time,
        @Nullable String timeAt,
        Pointer owner,
        String field) {
      visit(
          kind,
          clock.time(time, timeAt, owner, field),
          owner,
          RequestClock.fieldGiven(time, timeAt, field));
    }
  }

  private final Consumer<Visitor> times;
  private final List<Shifts> calendars;
  private final DoubleStream.Builder valid = DoubleStream.builder();
  private final double lengthOfWork;

  /** 0 where times are taken as the decimals that they are. */
  private final long unitMillis;

  private long commonMillis;
  private final TimeGrid grid;
  private final double horizon;
  private double earliest;
  private double latest;
  private double totalLength;
  private int lengths;

  /**
   * Checks the times. If they have faults, the grid is only good for finding further faults.
   *
   * @param times shows a visitor all times of the request; may be called again
   * @param calendars the default step fits their shifts, and the grid has room for their lifetime
   */
  public RequestTimes(
      Consumer<Visitor> times,
      RequestClock clock,
      List<Shifts> calendars,
      @Nullable Double timeStep,
      Faults faults) {
    this.times = times;
    this.calendars = List.copyOf(calendars);
    lengthOfWork = clock.lengthOfWork(!calendars.isEmpty());
    long unit = clock.unitMillis();
    for (Shifts shifts : calendars) {
      Arrays.stream(shifts.sampleTimes()).forEach(time -> hold(Kind.DOWNTIME, time, unit));
    }
    times.accept(
        (kind, time, owner, field) -> {
          if (time != null
              && faults.inRange(time, kind.isSigned() ? -MAX_TIME : 0, MAX_TIME, owner.at(field))) {
            add(kind, elapsed(kind, time), unit);
          }
        });
    Double step =
        timeStep != null && faults.inRange(timeStep, 0, MAX_TIME, TIME_STEP) ? timeStep : null;
    // Each length may end just after a step, and so waste nearly a whole one.
    double withoutBreaks =
        latest - earliest + totalLength + (lengths + 1) * (step == null ? 1 : step);
    horizon = withoutBreaks + calendars.stream().mapToDouble(this::longestWait).max().orElse(0);
    double room = withoutBreaks + calendars.stream().mapToDouble(Shifts::lifetime).max().orElse(0);
    Long stepMillis = step == null ? null : Math.round(step * unit);
    boolean wholeStep =
        step == null || Math.abs(step * unit - Math.round(step * unit)) <= 1e-9 * step * unit;
    unitMillis = wholeStep && room * unit <= TimeGrid.MAX_TICKS ? unit : 0;
    Optional<TimeGrid> fitting =
        unitMillis > 0
            ? Optional.of(TimeGrid.ofMillis(commonMillis, unit, stepMillis))
            : TimeGrid.fitting(valid.build().toArray(), step, room);
    if (fitting.isEmpty()) {
      boolean tooLong = room > TimeGrid.MAX_TICKS;
      faults.add(
          tooLong && step == null ? Pointer.ROOT : TIME_STEP,
          tooLong
              ? "The times add up to "
                  + Decimals.text(horizon)
                  + ", which is too long. Use a larger unit of time."
              : "Has too many decimals for times that add up to "
                  + Decimals.text(horizon)
                  + ". Use a rounder step, or 0 for continuous time.");
    }
    grid = fitting.orElse(TimeGrid.WHOLE);
  }

  public TimeGrid grid() {
    return grid;
  }

  /** The time step, in the caller's unit. */
  public double step() {
    return grid.time(grid.step());
  }

  /** A time of the request in ticks. One that the grid cannot hold goes to the safe side. */
  public long ticks(Kind kind, double time) {
    double read = read(kind, time);
    return switch (kind) {
      case DEADLINE -> grid.roundDown(read);
      case DUE -> grid.nearest(read);
      default -> grid.roundUp(read);
    };
  }

  /** A downtime in ticks. */
  public Span covering(double from, double to) {
    return new Span(ticks(Kind.DEADLINE, from), ticks(Kind.DOWNTIME, to));
  }

  /** Whether a further point in time needs no other grid. */
  public boolean holds(double time) {
    return Math.abs(time) <= horizon && grid.isExact(read(Kind.PLANNED_START, time));
  }

  /** No two moments of the request or of a sensible schedule lie further apart. */
  public double horizon() {
    return horizon;
  }

  /** Warns once for each kind of time that is off the step, at the first of them. */
  public void warnOfRounding(Remarks warnings) {
    Map<Kind, OffStep> offStep = new EnumMap<>(Kind.class);
    Set<Kind> rounded = EnumSet.noneOf(Kind.class);
    times.accept(
        (kind, given, owner, field) -> {
          if (given == null || kind.offStep.isEmpty()) {
            return;
          }
          double time = read(kind, given);
          if (Math.abs(time - elapsed(kind, given)) * unitMillis > NOISE_MILLIS
              && rounded.add(kind)) {
            warnings.add(owner.at(field), "Is rounded to a whole millisecond, as is any like it.");
          }
          if (!grid.isOnStep(time)) {
            OffStep found =
                offStep.computeIfAbsent(kind, first -> new OffStep(owner.at(field), time));
            found.count++;
            found.rounded |= !grid.isExact(time);
          }
        });
    offStep.forEach((kind, found) -> warnings.add(found.first, describe(kind, found)));
    calendars.forEach(shifts -> shifts.warnOfRounding(grid, warnings));
  }

  /** Each piece of work may wait a week for a shift that holds it. */
  private double longestWait(Shifts shifts) {
    return Math.min(shifts.lifetime(), shifts.stretch(totalLength) + lengths * shifts.weekLength());
  }

  private double elapsed(Kind kind, double time) {
    return kind.isWork() ? time * lengthOfWork : time;
  }

  private double read(Kind kind, double time) {
    double elapsed = elapsed(kind, time);
    return unitMillis == 0 ? elapsed : (double) millis(kind, elapsed, unitMillis) / unitMillis;
  }

  /** Work that takes any time at all must not become a milestone. */
  private static long millis(Kind kind, double time, long unit) {
    return Math.max(Math.round(time * unit), kind.isLength && time > 0 ? 1 : -Long.MAX_VALUE);
  }

  private void hold(Kind kind, double time, long unit) {
    valid.add(time);
    commonMillis = TimeGrid.commonDivisor(Math.abs(millis(kind, time, unit)), commonMillis);
  }

  private void add(Kind kind, double time, long unit) {
    hold(kind, time, unit);
    if (kind.isLength) {
      totalLength += Math.abs(time);
      lengths++;
    } else {
      earliest = Math.min(earliest, time);
      latest = Math.max(latest, time);
    }
  }

  private String describe(Kind kind, OffStep found) {
    return "%s is not a multiple of the time step %s%s. %s%s"
        .formatted(
            Decimals.text(found.time),
            Decimals.text(grid.time(grid.step())),
            found.count > 1 ? " (" + (found.count - 1) + " more like it)" : "",
            kind.offStep,
            found.rounded
                ? " Times are rounded to multiples of " + Decimals.text(grid.time(1)) + "."
                : "");
  }

  private static final class OffStep {
    final Pointer first;
    final double time;
    int count;
    boolean rounded;

    OffStep(Pointer first, double time) {
      this.first = first;
      this.time = time;
    }
  }
}
