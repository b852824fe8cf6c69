package dev.termin.scheduling.specialist.justintime;

import dev.termin.scheduling.engine.Criterion;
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

/** A {@link JustInTimeAnnealing} on each thread. */
public final class JustInTimeSpecialist implements Engine {
  /** Beyond this, exact times after every move cost more than they gain. */
  private static final int MAX_TASKS = 1_000;

  private static final int MOVES_PER_TURN = 1_000;

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.MACHINES,
        Feature.MULTIPLE_MODES,
        Feature.SETUPS,
        Feature.PINS_OFF_THE_STEP,
        Feature.PARALLEL_STEPS);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    return stage.criterion == Criterion.TOTAL_PENALTY
            && stage.objective != Criterion.TOTAL_COST
            && stage.costs.timingIsExact
            && stage.costs.anyCanBeEarly
            && stage.instance.size <= MAX_TASKS
        ? Optional.empty()
        : Optional.of("It takes only the total of convex penalties, for being early too.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return new Team() {
      @Override
      public List<Effort> efforts(int worker) {
        JustInTimeAnnealing search =
            new JustInTimeAnnealing(
                stage.costs,
                stage.windows,
                stage.incumbent,
                Method.LOCAL_SEARCH.name(),
                terms.budget(),
                terms.random(worker));
        return List.of(
            Effort.endless(
                Method.LOCAL_SEARCH,
                "just-in-time annealing",
                1,
                MOVES_PER_TURN,
                turn -> {
                  if (stage.incumbent.best() != null) {
                    search.advance(turn);
                  }
                }));
      }

      @Override
      public double shareOfGeneralSearch() {
        return 0.02;
      }
    };
  }
}
