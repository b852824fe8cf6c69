package dev.termin.benchmark;

import dev.termin.project.model.Project;
import dev.termin.project.model.RandomProjects;
import dev.termin.project.model.Task;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Narrow projects by the geometric algorithm beside CP-SAT, and how long a large project takes. */
public final class ProjectScale {
  private static final int LIMIT_SECONDS = 10;

  private ProjectScale() {}

  public static void main(String[] args) {
    try (LocalService service = new LocalService()) {
      for (String method : List.of("GEOMETRIC_DP", "CP_SAT")) {
        service.post(
            "projects/solve?timeLimitSeconds=3&method=" + method,
            json(RandomProjects.chains(0, 4, 20)));
      }
      System.out.println("| Chains × tasks | Geometric | CP-SAT | CP-SAT / geometric |");
      for (int[] shape : new int[][] {{2, 200}, {3, 50}, {4, 20}, {5, 10}}) {
        String request = json(RandomProjects.chains(1, shape[0], shape[1]));
        LocalService.Answer ours = service.post("projects/solve?method=GEOMETRIC_DP", request);
        LocalService.Answer theirs = service.post("projects/solve?method=CP_SAT", request);
        System.out.printf(
            "| %d × %d | %s in %.3f s | %s in %.2f s | %s%.0f |%n",
            shape[0],
            shape[1],
            ours.status(),
            ours.number("solveSeconds"),
            theirs.status(),
            theirs.number("solveSeconds"),
            theirs.status().equals("OPTIMAL") ? "" : "over ",
            theirs.number("solveSeconds") / ours.number("solveSeconds"));
      }
      System.out.println("| Tasks | Limit | Wait / limit | Status | Gap |");
      for (int size : new int[] {10_000, 100_000}) {
        LocalService.Answer answer =
            service.post("projects/solve", json(RandomProjects.wide(1, size)));
        System.out.printf(
            "| %,d | %d s | %.2f | %s | %.1f%% |%n",
            size,
            LIMIT_SECONDS,
            answer.seconds() / LIMIT_SECONDS,
            answer.status(),
            100 * answer.number("gap"));
      }
    }
  }

  /** The request for a project without releases or deadlines. */
  static String json(Project project) {
    return "{\"resources\":[%s],\"tasks\":[%s]}"
        .formatted(
            join(
                project.capacities().size(),
                i -> "{\"id\":\"R" + i + "\",\"capacity\":" + project.capacities().get(i) + "}"),
            join(project.tasks().size(), i -> json(project, i)));
  }

  private static String json(Project project, int index) {
    Task task = project.tasks().get(index);
    int[] before = project.precedences().predecessors(index);
    return "{\"id\":\"T%d\",\"duration\":%d,\"demands\":{%s},\"predecessors\":[%s]}"
        .formatted(
            index,
            task.duration(),
            join(
                task.demands().size(),
                i ->
                    "\"R"
                        + task.demands().get(i).resource()
                        + "\":"
                        + task.demands().get(i).amount()),
            join(before.length, i -> "\"T" + before[i] + "\""));
  }

  private static String join(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
  }
}
