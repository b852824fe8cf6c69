package dev.termin.benchmark.textbook;

import dev.termin.benchmark.instances.Instance;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Plain CP-SAT on one instance. */
public final class Rival {
  /** CP-SAT's full portfolio needs this many workers, even on fewer cores. */
  private static final int FULL_PORTFOLIO = 8;

  /** The fields whose keys are ids. */
  private static final Set<String> AMOUNTS = Set.of("demands", "consumes", "produces");

  private final TextbookModel model;

  /**
   * Throws {@link UnsupportedOperationException}, saying why, if the plain model cannot take it.
   */
  public Rival(Instance instance) {
    JsonNode request = instance.request();
    model =
        switch (instance.problem()) {
          case Instance.JOB_SHOP -> new TextbookShop(withOnly(TextbookShop.FIELDS, request));
          case Instance.PROJECTS -> new TextbookProject(withOnly(TextbookProject.FIELDS, request));
          default -> new TextbookCommonDate(withOnly(TextbookCommonDate.FIELDS, request));
        };
  }

  /** The better of two runs: with a worker per core, and with the full portfolio. */
  public Outcome solve(double seconds, long seed) {
    return IntStream.of(Runtime.getRuntime().availableProcessors(), FULL_PORTFOLIO)
        .distinct()
        .mapToObj(workers -> model.solve(seconds, workers, seed))
        .min(Comparator.comparingDouble(Outcome::objective).thenComparingDouble(Outcome::seconds))
        .orElseThrow();
  }

  /** A model that left a constraint out would win unfairly. */
  private static JsonNode withOnly(Set<String> fields, JsonNode node) {
    for (String field : node.propertyNames()) {
      if (!field.equals("options") && !field.equals("warnings") && !fields.contains(field)) {
        throw new UnsupportedOperationException("The plain model has no " + field);
      }
      if (fields.contains(field) && !AMOUNTS.contains(field)) {
        withOnly(fields, node.get(field));
      }
    }
    if (node.isArray()) {
      node.forEach(item -> withOnly(fields, item));
    }
    return node;
  }
}
