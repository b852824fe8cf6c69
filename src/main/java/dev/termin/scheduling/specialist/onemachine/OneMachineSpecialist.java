package dev.termin.scheduling.specialist.onemachine;

import dev.termin.core.Lazy;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.timing.Instance;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A {@link BlockAnnealing} on each thread, for one machine that never has a reason to wait. */
public final class OneMachineSpecialist implements Engine {
  /** The table of setups has a cell for each pair of tasks. */
  private static final int MAX_TASKS = 500;

  private static final int MOVES_PER_TURN = 1_000;

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.MACHINES, Feature.SETUPS);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    Instance instance = stage.instance;
    boolean fits =
        stage.criterion == Criterion.TOTAL_PENALTY
            && stage.objective == Criterion.TOTAL_PENALTY
            && instance.machines == 1
            && instance.size > 2
            && instance.size <= MAX_TASKS
            && instance.step == 1
            && !instance.hasArcs
            && !stage.costs.anyCanBeEarly
            && IntStream.range(0, instance.size).allMatch(task -> isPlain(stage, task));
    return fits
        ? Optional.empty()
        : Optional.of("It takes only the total tardiness of free orders on one machine.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return new Team() {
      @Override
      public List<Effort> efforts(int worker) {
        Supplier<BlockAnnealing> search =
            Lazy.of(() -> new BlockAnnealing(stage, terms.budget(), terms.random(worker)));
        return List.of(
            Effort.endless(
                Method.LOCAL_SEARCH,
                "block annealing",
                1,
                MOVES_PER_TURN,
                turn -> search.get().advance(turn)));
      }

      @Override
      public double shareOfGeneralSearch() {
        return 0.02;
      }
    };
  }

  private static boolean isPlain(Stage stage, int task) {
    Instance instance = stage.instance;
    return instance.routeAfter[task] == instance.none
        && instance.duration[task] > 0
        && stage.windows.earliest[task] == 0
        && stage.windows.latest[task] >= Instance.OPEN
        && stage.costs.targets[task].dueOn() == DueOn.END
        && stage.costs.targets[task].tardiness().isConvex();
  }
}
