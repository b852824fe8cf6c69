package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.timing.Instance;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The tardiness and the setups of a busy shop, by {@link PenaltyAnnealing}. It joins whichever
 * search leads, and needs a first schedule from that.
 */
public final class FactorySpecialist implements Engine {
  /** Below this, exact moves are cheap enough. Above the other, it gets too few for each task. */
  private static final int LEAST_TASKS = 150;

  private static final int MAX_TASKS = 30_000;
  private static final int LEAST_TASKS_PER_MACHINE = 8;
  private static final int MAX_LAYERS = 200;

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
        Feature.PINS_OFF_THE_STEP);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    Instance instance = stage.instance;
    boolean fits =
        instance.machines > 1
            && instance.size >= Math.max(LEAST_TASKS, LEAST_TASKS_PER_MACHINE * instance.machines)
            && instance.size <= MAX_TASKS
            && takesCriterion(stage)
            && Shortage.canHold(instance)
            && Scales.layersOf(instance) <= MAX_LAYERS;
    return fits ? Optional.empty() : Optional.of("It takes only the tardiness of a busy shop.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return new FactoryTeam(stage, terms);
  }

  private static boolean takesCriterion(Stage stage) {
    Instance instance = stage.instance;
    return !stage.costs.anyCanBeEarly
        && stage.objective != Criterion.TOTAL_COST
        && switch (stage.criterion) {
          case TOTAL_PENALTY -> true;
          case MINIMAX ->
              stage.minimax.objective == Objective.MAX_PENALTY
                  && (instance.has(Feature.SETUPS) || !instance.isDisjunctive());
          case SETUP_TIME -> {
            List<Criterion> ties = Criterion.tiesOf(instance);
            yield !ties.contains(Criterion.MOVES) && !ties.contains(Criterion.OTHER_COSTS);
          }
          case TOTAL_COST, MOVES, OTHER_COSTS -> false;
        };
  }
}
