package dev.termin.project.api.file.mspdi;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.UserText;
import dev.termin.files.xml.XmlNode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the calendars that are in use into the sheets of shifts, holidays and exceptions. */
final class CalendarImport {
  private static final int YEARS_AHEAD = 20;
  private static final int MAX_DAYS = 500_000;
  private static final int MAX_BASES = 20;

  /** A calendar with all that it inherits. */
  record Named(String id, DayPlan plan, XmlNode source) {}

  private final ImportedSheet shifts =
      new ImportedSheet("Shifts", "calendar", "days", "from", "to");
  private final ImportedSheet holidays = new ImportedSheet("Holidays", "calendar", "date");
  private final ImportedSheet exceptions =
      new ImportedSheet("Exceptions", "calendar", "date", "from", "to");
  private final Map<String, XmlNode> elements = new LinkedHashMap<>();
  private final Map<String, Named> resolved = new HashMap<>();
  private final Set<String> written = new HashSet<>();
  private final UniqueNames names = new UniqueNames();
  private final LocalDate firstDay;
  private final Consumer<String> warn;
  private final Named own;
  private long daysLeft = MAX_DAYS;

  /** Exceptions before the first day are left out. */
  CalendarImport(XmlNode project, LocalDate firstDay, Consumer<String> warn) {
    this.firstDay = firstDay;
    this.warn = warn;
    project
        .all("Calendars", "Calendar")
        .forEach(calendar -> elements.putIfAbsent(calendar.text("UID"), calendar));
    Optional<Named> stated =
        find(project.text("CalendarUID"))
            .or(() -> elements.keySet().stream().findFirst().flatMap(this::find));
    if (stated.isEmpty()) {
      warn.accept(
          "The file has no calendar, so MS Project's usual week is assumed: Monday to Friday, 08:00 to 12:00 and 13:00 to 17:00.");
    }
    own =
        stated.orElseGet(
            () -> new Named(names.claim("Standard"), DayPlan.onWeekdays(DayPlan.OFFICE), project));
  }

  Named ofProject() {
    return own;
  }

  /** One that adds nothing to its base is that base. */
  Optional<Named> find(String uid) {
    return Optional.ofNullable(resolve(uid, 0));
  }

  /** Its id, under which it now is in the sheets. */
  String use(Named calendar) {
    if (written.add(calendar.id)) {
      Map<DayPlan.Hours, List<String>> week = new LinkedHashMap<>();
      calendar
          .plan
          .week()
          .forEach(
              (day, all) ->
                  all.forEach(
                      hours ->
                          week.computeIfAbsent(hours, first -> new ArrayList<>()).add(day.name())));
      week.forEach(
          (hours, days) ->
              shifts.add(
                  calendar.source, calendar.id, String.join(", ", days), hours.from(), hours.to()));
      if (week.isEmpty()) {
        shifts.add(calendar.source, calendar.id);
      }
      calendar
          .plan
          .days()
          .forEach(
              (day, all) -> {
                all.forEach(
                    hours ->
                        exceptions.add(
                            calendar.source, calendar.id, day, hours.from(), hours.to()));
                if (all.isEmpty()) {
                  holidays.add(calendar.source, calendar.id, day);
                }
              });
    }
    return calendar.id;
  }

  List<ImportedSheet> sheets() {
    return List.of(shifts, holidays, exceptions);
  }

  private @Nullable Named resolve(String uid, int depth) {
    XmlNode element = elements.get(uid);
    if (element == null || resolved.containsKey(uid)) {
      return resolved.get(uid);
    }
    if (depth > MAX_BASES) {
      throw element.fault("BaseCalendarUID", "leads in a circle.");
    }
    Named base =
        Mspdi.isSet(element, "IsBaseCalendar")
            ? null
            : resolve(element.text("BaseCalendarUID"), depth + 1);
    DayPlan plan = base == null ? DayPlan.onWeekdays(DayPlan.OFFICE) : base.plan.copy();
    spend(plan.days().size());
    plan.week().putAll(weekOf(element, plan));
    element
        .all("WorkWeeks", "WorkWeek")
        .forEach(
            period -> {
              Map<DayOfWeek, List<DayPlan.Hours>> week = weekOf(period, plan);
              daysOf(period)
                  .filter(day -> week.containsKey(day.getDayOfWeek()))
                  .forEach(day -> plan.set(day, week.getOrDefault(day.getDayOfWeek(), List.of())));
            });
    readExceptions(element, plan);
    Named calendar =
        base != null && plan.equals(base.plan) ? base : new Named(names.of(element), plan, element);
    resolved.put(uid, calendar);
    return calendar;
  }

