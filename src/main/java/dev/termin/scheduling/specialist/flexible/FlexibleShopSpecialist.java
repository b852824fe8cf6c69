package dev.termin.scheduling.specialist.flexible;

import dev.termin.core.Lazy;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.timing.Selection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A {@link FlexibleTabuSearch} on each thread. */
public final class FlexibleShopSpecialist implements Engine {
  private static final int MOVES_PER_TURN = 1_000;

  /** With setups and more tasks than this, the general search meets due dates far better. */
  private static final int LARGE = 1_000;

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.MACHINES,
        Feature.MULTIPLE_MODES,
        Feature.MACHINE_BREAKS,
        Feature.SETUPS,
        Feature.PINS_OFF_THE_STEP,
        Feature.PARALLEL_STEPS);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    return stage.criterion == Criterion.MINIMAX && stage.instance.has(Feature.MACHINES)
        ? Optional.empty()
        : Optional.of("The tabu search takes only the minimax objectives of a shop.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return new Team() {
      @Override
      public List<Effort> efforts(int worker) {
        Supplier<FlexibleTabuSearch> search =
            Lazy.of(
                () ->
                    new FlexibleTabuSearch(
                        stage.minimax,
                        stage.incumbent,
                        Method.LOCAL_SEARCH.name(),
                        Selection.of(stage.instance, Construction.startingPoint(stage)),
                        worker % 2 == 1,
                        terms.random(worker)));
        return List.of(
            Effort.endless(
                Method.LOCAL_SEARCH,
                "flexible tabu search",
                1,
                MOVES_PER_TURN,
                turn -> search.get().advance(turn)));
      }

      /** A critical path says little about what a setup costs the rest of the shop. */
      @Override
      public double shareOfGeneralSearch() {
        if (!stage.instance.has(Feature.SETUPS)) {
          return 0.03;
        }
        long targets =
            stage.instance.model.tasks().stream().filter(task -> task.target() != null).count();
        return stage.instance.size > LARGE
                && stage.minimax.objective != Objective.MAKESPAN
                && targets > 1
            ? 10
            : 0.1;
      }
    };
  }
}
