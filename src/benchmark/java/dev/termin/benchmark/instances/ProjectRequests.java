package dev.termin.benchmark.instances;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Projects, drawn at random. */
public final class ProjectRequests {
  private static final int RESOURCES = 4;

  private final Random random;
  private final ObjectNode request = JsonMapper.shared().createObjectNode();
  private final ArrayNode tasks = request.putArray("tasks");

  private ProjectRequests(Random random) {
    this.random = random;
  }

  /**
   * Tasks with up to three predecessors among the last 200, of which about five can run at a time.
   */
  public static ObjectNode wide(Random random, int size) {
    ProjectRequests project = new ProjectRequests(random);
    for (int task = 0; task < size; task++) {
      project.addTask(100, 0.75, random.nextInt(4), 200);
    }
    IntStream.range(0, RESOURCES).forEach(resource -> project.addResource(resource, 24));
    return project.request;
  }

  /** Independent chains on two scarce resources. */
  static ObjectNode chains(Random random, int chains, int length) {
    ProjectRequests project = new ProjectRequests(random);
    for (int task = 0; task < chains * length; task++) {
      project
          .addTask(20, 0, task % length == 0 ? 0 : 1, 1)
          .putObject("demands")
          .put("R0", random.nextInt(6))
          .put("R1", random.nextInt(5));
    }
    project.addResource(0, 6);
    project.addResource(1, 5);
    return project.request;
  }

  /**
   * By PSPLIB's two measures of difficulty.
   *
   * @param factor the share of the resources that a task needs
   * @param strength the capacity: 0 is the largest demand, and 1 the peak if nothing had to wait
   */
  static ObjectNode scarce(Random random, int size, double factor, double strength) {
    ProjectRequests project = new ProjectRequests(random);
    for (int task = 0; task < size; task++) {
      project.addTask(10, factor, task < 3 ? 0 : random.nextInt(1, 3), size / 2);
    }
    for (int resource = 0; resource < RESOURCES; resource++) {
      String id = "R" + resource;
      int largest = project.tasks.findValues(id).stream().mapToInt(JsonNode::asInt).max().orElse(1);
      int spare = Math.max(0, project.peak(id) - largest);
      project.addResource(resource, largest + Math.round(strength * spare));
    }
    return project.request;
  }

  /** Each task can also be slower and smaller, or quicker and dearer. The budget is tight. */
  static ObjectNode withModes(ObjectNode project, Random random) {
    long budget = 0;
    for (JsonNode node : project.get("tasks")) {
      ObjectNode task = (ObjectNode) node;
      int duration = task.remove("duration").asInt();
      JsonNode demands = task.path("demands");
      task.remove("demands");
      int cost = random.nextInt(7, 11);
      for (int slower = 0; slower < 3; slower++) {
        ObjectNode mode =
            task.withArrayProperty("modes")
                .addObject()
                .put("duration", duration + slower * random.nextInt(1, 4));
        for (Map.Entry<String, JsonNode> demand : demands.properties()) {
          mode.withObjectProperty("demands")
              .put(
                  demand.getKey(),
                  Math.max(1, demand.getValue().asInt() - slower * random.nextInt(3)));
        }
        mode.putObject("consumes").put("money", cost - slower * random.nextInt(1, 4));
      }
      budget += cost - 2;
    }
    project.putArray("materials").addObject().put("id", "money").put("stock", budget);
    return project;
  }

  /** Some tasks must start soon after their only predecessor, which then has no other such. */
  static ObjectNode withLags(ObjectNode project, Random random) {
    Set<String> held = new HashSet<>();
    for (JsonNode task : project.get("tasks")) {
      JsonNode before = task.path("predecessors");
      if (before.size() == 1 && random.nextInt(5) < 2 && held.add(before.get(0).asString())) {
        int duration = project.get("tasks").get(before.get(0).asInt()).get("duration").asInt();
        project
            .withArrayProperty("links")
            .addObject()
            .put("before", task.get("id").asString())
            .put("after", before.get(0).asString())
            .put("type", "START_START")
            .put("lag", -duration - random.nextInt(5));
      }
    }
    return project;
  }

  /** Tasks take and give one material, of which there is just enough for their listed sequence. */
  static ObjectNode withStocks(ObjectNode project, Random random) {
    int level = 0;
    int lowest = 0;
    for (JsonNode task : project.get("tasks")) {
      int taken = random.nextInt(1, 11);
      int given = random.nextInt(1, 11);
      ((ObjectNode) task).putObject("consumes").put("parts", taken);
      ((ObjectNode) task).putObject("produces").put("parts", given);
      lowest = Math.min(lowest, level - taken);
      level += given - taken;
    }
    project.putArray("materials").addObject().put("id", "parts").put("stock", -lowest);
    return project;
  }

  private ObjectNode addTask(int longest, double factor, int arcs, int reach) {
    int number = tasks.size();
    ObjectNode task =
        tasks.addObject().put("id", "" + number).put("duration", random.nextInt(1, longest + 1));
    for (int resource = 0; resource < RESOURCES; resource++) {
      if (random.nextDouble() < factor) {
        task.withObjectProperty("demands").put("R" + resource, random.nextInt(1, 11));
      }
    }
    for (int arc = 0; arc < arcs && number > 0; arc++) {
      task.withArrayProperty("predecessors")
          .add("" + random.nextInt(Math.max(0, number - reach), number));
    }
    return task;
  }

  private void addResource(int number, long capacity) {
    request
        .withArrayProperty("resources")
        .addObject()
        .put("id", "R" + number)
        .put("capacity", capacity);
  }

  private int peak(String resource) {
    Map<String, Integer> ends = new HashMap<>();
    Map<Integer, Integer> used = new HashMap<>();
    for (JsonNode task : tasks) {
      int start =
          task.path("predecessors")
              .valueStream()
              .mapToInt(id -> ends.get(id.asString()))
              .max()
              .orElse(0);
      int end = start + task.get("duration").asInt();
      ends.put(task.get("id").asString(), end);
      int demand = task.path("demands").path(resource).asInt(0);
      IntStream.range(start, end).forEach(moment -> used.merge(moment, demand, Integer::sum));
    }
    return Collections.max(used.values());
  }
}
