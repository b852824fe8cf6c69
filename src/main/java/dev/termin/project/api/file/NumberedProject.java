package dev.termin.project.api.file;

import dev.termin.planning.request.SharedResource;
import dev.termin.planning.request.StockedMaterial;
import dev.termin.project.api.request.ProjectLink;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.project.api.request.TaskMode;
import dev.termin.scheduling.model.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the benchmark files describe: tasks 1, 2, …, resources R1, R2, … and materials N1, N2, ….
 */
final class NumberedProject {
  private final List<SharedResource> resources = new ArrayList<>();
  private final List<StockedMaterial> materials = new ArrayList<>();
  private final List<ProjectTask> tasks = new ArrayList<>();
  private final List<List<String>> predecessors = new ArrayList<>();
  private final List<ProjectLink> links = new ArrayList<>();

  NumberedProject(int taskCount) {
    for (int task = 0; task < taskCount; task++) {
      predecessors.add(new ArrayList<>());
    }
  }

  /**
   * A mode with its need of each resource and then of each material, which must have been added.
   */
  TaskMode mode(double duration, double[] needs) {
    Map<String, Double> consumed =
        named("N", Arrays.copyOfRange(needs, resources.size(), needs.length));
    return new TaskMode(
        null,
        duration,
        named("R", Arrays.copyOf(needs, resources.size())),
        consumed.isEmpty() ? null : consumed,
        null,
        null);
  }

  int size() {
    return predecessors.size();
  }

  void addResource(double capacity) {
    resources.add(SharedResource.of("R" + (resources.size() + 1), capacity));
  }

  /** A non-renewable resource. */
  void addBudget(double stock) {
    materials.add(new StockedMaterial("N" + (materials.size() + 1), stock, null));
  }

  void addTask(List<TaskMode> modes, @Nullable Double release) {
    tasks.add(
        ProjectTask.of(
            Integer.toString(tasks.size() + 1), modes, predecessors.get(tasks.size()), release));
  }

  void addSuccessor(int task, int successor) {
    predecessors.get(successor - 1).add(Integer.toString(task));
  }

  /** A least lag from one start to another. */
  void addLag(int task, int successor, double lag) {
    links.add(
        new ProjectLink(
            Integer.toString(task),
            Integer.toString(successor),
            Link.Type.START_START,
            lag,
            null,
            null));
  }

  ProjectRequest toRequest() {
    return new ProjectRequest(
        resources,
        materials.isEmpty() ? null : materials,
        tasks,
        links.isEmpty() ? null : links,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  private static Map<String, Double> named(String prefix, double[] amounts) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] != 0) {
        named.put(prefix + (i + 1), amounts[i]);
      }
    }
    return named;
  }
}
