package dev.termin.project.api.mapping;

import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.List;

/**
 * A valid request's model, with what it takes to speak of it in the caller's words and units.
 *
 * @param downtime that of the first resource, then that of the second, and so on
 * @param amounts its tick is the model's unit of a resource
 */
public record MappedProject(
    Model model,
    List<GivenDowntime> downtime,
    ProjectTimes times,
    TimeGrid amounts,
    List<Remark> warnings) {
  public static final Pointer TASKS = Pointer.to("tasks");
  public static final Pointer RESOURCES = Pointer.to("resources");

  /** A downtime in the caller's times, with its amount in the model's units. */
  public record GivenDowntime(Pointer at, int resource, double from, double to, long amount) {}

  /** The caller's time for a tick of the clock. */
  public double time(long tick) {
    return times.grid().time(tick);
  }

  public String taskId(int task) {
    return model.tasks().get(task).id();
  }

  public String resourceId(int resource) {
    return model.resources().get(resource).id();
  }

  public double amount(long units) {
    return amounts.time(units);
  }
}
