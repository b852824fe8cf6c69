package dev.termin.web.time;

import dev.termin.files.UserText;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates of one request, and prints those of its results. One thread reads; any may print.
 */
public final class RequestClock {
  private static final Pointer TIMELINE = Pointer.to("timeline");

  /** Keeps a request that is wrong throughout from filling the heap with its faults. */
  private static final int MAX_FAULTS = 10_000;

  /** Stands in for a faulty timeline, so that the other faults are still found. */
  private static final TimeAxis STAND_IN = new TimeAxis(0, ZoneOffset.UTC, Timeline.Unit.HOURS);

  private static final Pointer WORKDAY = TIMELINE.at("workdayHours");
  private static final Set<String> DUE_FIELDS = Set.of("due", "dueDate", "deadline");
  private static final int RECENT_BITS = 10;

  private record Printed(double time, @Nullable String text) {}

  /**
   * Rows repeat their times and the shifts'. Entries are immutable, so a race only prints again.
   */
  private final @Nullable Printed[] recent = new Printed[1 << RECENT_BITS];

  private final Faults faults;
  private final Remarks warnings = new Remarks();
  private final Set<String> faulty = new HashSet<>();
  private final Set<String> warnedOf = new HashSet<>();
  private final boolean hasTimeline;
  private final @Nullable TimeAxis axis;
  private final @Nullable Double workdayHours;
  private final Timeline.@Nullable DateOnlyDue dateOnlyDue;
  private boolean workdayIsUsed;

  private RequestClock(@Nullable Timeline timeline, Faults faults) {
    this.faults = faults;
    hasTimeline = timeline != null;
    axis = timeline == null ? null : axisOf(timeline);
    dateOnlyDue = timeline == null ? null : timeline.dateOnlyDue();
    Double hours = timeline == null ? null : timeline.workdayHours();
    boolean valid = hours == null || (hours > 0 && hours <= 24);
    if (!valid) {
      faults.add(WORKDAY, "Must be above 0, and at most 24.");
    }
    workdayHours = valid ? hours : null;
  }

  /** Checks the timeline. Faults that are found later go to the same list. */
  public static RequestClock of(@Nullable Timeline timeline, Faults faults) {
    return new RequestClock(timeline, faults);
  }

  /** Which of the fields {@code x} and {@code xAt} a remark about their time should point to. */
  public static String fieldGiven(@Nullable Double time, @Nullable String timeAt, String field) {
    return time == null && timeAt != null ? field + "At" : field;
  }

  /**
   * The time that a pair of fields gives: null if neither is there, and 0 for a faulty date, so
   * that it is not also called missing. Asking twice reports a fault once.
   *
   * @param field the name of the number; the date's is that with "At"
   */
  public @Nullable Double time(
      @Nullable Double time, @Nullable String timeAt, Pointer owner, String field) {
    if (timeAt == null) {
      return time;
    }
    Pointer at = owner.at(field + "At");
    if (!hasTimeline) {
      fault(at, () -> "A date needs the request's 'timeline'.");
    }
    DateText date = hasTimeline ? read(timeAt, at) : null;
    if (date == null || axis == null) {
      return time == null ? 0 : time;
    }
    boolean isDue = DUE_FIELDS.contains(field);
    if (!date.hasTime() && isDue && dateOnlyDue != null) {
      date = dateOnlyDue == Timeline.DateOnlyDue.END_OF_DAY ? date.nextDay() : date;
    } else if (!date.hasTime() && warnedOf.add(field)) {
      warnings.add(
          at,
          "Has no time of day. Each such '%sAt' means 00:00, when the day begins.%s"
              .formatted(field, isDue ? " The timeline's 'dateOnlyDue' can change that." : ""));
    }
    double dated = axis.time(resolve(date, axis.zone(), at));
    if (time == null) {
      return dated;
    }
    // A result's dates are rounded to the millisecond, and may be sent back with their numbers.
    if (Math.abs(time - dated) > axis.length(1)) {
      fault(
          at,
          () ->
              "Is time %s, but '%s' is %s. Give one of them, or make them agree."
                  .formatted(Decimals.text(dated), field, Decimals.text(time)));
    }
    return time;
  }

