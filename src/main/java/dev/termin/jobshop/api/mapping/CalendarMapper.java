package dev.termin.jobshop.api.mapping;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.time.RequestClock;
import dev.termin.web.time.ShiftCalendar;
import dev.termin.web.time.Shifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks the calendars of a request, and finds each machine's. */
final class CalendarMapper {
  private static final Pointer CALENDARS = Pointer.to("calendars");

  private final List<Shifts> calendars = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** For each machine, the index of its calendar; {@link IdTable#UNKNOWN} if it has none. */
  private final int[] calendarOf;

  CalendarMapper(JobShopRequest request, RequestClock clock, Faults faults) {
    IdTable ids = new IdTable("calendar", CALENDARS, faults);
    for (ShiftCalendar calendar :
        Objects.requireNonNullElse(request.calendars(), List.<ShiftCalendar>of())) {
      ids.add(calendar.id());
      calendars.add(clock.shifts(calendar, CALENDARS.at(calendars.size())));
    }
    List<ShopMachine> machines = Objects.requireNonNullElse(request.machines(), List.of());
    calendarOf = new int[machines.size()];
    for (int machine = 0; machine < calendarOf.length; machine++) {
      String id = machines.get(machine).calendar();
      calendarOf[machine] =
          id == null
              ? IdTable.UNKNOWN
              : ids.find(id, ShopPlaces.MACHINES.at(machine).at("calendar"));
      if (calendarOf[machine] != IdTable.UNKNOWN) {
        used.set(calendarOf[machine]);
      }
    }
  }

  List<Shifts> inUse() {
    return used.stream().mapToObj(calendars::get).toList();
  }

  /** One for each machine. Machines with the same calendar share it. */
  List<WorkingTime> workingTimes(TimeGrid grid) {
    Map<Integer, WorkingTime> made = new HashMap<>(Map.of(IdTable.UNKNOWN, WorkingTime.ALWAYS));
    return Arrays.stream(calendarOf)
        .mapToObj(
            index -> made.computeIfAbsent(index, first -> calendars.get(first).workingTime(grid)))
        .toList();
  }

  void warnOfUnused(Remarks warnings) {
    for (int index = 0; index < calendars.size(); index++) {
      if (!used.get(index)) {
        warnings.add(
            CALENDARS.at(index),
            "No machine has this calendar. A machine without a calendar works round the clock.");
      }
    }
  }
}
