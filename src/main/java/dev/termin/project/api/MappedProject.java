package dev.termin.project.api;

import dev.termin.core.TimeGrid;
import dev.termin.project.model.Project;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.List;

/**
 * A valid request's model, with what it takes to speak of it in the caller's words and units.
 *
 * @param grid its step is the model's unit of time
 * @param amounts its tick is the model's unit of a resource
 */
record MappedProject(
    Project project,
    List<String> taskIds,
    List<String> resourceIds,
    TimeGrid grid,
    TimeGrid amounts,
    List<Remark> warnings) {
  static final Pointer TASKS = Pointer.to("tasks");
  static final Pointer RESOURCES = Pointer.to("resources");

  double time(long steps) {
    return grid.time(steps * grid.step());
  }

  double amount(long units) {
    return amounts.time(units);
  }
}
