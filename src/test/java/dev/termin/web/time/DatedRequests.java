package dev.termin.web.time;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One seeded shop or project in whole minutes, which can be written in any unit and from any start.
 * Its points in time are dates, and none lies before {@link #OPENING}.
 */
final class DatedRequests {
  static final Instant OPENING = Instant.parse("2027-03-26T09:00:00Z");

  private static final JsonMapper JSON = JsonMapper.shared();
  private static final List<String> FAR_DATES =
      List.of("9999-12-31T00:00", "9999-12-31T23:59:59.999", "9999-12-31", "0001-01-01T00:00");

  private final Random random;
  private final Timeline.Unit unit;
  private final Instant start;
  private final boolean wild;

  /**
   * A writer.
   *
   * @param wild it also uses earliness, the first and last dates that there are, and huge rates
   */
  DatedRequests(long seed, Timeline.Unit unit, Instant start, boolean wild) {
    this.random = new Random(seed);
    this.unit = unit;
    this.start = start;
    this.wild = wild;
  }

  ObjectNode shop() {
    ObjectNode request = request();
    request.put("objective", pick("MAX_PENALTY", "TOTAL_PENALTY", "MAKESPAN", "MAX_LATENESS"));
    request.putArray("calendars").add(calendar().put("id", "day"));
    ArrayNode machines = request.putArray("machines");
    for (String id : List.of("m", "n")) {
      ObjectNode machine = machines.addObject().put("id", id);
      if (id.equals("m") || random.nextBoolean()) {
        machine.put("calendar", "day");
      }
      machine
          .putArray("setups")
          .addObject()
          .put("from", "x")
          .put("to", "y")
          .put("duration", length());
      downtime(machine);
    }
    ArrayNode orders = request.putArray("orders");
    for (int i = 0; i < 3; i++) {
      ObjectNode order = limited(orders.addObject().put("id", "O" + i)).put("dueAt", date(1_500));
      if (wild && random.nextBoolean()) {
        order.putObject("earliness").put("rate", pick(1.0, 1e16));
      }
      ArrayNode route = order.putArray("operations");
      for (int step = random.nextInt(2); step < 2; step++) {
        ObjectNode operation =
            route.addObject().put("machine", pick("m", "n")).put("duration", length());
        planned(operation.put("family", pick("x", "y")).put("pausable", random.nextInt(5) > 0));
      }
    }
    return request;
  }

  ObjectNode project() {
    ObjectNode request = request();
    if (random.nextBoolean()) {
      request.set("calendar", calendar());
    }
    downtime(request.putArray("resources").addObject().put("id", "crew").put("capacity", 2));
    ArrayNode tasks = request.putArray("tasks");
    for (int i = 0; i < 5; i++) {
      ObjectNode task = limited(tasks.addObject().put("id", "T" + i));
      planned(task.put("duration", random.nextInt(6) == 0 ? 0 : length()));
      task.putObject("demands").put("crew", random.nextInt(3));
      if (i > 0 && random.nextBoolean()) {
        task.putArray("predecessors").add("T" + random.nextInt(i));
      }
    }
    return request;
  }

  private ObjectNode request() {
    ObjectNode request = JSON.createObjectNode();
    request
        .putObject("timeline")
        .put("start", start.toString())
        .put("zone", "Europe/Warsaw")
        .put("unit", unit.name());
    request.putObject("options").put("timeLimitSeconds", wild ? 0.2 : 20);
    return wild ? request.put("placement", pick("EARLY", "LATE")) : request;
  }

  private ObjectNode calendar() {
    ObjectNode calendar = JSON.createObjectNode();
    ObjectNode shift = calendar.putArray("shifts").addObject();
    shift.put("from", pick("06:00", "06:20", "07:35")).put("to", pick("14:00", "14:20"));
    shift.putArray("days").add("MONDAY").add("TUESDAY").add("FRIDAY");
    return calendar;
  }

  private ObjectNode limited(ObjectNode work) {
    work.put("releaseAt", date(random.nextBoolean() ? 1 : 200));
    return random.nextInt(5) == 0 ? work.put("deadlineAt", date(6_000)) : work;
  }

  private void planned(ObjectNode work) {
    if (random.nextInt(3) == 0) {
      String date = date(200);
      work.put("plannedStartAt", date)
          .put("pinned", random.nextInt(4) == 0 && !date.startsWith("0001"));
    }
  }

  private void downtime(ObjectNode owner) {
    if (random.nextBoolean()) {
      Instant from = OPENING.plus(random.nextInt(200), ChronoUnit.MINUTES);
      String to =
          wild && random.nextBoolean()
              ? FAR_DATES.get(0)
              : from.plus(50, ChronoUnit.MINUTES).toString();
      owner.putArray("downtime").addObject().put("fromAt", from.toString()).put("toAt", to);
    }
  }

  private double length() {
    return pick(10, 20, 40, 50, 70, 200) * 60_000.0 / unit.millis;
  }

  private String date(int mostMinutes) {
    return wild && random.nextInt(6) == 0
        ? FAR_DATES.get(random.nextInt(FAR_DATES.size()))
        : OPENING.plus(random.nextInt(mostMinutes) / 10L * 10, ChronoUnit.MINUTES).toString();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
