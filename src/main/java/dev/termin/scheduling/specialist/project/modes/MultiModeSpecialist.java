package dev.termin.scheduling.specialist.project.modes;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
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

/** A {@link ListAnnealing} on each thread, for projects that can be read backward as well. */
public final class MultiModeSpecialist implements Engine {
  private static final int MAX_TASKS = 500;
  private static final int MOVES_PER_TURN = 2_000;

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.RESOURCES, Feature.MULTIPLE_MODES, Feature.MATERIALS, Feature.TASK_CALENDARS);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    Instance instance = stage.instance;
    boolean fits =
        stage.criterion == Criterion.MINIMAX
            && stage.minimax.objective == Objective.MAKESPAN
            && instance.size > 1
            && instance.size <= MAX_TASKS
            && ModeTable.canHold(instance);
    return fits
        ? Optional.empty()
        : Optional.of("It takes only the makespan of a project without fixed dates.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    ModeTable table = new ModeTable(stage.instance);
    return new Team() {
      @Override
      public List<Effort> efforts(int worker) {
        ListAnnealing search =
            new ListAnnealing(stage, table, terms.budget(), terms.random(worker));
        return List.of(
            Effort.endless(
                Method.LOCAL_SEARCH, "list annealing", 1, MOVES_PER_TURN, search::advance));
      }

      @Override
      public double shareOfGeneralSearch() {
        return 0.03;
      }
    };
  }
}
