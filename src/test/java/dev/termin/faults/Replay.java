package dev.termin.faults;

import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * Replays a schedule of a {@link Submission}'s shop or project, with none of the service's code.
 */
final class Replay {
  private record Slot(String resource, int time) {}

  private final Map<String, JsonNode> rows = new HashMap<>();
  private final Map<Slot, Integer> used = new HashMap<>();
  private final Map<String, Integer> capacities = new HashMap<>();
  private boolean feasible = true;
  private int makespan;

  private Replay() {}

  /** NaN if the schedule breaks a constraint. Throws if it lacks a row. */
  static double makespan(JsonNode problem, JsonNode schedule) {
    Replay replay = new Replay();
    if (problem.has("tasks")) {
      replay.project(problem, schedule);
    } else {
      replay.shop(problem, schedule);
    }
    return replay.feasible ? replay.makespan : Double.NaN;
  }

  private void shop(JsonNode shop, JsonNode schedule) {
    schedule.forEach(row -> rows.put(text(row, "order") + "/" + text(row, "operation"), row));
    for (JsonNode order : shop.get("orders")) {
      int position = 0;
      int ready = 0;
      for (JsonNode operation : order.get("operations")) {
        JsonNode row = rows.get(text(order, "id") + "/" + ++position);
        place(row, operation, ready);
        use(row, text(operation, "machine"), 1);
        ready = row.get("end").asInt();
      }
    }
  }

  private void project(JsonNode project, JsonNode schedule) {
    schedule.forEach(row -> rows.put(text(row, "task"), row));
    for (JsonNode resource : project.get("resources")) {
      capacities.put(text(resource, "id"), resource.get("capacity").asInt());
    }
    for (JsonNode task : project.get("tasks")) {
      JsonNode row = rows.get(text(task, "id"));
      int ready = 0;
      for (JsonNode predecessor : task.get("predecessors")) {
        ready = Math.max(ready, rows.get(predecessor.asString()).get("end").asInt());
      }
      place(row, task, ready);
      task.get("demands").forEachEntry((resource, amount) -> use(row, resource, amount.asInt()));
    }
  }

  private void place(JsonNode row, JsonNode work, int ready) {
    int start = row.get("start").asInt();
    int end = row.get("end").asInt();
    feasible &= start >= ready && end - start == work.get("duration").asInt();
    makespan = Math.max(makespan, end);
  }

  private void use(JsonNode row, String resource, int amount) {
    for (int time = row.get("start").asInt(); time < row.get("end").asInt(); time++) {
      int total = used.merge(new Slot(resource, time), amount, Integer::sum);
      feasible &= total <= capacities.getOrDefault(resource, 1);
    }
  }

  private static String text(JsonNode node, String field) {
    return node.get(field).asString();
  }
}
