package dev.termin.project.api.file;

import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectResource;
import dev.termin.project.api.request.ProjectTask;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the benchmark files describe: tasks 1, 2, … and resources R1, R2, …. */
final class NumberedProject {
  private final List<ProjectResource> resources = new ArrayList<>();
  private final List<ProjectTask> tasks = new ArrayList<>();
  private final List<List<String>> predecessors = new ArrayList<>();

  NumberedProject(int taskCount) {
    for (int task = 0; task < taskCount; task++) {
      predecessors.add(new ArrayList<>());
    }
  }

  int size() {
    return predecessors.size();
  }

  void addResource(double capacity) {
    resources.add(new ProjectResource("R" + (resources.size() + 1), capacity, null));
  }

  /** Adds the next task, with its demand for each resource in turn. */
  void addTask(double duration, double[] demands, @Nullable Double release) {
    Map<String, Double> needed = new LinkedHashMap<>();
    for (int resource = 0; resource < demands.length; resource++) {
      if (demands[resource] != 0) {
        needed.put("R" + (resource + 1), demands[resource]);
      }
    }
    int task = tasks.size();
    tasks.add(
        new ProjectTask(
            Integer.toString(task + 1),
            duration,
            needed,
            predecessors.get(task),
            release,
            null,
            null,
            null,
            null,
            null,
            null));
  }

  void addSuccessor(int task, int successor) {
    predecessors.get(successor - 1).add(Integer.toString(task));
  }

  ProjectRequest toRequest() {
    return new ProjectRequest(resources, tasks, null, null, null, null, null, null);
  }
}
