package dev.termin.benchmark.textbook;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.ReservoirConstraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A project with precedences, start-to-start lags, modes, renewable resources and materials. */
final class TextbookProject extends TextbookModel {
  static final Set<String> FIELDS =
      Set.of(
          "resources",
          "materials",
          "tasks",
          "links",
          "id",
          "capacity",
          "stock",
          "duration",
          "modes",
          "demands",
          "consumes",
          "produces",
          "predecessors",
          "before",
          "after",
          "type",
          "lag");

  private final Map<String, ReservoirConstraint> materials = new HashMap<>();
  private final long horizon;

  TextbookProject(JsonNode request) {
    horizon =
        Stream.of("duration", "lag")
            .flatMap(field -> request.findValues(field).stream())
            .mapToLong(time -> Math.max(0, time.asLong()))
            .sum();
    addResources(request);
    for (JsonNode material : request.path("materials")) {
      materials.put(
          material.get("id").asString(),
          model.addReservoirConstraint(
              -whole(material.path("stock").asDouble(0)), Integer.MAX_VALUE));
    }
    Map<String, IntervalVar> work = new LinkedHashMap<>();
    request.get("tasks").forEach(task -> work.put(task.get("id").asString(), add(task)));
    for (JsonNode task : request.get("tasks")) {
      LinearArgument start = work.get(task.get("id").asString()).getStartExpr();
      task.path("predecessors")
          .forEach(
              before -> model.addGreaterOrEqual(start, work.get(before.asString()).getEndExpr()));
    }
    for (JsonNode link : request.path("links")) {
      if (!link.path("type").asString("").equals("START_START")) {
        throw new UnsupportedOperationException("The plain model has only start-to-start links");
      }
      model.addGreaterOrEqual(
          work.get(link.get("after").asString()).getStartExpr(),
          LinearExpr.affine(
              work.get(link.get("before").asString()).getStartExpr(),
              1,
              whole(link.path("lag").asDouble(0))));
    }
    minimiseLargest(work.values().stream().<LinearArgument>map(IntervalVar::getEndExpr).toList());
  }

  private IntervalVar add(JsonNode task) {
    IntVar start = model.newIntVar(0, horizon, "");
    if (!task.has("modes")) {
      IntervalVar work = model.newFixedSizeIntervalVar(start, durationOf(task), "");
      supply(task, work, model.trueLiteral());
      return work;
    }
    IntVar length = model.newIntVar(0, horizon, "");
    List<Literal> choices = new ArrayList<>();
    for (JsonNode mode : task.get("modes")) {
      BoolVar chosen = model.newBoolVar("");
      choices.add(chosen);
      model.addEquality(length, durationOf(mode)).onlyEnforceIf(chosen);
      IntervalVar work = model.newOptionalFixedSizeIntervalVar(start, durationOf(mode), chosen, "");
      supply(task, work, chosen);
      supply(mode, work, chosen);
    }
    model.addExactlyOne(choices);
    return model.newIntervalVar(start, length, model.newIntVar(0, horizon, ""), "");
  }

  private void supply(JsonNode owner, IntervalVar work, Literal chosen) {
    addDemands(owner, work);
    owner
        .path("consumes")
        .forEachEntry(
            (id, amount) ->
                materials
                    .get(id)
                    .addOptionalEvent(work.getStartExpr(), -whole(amount.asDouble()), chosen));
    owner
        .path("produces")
        .forEachEntry(
            (id, amount) ->
                materials
                    .get(id)
                    .addOptionalEvent(work.getEndExpr(), whole(amount.asDouble()), chosen));
  }
}
