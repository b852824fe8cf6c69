package dev.termin.scheduling.engine;

import dev.termin.scheduling.model.Feature;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A way of solving, which says what it supports. It has no state. */
public interface Engine {
  /** The methods that it can stand for. */
  Set<Method> methods();

  /** What a model may use. The portfolio gives the engine no model that uses more. */
  Set<Feature> features();

  /**
   * Why it cannot take a stage whose features it supports, if it cannot: the criterion, or a size.
   *
   * @param forced the caller asked for the method, so a slim chance is no reason
   */
  Optional<String> obstacle(Stage stage, Method method, boolean forced);

  /**
   * Sets the engine to work on a stage.
   *
   * @param roles those of its methods that it is to run
   */
  Team enlist(Stage stage, Set<Method> roles, Terms terms);

  /** Why it cannot take the stage, if it cannot. */
  default Optional<String> refusal(Stage stage, Method method, boolean forced) {
    String lacking =
        stage.instance.features.stream()
            .filter(feature -> !features().contains(feature))
            .map(Feature::words)
            .collect(Collectors.joining(", and no "));
    return lacking.isEmpty()
        ? obstacle(stage, method, forced)
        : Optional.of(method + " takes no " + lacking + ".");
  }
}
