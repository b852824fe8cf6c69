package dev.termin.benchmark.textbook;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A job shop with routes, alternatives, resources, order releases and due dates at linear costs.
 */
final class TextbookShop extends TextbookModel {
  /** The request's fields that this model reads, or that cannot change the optimum. */
  static final Set<String> FIELDS =
      Set.of(
          "machines",
          "resources",
          "capacity",
          "demands",
          "orders",
          "objective",
          "id",
          "operations",
          "machine",
          "duration",
          "alternatives",
          "release",
          "due",
          "earliness",
          "tardiness",
          "rate");

  private final Map<String, List<IntervalVar>> onMachine = new TreeMap<>();
  private final List<LinearArgument> penalties = new ArrayList<>();
  private final long horizon;

  TextbookShop(JsonNode request) {
    horizon =
        request.findValues("duration").stream().mapToLong(JsonNode::asLong).sum()
            + Stream.of("due", "release")
                .flatMap(field -> request.findValues(field).stream())
                .mapToLong(JsonNode::asLong)
                .max()
                .orElse(0);
    if (request.get("machines").findValue("capacity") != null) {
      throw new UnsupportedOperationException("The plain model has no machines of several units");
    }
    addResources(request);
    boolean hasTargets = request.findValue("due") != null;
    String objective = request.path("objective").asString(hasTargets ? "MAX_PENALTY" : "MAKESPAN");
    List<LinearArgument> ends = new ArrayList<>();
    for (JsonNode order : request.get("orders")) {
      LinearArgument ready = LinearExpr.constant(whole(order.path("release").asDouble(0)));
      for (JsonNode operation : order.get("operations")) {
        ready = add(operation, ready);
        price(operation, ready, objective);
      }
      price(order, ready, objective);
      ends.add(ready);
    }
    onMachine.values().forEach(model::addNoOverlap);
    switch (objective) {
      case "MAKESPAN" -> minimiseLargest(ends);
      case "MAX_PENALTY" -> minimiseLargest(penalties);
      case "TOTAL_PENALTY" -> minimiseSum(penalties);
      default -> throw new UnsupportedOperationException("The plain model has no " + objective);
    }
  }

  /** Adds an operation, and returns its end. */
  private LinearArgument add(JsonNode operation, LinearArgument ready) {
    IntVar start = model.newIntVar(whole(operation.path("release").asDouble(0)), horizon, "");
    model.addLessOrEqual(ready, start);
    if (!operation.has("alternatives")) {
      IntervalVar work = model.newFixedSizeIntervalVar(start, durationOf(operation), "");
      queueOf(operation).add(work);
      addDemands(operation, work);
      return work.getEndExpr();
    }
    IntVar end = model.newIntVar(0, horizon, "");
    List<Literal> choices = new ArrayList<>();
    for (JsonNode alternative : operation.get("alternatives")) {
      BoolVar chosen = model.newBoolVar("");
      choices.add(chosen);
      IntervalVar work =
          model.newOptionalIntervalVar(
              start, LinearExpr.constant(durationOf(alternative)), end, chosen, "");
      queueOf(alternative).add(work);
      addDemands(operation, work);
      addDemands(alternative, work);
    }
    model.addExactlyOne(choices);
    return end;
  }

  private void price(JsonNode owner, LinearArgument end, String objective) {
    if (owner.has("due") && !objective.equals("MAKESPAN")) {
      double late = owner.has("tardiness") ? owner.at("/tardiness/rate").asDouble(0) : 1;
      penalties.add(
          missing(
              end,
              whole(owner.get("due").asDouble()),
              owner.at("/earliness/rate").asDouble(0),
              late,
              horizon));
    }
  }

  private List<IntervalVar> queueOf(JsonNode way) {
    return onMachine.computeIfAbsent(way.get("machine").asString(), unused -> new ArrayList<>());
  }
}