  /**
   * The time in ISO 8601 with the zone's offset, to the millisecond. Null without a timeline, and
   * outside the years 0 to 9999.
   */
  public @Nullable String at(double time) {
    if (axis == null) {
      return null;
    }
    int slot = (Double.hashCode(time) * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
    Printed known = recent[slot];
    if (known == null || known.time != time) {
      known = new Printed(time, axis.print(time));
      recent[slot] = known;
    }
    return known.text;
  }

  /** The milliseconds of one unit; 0 without a timeline. */
  public long unitMillis() {
    return axis == null ? 0 : axis.unit().millis;
  }

  /**
   * How much elapsed time a duration of 1 stands for. Warns where that may not be what was meant.
   *
   * @param hasCalendar whether any work follows one
   */
  public double lengthOfWork(boolean hasCalendar) {
    workdayIsUsed = axis != null && axis.unit() == Timeline.Unit.DAYS;
    if (workdayIsUsed && hasCalendar && workdayHours == null) {
      warnings.add(
          TIMELINE.at("unit"),
          "A duration of one day is 24 working hours, which is three days of an 8-hour calendar. Give the timeline 'workdayHours' to count in working days.");
    } else if (workdayIsUsed && !hasCalendar && workdayHours != null) {
      warnings.add(
          WORKDAY,
          "Nothing has a calendar, so the working days follow each other without a night.");
    }
    return workdayIsUsed && workdayHours != null ? workdayHours / 24 : 1;
  }

  /** What a chart needs to show the same dates. */
  public TimeUnits units() {
    return axis == null
        ? TimeUnits.PLAIN
        : new TimeUnits(axis.zone(), axis.startMillis(), axis.unit().millis);
  }

  /** Checks a calendar, except for its id. A faulty one is only good for finding further faults. */
  public Shifts shifts(ShiftCalendar calendar, Pointer at) {
    if (!hasTimeline) {
      fault(at, () -> "A calendar needs the request's 'timeline'.");
    }
    TimeAxis own = Objects.requireNonNullElse(axis, STAND_IN);
    ZoneId zone =
        calendar.zone() == null ? null : Zones.named(calendar.zone(), at.at("zone"), faults);
    return new Shifts(
        WorkingWeek.read(calendar, at, faults),
        zone == null ? own : new TimeAxis(own.startMillis(), zone, own.unit()),
        at);
  }

  /** Whether {@link #time} could not read this date, so that comparing its answer means nothing. */
  public boolean isFaulty(@Nullable String timeAt) {
    return timeAt != null && (axis == null || DateText.parse(timeAt) == null);
  }

  /** What was assumed about the dates that were read so far. */
  public List<Remark> warnings() {
    List<Remark> all = new ArrayList<>(warnings.toList());
    if (workdayHours != null && !workdayIsUsed) {
      all.add(Remark.at(WORKDAY, "Is ignored: it is for shops and projects whose unit is DAYS."));
    }
    return all;
  }

  private @Nullable TimeAxis axisOf(Timeline timeline) {
    Pointer startAt = TIMELINE.at("start");
    if (timeline.start() == null) {
      faults.missing(startAt);
    }
    DateText start = timeline.start() == null ? null : read(timeline.start(), startAt);
    ZoneId zone =
        timeline.zone() == null
            ? defaultZone(start)
            : Zones.named(timeline.zone(), TIMELINE.at("zone"), faults);
    if (timeline.unit() == null) {
      faults.add(TIMELINE.at("unit"), "Is required: SECONDS, MINUTES, HOURS or DAYS.");
    }
    return start == null || zone == null || timeline.unit() == null
        ? null
        : new TimeAxis(resolve(start, zone, startAt), zone, timeline.unit());
  }

  private ZoneId defaultZone(@Nullable DateText start) {
    ZoneOffset offset = start == null ? null : start.offset();
    if (offset != null) {
      return offset;
    }
    warnings.add(TIMELINE, "Has no 'zone', so local times are taken as UTC.");
    return ZoneOffset.UTC;
  }

  private @Nullable DateText read(String text, Pointer at) {
    DateText date = DateText.parse(text);
    if (date == null) {
      fault(
          at,
          () ->
              "Must be a date and time such as '2027-01-04T06:00' or '2027-01-04T06:00:00+01:00', not "
                  + UserText.quoted(text)
                  + ".");
    }
    return date;
  }

  private long resolve(DateText date, ZoneId zone, Pointer at) {
    long moment = date.epochMillis(zone);
    ZoneOffsetTransition change =
        date.offset() == null ? zone.getRules().getTransition(date.local()) : null;
    if (change != null && warnedOf.size() < MAX_FAULTS && warnedOf.add(at.toString())) {
      warnings.add(
          at,
          () ->
              "The clocks in %s %s %s. It is taken as %s. Add an offset to say otherwise."
                  .formatted(
                      zone,
                      change.isGap() ? "skip" : "repeat",
                      date.local(),
                      DateText.print(moment, zone)));
    }
    return moment;
  }

  private void fault(Pointer at, Supplier<String> detail) {
    if (faulty.size() < MAX_FAULTS && faulty.add(at.toString())) {
      faults.add(at, detail);
    }
  }
}