  /** MS Project also writes each date of a recurring exception, as a weekday of type 0. */
  private void readExceptions(XmlNode calendar, DayPlan plan) {
    List<XmlNode> dated =
        new ArrayList<>(
            calendar
                .all("WeekDays", "WeekDay")
                .filter(day -> day.text("DayType").equals("0"))
                .toList());
    boolean isSpeltOut = !dated.isEmpty();
    for (XmlNode exception : calendar.all("Exceptions", "Exception").toList()) {
      boolean recurs =
          !exception.text("Type").matches("|1|9") || Mspdi.number(exception, "Period", 1) > 1;
      if (!recurs) {
        dated.add(exception);
      } else if (!isSpeltOut) {
        warn.accept(
            "Line %d: The recurring exception %s is ignored, so work may be planned on its days. Save the file from MS Project, which lists them."
                .formatted(exception.line(), UserText.quoted(exception.text("Name"))));
      }
    }
    for (XmlNode exception : dated) {
      List<DayPlan.Hours> hours = hoursOf(exception, List.of());
      daysOf(exception).forEach(day -> plan.set(day, hours));
    }
  }

  private Stream<LocalDate> daysOf(XmlNode owner) {
    XmlNode period = owner.all("TimePeriod").findFirst().orElse(owner);
    LocalDateTime from = Mspdi.date(period, "FromDate");
    LocalDateTime to = Mspdi.date(period, "ToDate");
    if (from == null || to == null) {
      return Stream.empty();
    }
    LocalDate first = Collections.max(List.of(from.toLocalDate(), firstDay));
    long count =
        Math.max(
            0,
            1
                + ChronoUnit.DAYS.between(
                    first,
                    Collections.min(List.of(to.toLocalDate(), firstDay.plusYears(YEARS_AHEAD)))));
    spend(count);
    return first.datesUntil(first.plusDays(count));
  }

  private void spend(long days) {
    daysLeft -= days;
    if (daysLeft < 0) {
      throw new FileTooLargeException(
          "The calendars' exceptions cover more than " + MAX_DAYS + " days.");
    }
  }

  /** The days of the week that the element states. */
  private static Map<DayOfWeek, List<DayPlan.Hours>> weekOf(XmlNode owner, DayPlan base) {
    Map<DayOfWeek, List<DayPlan.Hours>> week = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      owner
          .all("WeekDays", "WeekDay")
          .filter(it -> it.text("DayType").equals(String.valueOf(Mspdi.codeOf(day))))
          .forEach(it -> week.put(day, hoursOf(it, base.usualOn(day))));
    }
    return week;
  }

  /** A working day that states no hours has the usual ones. */
  private static List<DayPlan.Hours> hoursOf(XmlNode day, List<DayPlan.Hours> usual) {
    List<DayPlan.Hours> hours =
        day.all("WorkingTimes", "WorkingTime")
            .filter(it -> !it.text("FromTime").isEmpty())
            .map(it -> new DayPlan.Hours(clock(it, "FromTime"), clock(it, "ToTime")))
            .toList();
    if (Mspdi.isCleared(day, "DayWorking")) {
      return List.of();
    }
    return !hours.isEmpty() || !Mspdi.isSet(day, "DayWorking")
        ? hours
        : usual.isEmpty() ? DayPlan.OFFICE : usual;
  }

  private static LocalTime clock(XmlNode hours, String field) {
    try {
      return LocalTime.parse(hours.text(field).replaceFirst("^24:00", "00:00"));
    } catch (DateTimeException malformed) {
      throw hours.fault(field, "is not a time such as 08:00:00.");
    }
  }
}
