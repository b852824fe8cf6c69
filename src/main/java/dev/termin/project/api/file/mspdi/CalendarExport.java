package dev.termin.project.api.file.mspdi;

import dev.termin.core.WorkingTime;
import dev.termin.files.xml.XmlNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes each working time once, as a base calendar. */
final class CalendarExport {
  private final XmlNode list;
  private final ExportClock clock;
  private final long until;
  private final IdentityHashMap<WorkingTime, Integer> known = new IdentityHashMap<>();
  private final Map<DayPlan, Integer> uids = new HashMap<>();
  private final UniqueNames names = new UniqueNames();

  CalendarExport(XmlNode list, ExportClock clock, long until) {
    this.list = list;
    this.clock = clock;
    this.until = until;
  }

  /** The UID of its calendar, which gets the name if it is new. */
  int of(WorkingTime time, String name) {
    return known.computeIfAbsent(
        time, unseen -> uids.computeIfAbsent(clock.planOf(time, until), plan -> write(plan, name)));
  }

  /** MS Project gives each resource a calendar of its own, on top of a base calendar. */
  int ofResource(WorkingTime time, String name) {
    int base = of(time, time.hasNoBreaks() ? "24 Hours" : name + " hours");
    begin(name, base);
    return list.children().size();
  }

  private XmlNode begin(String name, int base) {
    return list.add("Calendar")
        .with("UID", list.children().size())
        .with("Name", name)
        .with("IsBaseCalendar", base < 0 ? 1 : 0)
        .with("BaseCalendarUID", base);
  }

  /** Exceptions are written as weekdays of type 0, which every version reads. */
  private int write(DayPlan plan, String name) {
    XmlNode days = begin(names.claim(name), -1).add("WeekDays");
    Stream.of(DayOfWeek.values())
        .sorted(Comparator.comparingInt(Mspdi::codeOf))
        .forEach(day -> addDay(days, Mspdi.codeOf(day), null, plan.usualOn(day)));
    plan.days().forEach((date, hours) -> addDay(days, 0, date, hours));
    return list.children().size();
  }

  private static void addDay(
      XmlNode days, int type, @Nullable LocalDate date, List<DayPlan.Hours> hours) {
    XmlNode day =
        days.add("WeekDay").with("DayType", type).with("DayWorking", hours.isEmpty() ? 0 : 1);
    if (date != null) {
      day.add("TimePeriod")
          .with("FromDate", Mspdi.text(date.atStartOfDay()))
          .with("ToDate", Mspdi.text(date.atTime(23, 59)));
    }
    if (!hours.isEmpty()) {
      XmlNode times = day.add("WorkingTimes");
      hours.forEach(
          span ->
              times
                  .add("WorkingTime")
                  .with("FromTime", DateTimeFormatter.ISO_LOCAL_TIME.format(span.from()))
                  .with("ToTime", DateTimeFormatter.ISO_LOCAL_TIME.format(span.to())));
    }
  }
}
