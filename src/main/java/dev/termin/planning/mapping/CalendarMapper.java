package dev.termin.planning.mapping;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.planning.request.SharedResource;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.time.RequestClock;
import dev.termin.web.time.Shifts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the calendars of a request, and finds those that its parts name. */
public final class CalendarMapper {
  private static final Pointer CALENDARS = Pointer.to("calendars");

  /**
   * Each combination of calendars, leave and downtime that some work follows has tables of its own.
   */
  private static final int MAX_COMBINATIONS = 5_000;

  private final IdTable ids;
  private final Faults faults;
  private final List<Shifts> calendars = new ArrayList<>();
  private final BitSet used = new BitSet();

  /**
   * Reads the calendars.
   *
   * @param references the ids that machines and work name; those of the resources are added
   */
  public CalendarMapper(
      PlanningRequest request,
      Stream<@Nullable String> references,
      RequestClock clock,
      Faults faults) {
    this.faults = faults;
    ids = new IdTable("calendar", CALENDARS, faults);
    Set<@Nullable String> named = new HashSet<>();
    references.forEach(named::add);
    for (SharedResource resource : Lists.orEmpty(request.resources())) {
      named.add(resource.calendar());
      Lists.orEmpty(resource.availability()).forEach(shift -> named.add(shift.calendar()));
    }
    Lists.each(
        request.calendars(),
        CALENDARS,
        (calendar, at) -> {
          used.set(calendars.size(), named.contains(ids.add(calendar.id())));
          calendars.add(clock.shifts(calendar, at));
        });
  }

  public List<Shifts> inUse() {
    return used.stream().mapToObj(calendars::get).toList();
  }

  /** The same object for all that name a calendar, and round the clock for what names none. */
  public WorkingTime workingTime(@Nullable String id, Pointer owner, TimeGrid grid) {
    int index = id == null ? IdTable.UNKNOWN : ids.find(id, owner.at("calendar"));
    return index == IdTable.UNKNOWN || faults.count() > 0
        ? WorkingTime.ALWAYS
        : calendars.get(index).workingTime(grid);
  }

  /** It is a fault if the model's work follows too many different working times. */
  public void checkCombinations(Model model) {
    Set<List<Object>> combinations = new HashSet<>();
    boolean[] closes = new boolean[model.resources().size()];
    IntStream.range(0, closes.length)
        .forEach(index -> closes[index] = model.resources().get(index).hasBreaks());
    for (Task task : model.tasks()) {
      for (Mode mode : task.modes()) {
        boolean hasBreaks =
            mode.occupiesMachine() && model.machines().get(mode.machine()).hasBreaks();
        if (mode.demands().isEmpty() && (!hasBreaks || task.calendar().hasNoBreaks())) {
          continue;
        }
        List<Integer> closing =
            mode.demands().stream()
                .map(Mode.Demand::resource)
                .filter(index -> closes[index])
                .sorted()
                .toList();
        if (!closing.isEmpty() || (hasBreaks && !task.calendar().hasNoBreaks())) {
          combinations.add(
              List.of(hasBreaks ? mode.machine() : Mode.NO_MACHINE, task.calendar(), closing));
        }
        if (combinations.size() > MAX_COMBINATIONS) {
          faults.add(
              Pointer.ROOT,
              "The work combines machines, calendars and resources with shifts or leave in more than "
                  + MAX_COMBINATIONS
                  + " ways. Pool people who work the same shifts into one resource.");
          return;
        }
      }
    }
  }

  public void warnOfUnused(Remarks warnings) {
    for (int index = 0; index < calendars.size(); index++) {
      if (!used.get(index)) {
        warnings.add(
            CALENDARS.at(index),
            "No machine, resource or work has this calendar. A machine or resource without one works round the clock.");
      }
    }
  }
}
