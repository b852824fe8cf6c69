package dev.termin.planning.mapping;

import dev.termin.planning.request.PlanningRequest;
import dev.termin.planning.request.ReportedWork;
import dev.termin.scheduling.model.Fact;
import dev.termin.scheduling.model.Progress;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.time.RequestClock;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the time now, the frozen zone and the reports of work that has begun. */
public final class ProgressMapper {
  private final TimingMapper timing;
  private final Faults faults;
  private final Remarks warnings;
  private final long now;
  private final long frozenUntil;
  private final Map<Integer, Fact> facts = new HashMap<>();
  private boolean anyAfterNow;

  public ProgressMapper(
      PlanningRequest request, TimingMapper timing, Faults faults, Remarks warnings) {
    this.timing = timing;
    this.faults = faults;
    this.warnings = warnings;
    Long given = point(request.now(), request.nowAt(), Pointer.ROOT, "now");
    now = given == null ? 0 : Math.max(0, given);
    if (given != null && given < 0) {
      warnings.add(
          Pointer.to(RequestClock.fieldGiven(request.now(), request.nowAt(), "now")),
          "Lies before time 0, and nothing that has not begun starts before 0.");
    }
    frozenUntil =
        Objects.requireNonNullElse(
            point(request.frozenUntil(), request.frozenUntilAt(), Pointer.ROOT, "frozenUntil"),
            Progress.NOT_FROZEN);
  }

  public static void visitTimes(
      PlanningRequest request, RequestClock clock, RequestTimes.Visitor visitor) {
    visitor.visitPoint(clock, Kind.RELEASE, request.now(), request.nowAt(), Pointer.ROOT, "now");
    visitor.visitPoint(
        clock,
        Kind.PLANNED_START,
        request.frozenUntil(),
        request.frozenUntilAt(),
        Pointer.ROOT,
        "frozenUntil");
  }

  /** Shows the visitor a report's times, with the kind of the work's duration. */
  public static void visitTimes(
      ReportedWork work,
      Kind length,
      Pointer at,
      RequestClock clock,
      RequestTimes.Visitor visitor) {
    visitor.visitPoint(
        clock, Kind.PLANNED_START, work.actualStart(), work.actualStartAt(), at, "actualStart");
    visitor.visitPoint(
        clock, Kind.PLANNED_START, work.actualEnd(), work.actualEndAt(), at, "actualEnd");
    visitor.visit(length, work.remaining(), at, "remaining");
  }

  /**
   * Notes a task's report, and gives its start; null if it has not begun.
   *
   * @param length the kind of its duration
   */
  public @Nullable Long enter(ReportedWork work, int task, Kind length, long duration, Pointer at) {
    if (!ReportedWork.hasBegun(work)) {
      if (work.remaining() != null) {
        faults.add(
            at.at("remaining"),
            "Needs an actualStart. For work that has not begun, change the duration.");
      }
      return null;
    }
    Long reported = point(work.actualStart(), work.actualStartAt(), at, "actualStart");
    Long end = point(work.actualEnd(), work.actualEndAt(), at, "actualEnd");
    long start = reported != null ? reported : Objects.requireNonNullElse(end, 0L) - duration;
    Pointer startField =
        at.at(RequestClock.fieldGiven(work.actualStart(), work.actualStartAt(), "actualStart"));
    Pointer endField =
        at.at(RequestClock.fieldGiven(work.actualEnd(), work.actualEndAt(), "actualEnd"));
    if (reported == null) {
      warnings.add(
          startField,
          "Is missing, so the work is taken to have begun one duration before its end.");
    }
    if (end != null
        && end < start
        && !timing.clock().isFaulty(work.actualStartAt())
        && !timing.clock().isFaulty(work.actualEndAt())) {
      faults.add(endField, "Must not be before actualStart.");
    }
    if (end != null && Objects.requireNonNullElse(work.remaining(), 0.0) > 0) {
      warnings.add(at.at("remaining"), "Is ignored: the work is done.");
    }
    if (!anyAfterNow && Objects.requireNonNullElse(end, start) > now) {
      anyAfterNow = true;
      warnings.add(
          end == null ? startField : endField,
          "Lies after now, which is 0 unless it is sent. It is taken as fact, as is any like it, but other work may be planned before it.");
    }
    facts.put(
        task,
        new Fact(
            end == null ? Fact.UNKNOWN : Math.max(start, end),
            work.remaining() == null ? Fact.UNKNOWN : timing.ticks(length, work.remaining())));
    return start;
  }

  public Progress progress() {
    return new Progress(now, frozenUntil, facts);
  }

  private @Nullable Long point(
      @Nullable Double time, @Nullable String date, Pointer owner, String field) {
    Double read = timing.clock().time(time, date, owner, field);
    return read == null ? null : timing.times().ticks(Kind.PLANNED_START, read);
  }
}
