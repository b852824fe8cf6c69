package dev.termin.benchmark.instances;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A factory that is nearly always busy, and in which no order need be late. Work is booked on the
 * machine that is free first, and then joins the order that has waited longest. Each order is due
 * on the evening of the day on which these bookings finish it.
 */
public final class PlantedFactory {
  private static final int CENTRES = 8;
  private static final int FAMILIES = 5;
  private static final int OPENING = 6 * 60;
  private static final int WORKDAY = 16 * 60;
  private static final int MEAN_IDLE = 10;
  private static final int PIECES = 5;

  /** So many orders are under way for each machine. */
  private static final int ORDERS_PER_MACHINE = 4;

  private static final String CALENDAR =
      """
      {"objective": "TOTAL_PENALTY", "timeline": {"start": "2027-03-01T00:00", "zone": "UTC", "unit": "MINUTES"},
       "calendars": [{"id": "days", "shifts": [
         {"days": ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY"], "from": "06:00", "to": "22:00"}]}]}
      """;

  /** An order that may get further steps. Its times count working minutes. */
  private record Open(ObjectNode order, ObjectNode lastStep, int end, int stepsLeft) {}

  private final Random random;
  private final boolean crews;
  private final int perCentre;
  private final ObjectNode shop = (ObjectNode) JsonMapper.shared().readTree(CALENDAR);
  private final Queue<Open> open = new PriorityQueue<>(Comparator.comparingInt(Open::end));
  private final Queue<Integer> fittersFree = new PriorityQueue<>();
  private final Map<Integer, Integer> steelByDay = new TreeMap<>();
  private int jigFree;

  private PlantedFactory(Random random, int perCentre, boolean crews) {
    this.random = random;
    this.perCentre = perCentre;
    this.crews = crews;
  }

  /**
   * A request with shifts, setups and alternatives.
   *
   * @param perCentre like machines in each of the eight work centres
   * @param crews it also has fitters, a jig, lots, least and longest waits, and steel deliveries
   */
  public static ObjectNode of(Random random, int operations, int perCentre, boolean crews) {
    return new PlantedFactory(random, perCentre, crews).fill(operations);
  }

  private ObjectNode fill(int operations) {
    int machines = CENTRES * perCentre;
    for (int machine = 0; machine < machines; machine++) {
      shop.withArrayProperty("machines")
          .addObject()
          .put("id", "M" + machine)
          .put("calendar", "days")
          .put("defaultSetup", setupOf(machine));
    }
    fittersFree.addAll(Collections.nCopies(machines / 4, 0));
    int[] free = new int[machines];
    int[] family = new int[machines];
    for (int count = 0; count < operations; count++) {
      int machine =
          IntStream.range(0, machines)
              .boxed()
              .min(Comparator.comparingInt(it -> free[it]))
              .orElseThrow();
      int next = random.nextBoolean() ? family[machine] : random.nextInt(FAMILIES);
      int start =
          free[machine]
              + (next == family[machine] ? 0 : setupOf(machine))
              + random.nextInt(2 * MEAN_IDLE);
      family[machine] = next;
      free[machine] = start + PIECES * random.nextInt(4, 45);
      book(machine, next, start, free[machine]);
    }
    if (crews) {
      ArrayNode resources = shop.putArray("resources");
      resources
          .addObject()
          .put("id", "fitters")
          .put("capacity", machines / 4)
          .put("calendar", "days");
      resources.addObject().put("id", "jig");
      ArrayNode arrivals =
          shop.putArray("materials").addObject().put("id", "steel").putArray("arrivals");
      steelByDay.forEach(
          (day, amount) -> arrivals.addObject().put("time", midnightOf(day)).put("amount", amount));
    }
    return shop;
  }

  private void book(int machine, int family, int start, int end) {
    boolean goesOn =
        open.size() >= ORDERS_PER_MACHINE * CENTRES * perCentre * random.nextDouble()
            && !open.isEmpty()
            && open.element().end <= start;
    Open before = goesOn ? open.remove() : null;
    ObjectNode order = before == null ? newOrder(start) : before.order;
    ObjectNode step = order.withArrayProperty("operations").addObject().put("family", "F" + family);
    ArrayNode ways = step.putArray("alternatives");
    int work = (end - start) / PIECES;
    ways.addObject().put("machine", "M" + machine).put("durationPerUnit", work);
    if (perCentre > 1 && random.nextInt(3) > 0) {
      int sibling =
          machine - machine % perCentre + (machine + random.nextInt(1, perCentre)) % perCentre;
      ways.insertObject(random.nextInt(2))
          .put("machine", "M" + sibling)
          .put("durationPerUnit", work + random.nextInt(work / 4 + 1));
    }
    if (crews) {
      addNeeds(step, before, start, end);
    }
    order.put("due", midnightOf((end - 1) / WORKDAY) + OPENING + WORKDAY);
    int stepsLeft = before == null ? random.nextInt(2, 8) : before.stepsLeft - 1;
    if (stepsLeft > 0) {
      open.add(new Open(order, step, end, stepsLeft));
    }
  }

  private ObjectNode newOrder(int start) {
    ArrayNode orders = shop.withArrayProperty("orders");
    ObjectNode order = orders.addObject().put("id", "J" + orders.size()).put("quantity", PIECES);
    order.put("release", midnightOf(Math.max(0, start / WORKDAY - random.nextInt(3))));
    order.putObject("tardiness").put("rate", random.nextInt(1, 4));
    return order;
  }

  private void addNeeds(ObjectNode step, @Nullable Open before, int start, int end) {
    if (fittersFree.element() <= start && random.nextBoolean()) {
      fittersFree.remove();
      fittersFree.add(end);
      step.withObjectProperty("demands").put("fitters", 1);
    }
    if (jigFree <= start && random.nextInt(8) == 0) {
      jigFree = end;
      step.withObjectProperty("demands").put("jig", 1);
    }
    if (before == null) {
      int amount = random.nextInt(1, 6);
      step.putObject("consumes").put("steel", amount);
      steelByDay.merge(start / WORKDAY, amount, Integer::sum);
    } else if (random.nextInt(20) == 0) {
      before.lastStep.put("transferQuantity", 1);
    } else if (random.nextInt(10) == 0) {
      boolean soon = (before.end - 1) / WORKDAY == start / WORKDAY && start - before.end < 240;
      before.lastStep.put(
          soon ? "maxWaitAfter" : "waitAfter", soon ? 240 : (start - before.end) / 2);
    }
  }

  /** Every other centre needs none. */
  private int setupOf(int machine) {
    return machine / perCentre % 2 * 40;
  }

  private static int midnightOf(int workday) {
    return (workday / 5 * 7 + workday % 5) * RandomFactory.DAY;
  }
}
