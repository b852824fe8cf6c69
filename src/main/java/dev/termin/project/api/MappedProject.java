package dev.termin.project.api;

import dev.termin.core.TimeGrid;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A valid request's model, with what it takes to speak of it in the caller's words and units.
 *
 * @param project in ticks of working time
 * @param plan the planned starts on the clock; null if there are none
 * @param downtime where each of the project's downtimes came from
 * @param amounts its tick is the model's unit of a resource
 */
record MappedProject(
    Project project,
    @Nullable ProjectSchedule plan,
    List<String> taskIds,
    List<String> resourceIds,
    List<GivenDowntime> downtime,
    ProjectTimes times,
    ProjectCalendar calendar,
    TimeGrid amounts,
    List<Remark> warnings) {
  static final Pointer TASKS = Pointer.to("tasks");
  static final Pointer RESOURCES = Pointer.to("resources");

  /** A downtime in the caller's times, with its amount in the model's units. */
  record GivenDowntime(Pointer at, int resource, double from, double to, long amount) {}

  /** The caller's time for a tick of the clock. */
  double time(long tick) {
    return times.grid().time(tick);
  }

  double amount(long units) {
    return amounts.time(units);
  }
}
