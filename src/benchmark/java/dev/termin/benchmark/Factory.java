package dev.termin.benchmark;

import dev.termin.benchmark.instances.RandomFactory;
import java.util.Arrays;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A quarter's work of a {@link RandomFactory} over HTTP: how soon it is planned and repaired, and
 * how long a quote takes beside a check of the same plan. Takes a seed as its argument.
 */
public final class Factory {
  private static final int WARM_UP = 20;
  private static final int ROUNDS = 21;
  private static final int ENQUIRY_DAY = 14;

  private final LocalService service;
  private final RandomFactory factory;
  private final ObjectNode shop;

  private Factory(LocalService service, long seed) {
    this.service = service;
    factory = new RandomFactory(seed);
    shop = factory.shop();
  }

  public static void main(String[] args) {
    try (LocalService service = new LocalService()) {
      Factory run = new Factory(service, args.length == 0 ? 1 : Long.parseLong(args[0]));
      System.out.println("| Objective | Limit | Wait / limit | Value | Bound | Orders on time |");
      run.plan("MAX_PENALTY", 2);
      JsonNode rows = run.plan("MAX_PENALTY", 10);
      run.plan("TOTAL_PENALTY", 2);
      run.plan("TOTAL_PENALTY", 10);
      run.quote(rows);
      System.out.println(
          "| Breakdown | Wait | Cost | Moves | Shifting, as a ratio | Afresh, likewise |");
      new Breakdown(service, run.withPlan(rows), rows, "paint-0", 15)
          .print("A paint booth, day 15");
      new Breakdown(service, run.withPlan(rows), rows, "mill-3", 43).print("A mill, day 43");
    }
  }

  private JsonNode plan(String objective, int seconds) {
    LocalService.Answer answer =
        service.post(
            "job-shop/solve?objective=%s&timeLimitSeconds=%d".formatted(objective, seconds),
            shop.toString());
    JsonNode rows = answer.result().required("schedule");
    long late = rows.valueStream().filter(row -> row.path("tardiness").asDouble(0) > 0).count();
    System.out.printf(
        "| %s | %d s | %.2f | %,.0f | %,.0f | %.0f%% |%n",
        objective,
        seconds,
        answer.seconds() / seconds,
        answer.number("objective"),
        answer.number("lowerBound"),
        100 - 100.0 * late / shop.get("orders").size());
    return rows;
  }

  private void quote(JsonNode rows) {
    ObjectNode planned = withPlan(rows);
    String check = checkOf(rows);
    double[] checks = new double[ROUNDS];
    double[] quotes = new double[ROUNDS];
    String quote = "";
    LocalService.Answer kept = null;
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      ObjectNode request = JsonMapper.shared().createObjectNode();
      request.set("shop", planned);
      request.set("enquiry", factory.order("enquiry", ENQUIRY_DAY, RandomFactory.OPERATIONS));
      quote = request.toString();
      LocalService.Answer checked = service.post("job-shop/check", check);
      kept = service.post("quotes/solve", quote);
      if (!checked.result().get("feasible").asBoolean() || !kept.status().equals("OPTIMAL")) {
        throw new IllegalStateException("The plan is not valid, or the quote is not proved");
      }
      checks[Math.max(0, round)] = checked.seconds();
      quotes[Math.max(0, round)] = kept.seconds();
    }
    System.out.printf(
        "Check %.0f ms, KEEP_PLAN quote %.0f ms, ratio %.2f%n",
        1000 * median(checks), 1000 * median(quotes), median(quotes) / median(checks));
    LocalService.Answer moved =
        service.post("quotes/solve?mode=RESEQUENCE&timeLimitSeconds=2", quote);
    System.out.printf(
        "Days to the last promise: KEEP_PLAN %.1f; RESEQUENCE %.1f, %s in %.1f s, %d moved%n",
        leadDays(Objects.requireNonNull(kept)),
        leadDays(moved),
        moved.status(),
        moved.seconds(),
        moved.result().get("moved").size());
  }

  private ObjectNode withPlan(JsonNode rows) {
    ObjectNode planned = shop.deepCopy();
    int index = 0;
    for (JsonNode order : planned.get("orders")) {
      for (JsonNode operation : order.get("operations")) {
        JsonNode row = rows.get(index++);
        ((ObjectNode) operation).set("plannedStart", row.get("start"));
        ((ObjectNode) operation).set("plannedMachine", row.get("machine"));
      }
    }
    return planned;
  }

  /** The rows have only what a check needs, which makes it as quick as it can be. */
  private String checkOf(JsonNode rows) {
    ObjectNode check = JsonMapper.shared().createObjectNode();
    check.set("problem", shop);
    ArrayNode schedule = check.putArray("schedule");
    for (JsonNode row : rows) {
      schedule.add(((ObjectNode) row.deepCopy()).retain("order", "operation", "machine", "start"));
    }
    return check.toString();
  }

  private static double leadDays(LocalService.Answer quote) {
    return quote.number("promise") / RandomFactory.DAY - ENQUIRY_DAY;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
