package dev.termin.project.api.mapping;

import dev.termin.planning.mapping.Supplies;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.IdTable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A valid request's model, with what it takes to speak of it in the caller's words and units.
 *
 * @param firstLink the index of the first of the request's {@code links} among the model's, after
 *     the predecessors
 */
public record MappedProject(
    Model model,
    List<ProjectTask> tasks,
    int firstLink,
    ProjectTimes times,
    Supplies supplies,
    List<Remark> warnings) {
  public static final Pointer TASKS = Pointer.to("tasks");
  public static final Pointer LINKS = Pointer.to("links");

  /** The caller's time for a tick of the clock. */
  public double time(long tick) {
    return times.grid().time(tick);
  }

  public String taskId(int task) {
    return model.tasks().get(task).id();
  }

  /**
   * The index of the task's mode with that id, or of its only one; else {@link IdTable#UNKNOWN}.
   */
  public int modeOf(int task, @Nullable String id) {
    return indexOf(model.tasks().get(task).modes(), id);
  }

  static int indexOf(List<Mode> modes, @Nullable String id) {
    return id == null && modes.size() == 1
        ? 0
        : IntStream.range(0, modes.size())
            .filter(mode -> modes.get(mode).id().equals(id))
            .findFirst()
            .orElse(IdTable.UNKNOWN);
  }
}
