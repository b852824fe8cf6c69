package dev.termin.benchmark;

import dev.termin.benchmark.instances.RandomFactory;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A machine of a planned factory stops for one shift. Compares, by total cost, the repair with
 * shifting everything later and with planning afresh.
 */
final class Breakdown {
  private static final int SHIFT = 8 * 60;

  private final LocalService service;
  private final ObjectNode request;
  private final JsonNode rows;

  /**
   * Reports all that began before the breakdown as fact.
   *
   * @param planned the shop with the rows as its plan
   */
  Breakdown(LocalService service, ObjectNode planned, JsonNode rows, String machine, int day) {
    this.service = service;
    this.rows = rows;
    int now = day * RandomFactory.DAY + 6 * 60;
    request = planned.deepCopy().put("objective", "TOTAL_COST").put("now", now);
    request.putObject("moveCost").put("fixed", 60).put("rate", 0.05);
    request
        .get("machines")
        .valueStream()
        .filter(it -> it.get("id").asString().equals(machine))
        .forEach(
            it ->
                ((ObjectNode) it)
                    .withArrayProperty("downtime")
                    .addObject()
                    .put("from", now)
                    .put("to", now + SHIFT));
    forEachOperation(
        request,
        (operation, row) -> {
          if (row.get("start").asInt() < now) {
            operation.set("actualStart", row.get("start"));
          }
          if (row.get("end").asInt() <= now) {
            operation.set("actualEnd", row.get("end"));
          }
        });
  }

  void print(String name) {
    LocalService.Answer repaired = solve(request, 1.5);
    double cost = repaired.number("objective");
    LocalService.Answer shifted = solve(shifted(), 2);
    LocalService.Answer afresh = solve(withoutPlan(), 10);
    System.out.printf(
        "| %s | %.1f s | %,.0f | %d | %.2f | %.0f |%n",
        name,
        repaired.seconds(),
        cost,
        repaired.result().at("/summary/moves").asInt(),
        costOf(shifted) / cost,
        costOf(afresh) / cost);
  }

  /** Every machine keeps its sequence, and nothing starts sooner than planned. */
  private ObjectNode shifted() {
    ObjectNode shifted = withoutPlan();
    forEachOperation(shifted, (operation, row) -> operation.set("release", row.get("start")));
    for (JsonNode machine : shifted.get("machines")) {
      ArrayNode sequence = ((ObjectNode) machine).putArray("sequence");
      rows.valueStream()
          .filter(row -> row.get("machine").equals(machine.get("id")))
          .sorted(Comparator.comparingInt(row -> row.get("start").asInt()))
          .forEach(row -> sequence.add(((ObjectNode) row.deepCopy()).retain("order", "operation")));
    }
    return shifted;
  }

  private ObjectNode withoutPlan() {
    ObjectNode unplanned = request.deepCopy();
    forEachOperation(
        unplanned,
        (operation, row) -> {
          if (!operation.has("actualStart")) {
            operation.remove(List.of("plannedStart", "plannedMachine"));
          }
        });
    return unplanned;
  }

  private LocalService.Answer solve(ObjectNode shop, double seconds) {
    return service.post("job-shop/solve?timeLimitSeconds=" + seconds, shop.toString());
  }

  private double costOf(LocalService.Answer answer) {
    ObjectNode check = JsonMapper.shared().createObjectNode();
    check.set("problem", request);
    check.set("schedule", answer.result().required("schedule"));
    LocalService.Answer verdict = service.post("job-shop/check", check.toString());
    if (!verdict.result().get("feasible").asBoolean()) {
      throw new IllegalStateException("Not valid: " + verdict.result().at("/violations/0"));
    }
    return verdict.number("objective");
  }

  private void forEachOperation(ObjectNode shop, BiConsumer<ObjectNode, JsonNode> action) {
    int index = 0;
    for (JsonNode order : shop.get("orders")) {
      for (JsonNode operation : order.get("operations")) {
        action.accept((ObjectNode) operation, rows.get(index++));
      }
    }
  }
}
