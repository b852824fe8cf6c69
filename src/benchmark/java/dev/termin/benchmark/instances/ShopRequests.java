package dev.termin.benchmark.instances;

import dev.termin.jobshop.model.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Job shops, drawn as the public families were. */
public final class ShopRequests {
  private ShopRequests() {}

  /** Taillard's: each order visits each machine, in any sequence, for 1 to 99. */
  public static ObjectNode anyRoute(Random random, int orders, int machines) {
    return inStages(random, orders, machines, machines, 99);
  }

  /**
   * The hard half of Demirkol, Mehta and Uzsoy's: all orders begin on the same half of the
   * machines.
   */
  static ObjectNode twoStages(Random random, int orders, int machines) {
    return inStages(random, orders, machines, machines / 2, 200);
  }

  /**
   * Gives each order a due date at 60% to 115% of the busiest machine's load, and its own rates.
   */
  public static ObjectNode withDueDates(ObjectNode shop, Random random, Objective objective) {
    Map<String, Long> loads = new HashMap<>();
    for (JsonNode way : shop.get("orders").findParents("machine")) {
      loads.merge(way.get("machine").asString(), way.get("duration").asLong(), Long::sum);
    }
    long busiest = Collections.max(loads.values());
    for (JsonNode order : shop.get("orders")) {
      setTarget(
          order,
          Math.round(busiest * random.nextDouble(0.6, 1.15)),
          random.nextInt(1, 4),
          random.nextInt(1, 11));
    }
    return shop.put("objective", objective.name());
  }

  /**
   * After Baptiste, Flamini and Sourd: every operation has a due date, and rates up to 1.
   *
   * @param mostWait by how much an operation's due date may allow it to wait
   * @param mostEarlyRate in hundredths
   */
  static ObjectNode justInTime(
      Random random, int orders, int machines, int mostWait, int mostEarlyRate) {
    ObjectNode shop = inStages(random, orders, machines, machines, 52);
    for (JsonNode order : shop.get("orders")) {
      long due = random.nextInt(50, 60);
      for (JsonNode operation : order.get("operations")) {
        due += operation.get("duration").asLong() + random.nextInt(mostWait + 1);
        setTarget(
            operation,
            due,
            random.nextInt(10, mostEarlyRate + 1) / 100.0,
            random.nextInt(10, 101) / 100.0);
      }
    }
    return shop;
  }

  /** Brandimarte's: routes of varying length, and a few machines for each operation. */
  static ObjectNode flexible(
      Random random, int orders, int machines, int mostOperations, int mostChoices) {
    ObjectNode shop = withMachines(machines);
    List<Integer> choices = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    for (int order = 0; order < orders; order++) {
      ArrayNode route = addOrder(shop);
      for (int left = random.nextInt(mostOperations * 2 / 3, mostOperations + 1);
          left > 0;
          left--) {
        ArrayNode alternatives = route.addObject().putArray("alternatives");
        Collections.shuffle(choices, random);
        for (int machine : choices.subList(0, random.nextInt(1, mostChoices + 1))) {
          addWay(alternatives, machine, random.nextInt(5, 21));
        }
      }
    }
    return shop;
  }

  /** Every operation needs one of so many operators. */
  static ObjectNode withOperators(ObjectNode shop, int operators) {
    shop.get("orders")
        .findParents("machine")
        .forEach(step -> ((ObjectNode) step).putObject("demands").put("operators", 1));
    shop.putArray("resources").addObject().put("id", "operators").put("capacity", operators);
    return shop;
  }

  /**
   * After Cicirello: weighted tardiness on one machine, with a setup for each pair of orders.
   *
   * @param tightness the mean due date lies this share of the makespan before its end
   */
  static ObjectNode oneMachine(Random random, int orders, double tightness) {
    ObjectNode shop = withMachines(1).put("objective", "TOTAL_PENALTY");
    ArrayNode setups = ((ObjectNode) shop.at("/machines/0")).putArray("setups");
    for (int order = 0; order < orders; order++) {
      addWay(addOrder(shop), 0, random.nextInt(50, 151)).put("family", "F" + order);
      setTarget(
          shop.get("orders").get(order),
          Math.round(110 * orders * (1 - tightness) * random.nextDouble(0.7, 1.3)),
          0,
          random.nextInt(1, 10));
      for (int next = 0; next < orders; next++) {
        if (next != order) {
          setups
              .addObject()
              .put("from", "F" + order)
              .put("to", "F" + next)
              .put("duration", random.nextInt(51));
        }
      }
    }
    return shop;
  }

  /** A shop that has no orders yet. */
  static ObjectNode withMachines(int count) {
    ObjectNode shop = JsonMapper.shared().createObjectNode().put("objective", "MAKESPAN");
    for (int machine = 0; machine < count; machine++) {
      shop.withArrayProperty("machines").addObject().put("id", "M" + machine);
    }
    return shop;
  }

  /** Adds an order, and gives its route to fill. */
  static ArrayNode addOrder(ObjectNode shop) {
    ArrayNode orders = shop.withArrayProperty("orders");
    return orders.addObject().put("id", "J" + orders.size()).putArray("operations");
  }

  static ObjectNode addWay(ArrayNode list, int machine, long duration) {
    return list.addObject().put("machine", "M" + machine).put("duration", duration);
  }

  static void setTarget(JsonNode owner, long due, double earlyRate, double lateRate) {
    ObjectNode target = ((ObjectNode) owner).put("due", due);
    target.putObject("earliness").put("rate", earlyRate);
    target.putObject("tardiness").put("rate", lateRate);
  }

  private static ObjectNode inStages(
      Random random, int orders, int machines, int firstStage, int longest) {
    ObjectNode shop = withMachines(machines);
    List<Integer> visits = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    for (int order = 0; order < orders; order++) {
      Collections.shuffle(visits.subList(0, firstStage), random);
      Collections.shuffle(visits.subList(firstStage, machines), random);
      ArrayNode route = addOrder(shop);
      visits.forEach(machine -> addWay(route, machine, random.nextInt(1, longest + 1)));
    }
    return shop;
  }
}
