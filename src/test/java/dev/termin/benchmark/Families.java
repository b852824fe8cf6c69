package dev.termin.benchmark;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.Target;
import dev.termin.project.model.Project;
import dev.termin.project.model.RandomProjects;
import dev.termin.project.model.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded requests for the benchmarks, so that they run without any instance files. */
final class Families {
  static final List<String> NAMES =
      List.of("makespan", "minimax", "total", "projects", "narrow", "common");

  private Families() {}

  /** A few instances of a family by their names, smallest first. */
  static Map<String, String> generate(String family) {
    Map<String, String> instances = new LinkedHashMap<>();
    if (family.equals("narrow")) {
      for (int[] shape : new int[][] {{2, 200}, {3, 50}, {4, 20}, {5, 10}}) {
        instances.put(
            shape[0] + " chains of " + shape[1],
            json(RandomProjects.chains(1, shape[0], shape[1])));
      }
    } else {
      int smallest = family.equals("projects") || family.equals("common") ? 60 : 300;
      IntStream.of(smallest, 2 * smallest, 5 * smallest)
          .forEach(size -> instances.put(family + "-" + size, request(family, size)));
    }
    return instances;
  }

  /** One instance with so many operations, tasks or orders. */
  static String request(String family, int size) {
    return switch (family) {
      case "makespan" -> json(RandomShops.classic(size, size / 20, 20, Objective.MAKESPAN));
      case "minimax" -> json(RandomShops.classic(size, size / 20, 20, Objective.MAX_PENALTY));
      case "total" -> json(RandomShops.classic(size, size / 20, 20, Objective.TOTAL_PENALTY));
      case "projects" -> json(RandomProjects.wide(size, size));
      case "common" -> commonDueDate(size);
      default -> throw new IllegalArgumentException(family);
    };
  }

  private static String commonDueDate(int size) {
    Random random = new Random(size);
    String order = "{\"id\":\"O%d\",\"duration\":%d,\"earlinessRate\":%d,\"tardinessRate\":%d}";
    return "{\"dueDate\":%d,\"orders\":[%s]}"
        .formatted(
            4 * size,
            join(
                size,
                i ->
                    order.formatted(
                        i, random.nextInt(1, 21), random.nextInt(1, 11), random.nextInt(1, 16))));
  }

  /** The request for a shop from {@link RandomShops#classic}. */
  static String json(JobShop shop) {
    return "{\"objective\":\"%s\",\"machines\":[%s],\"orders\":[%s]}"
        .formatted(
            shop.objective(),
            shop.machines().stream()
                .map(machine -> "{\"id\":\"" + machine.id() + "\"}")
                .collect(Collectors.joining(",")),
            shop.orders().stream()
                .map(order -> json(shop, order))
                .collect(Collectors.joining(",")));
  }

  private static String json(JobShop shop, Order order) {
    List<Operation> route = shop.operations().subList(order.first(), order.last() + 1);
    Target target = shop.operations().get(order.last()).target();
    return "{\"id\":\"%s\",%s\"operations\":[%s]}"
        .formatted(
            order.id(),
            target == null
                ? ""
                : "\"due\":%s,\"earliness\":{\"rate\":%s},\"tardiness\":{\"rate\":%s},"
                    .formatted(target.due(), target.earliness().at(1), target.tardiness().at(1)),
            route.stream()
                .map(
                    op ->
                        "{\"machine\":\"M"
                            + op.first().machine()
                            + "\",\"duration\":"
                            + op.first().duration()
                            + "}")
                .collect(Collectors.joining(",")));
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
