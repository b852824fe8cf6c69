package dev.termin.scheduling.search;

import dev.termin.core.Lazy;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The local search that takes every model and every criterion: {@link SimulatedAnnealing} on each
 * thread.
 */
public final class GeneralSearch implements Engine {
  private static final int MOVES_PER_TURN = 2_000;

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.MACHINES,
        Feature.RESOURCES,
        Feature.RESOURCE_BREAKS,
        Feature.SHIFT_CAPACITIES,
        Feature.MATERIALS,
        Feature.WORK_WITHOUT_MACHINE,
        Feature.PARALLEL_STEPS,
        Feature.WORKING_LAGS,
        Feature.MULTIPLE_MODES,
        Feature.MACHINE_BREAKS,
        Feature.TASK_CALENDARS,
        Feature.SETUPS,
        Feature.GENERALISED_LINKS,
        Feature.MOVE_LIMIT,
        Feature.PINS_OFF_THE_STEP);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    return Optional.empty();
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return withShare(stage, 1, terms);
  }

  /** The search with so large a share of the turns. */
  public static Team withShare(Stage stage, double share, Terms terms) {
    return worker -> {
      // Made at its first turn, which a quick proof never gives it.
      Supplier<SimulatedAnnealing> search =
          Lazy.of(
              () ->
                  new SimulatedAnnealing(
                      stage, terms.budget(), terms.untilStall(), terms.random(worker)));
      return List.of(
          Effort.endless(
              Method.LOCAL_SEARCH,
              "general search",
              share,
              MOVES_PER_TURN,
              turn -> search.get().advance(turn)));
    };
  }
}
