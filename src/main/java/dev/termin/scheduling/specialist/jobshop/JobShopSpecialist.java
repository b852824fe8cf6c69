package dev.termin.scheduling.specialist.jobshop;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.proof.BranchAndBound;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The classic job shop: one machine for each operation, no breaks and no setups. */
public final class JobShopSpecialist implements Engine {
  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH, Method.BRANCH_AND_BOUND);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.MACHINES, Feature.PARALLEL_STEPS);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    if (stage.criterion != Criterion.MINIMAX || !stage.instance.has(Feature.MACHINES)) {
      return Optional.of("Smutnicki's algorithm takes only the minimax objectives of a shop.");
    }
    return method == Method.BRANCH_AND_BOUND
            && forced
            && !BranchAndBound.canTake(new DisjunctiveGraph(stage.instance.model))
        ? Optional.of(
            "The branch and bound takes at most %d pairs of operations that share a machine."
                .formatted(BranchAndBound.MAX_PAIRS))
        : Optional.empty();
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return new JobShopTeam(stage, roles.contains(Method.BRANCH_AND_BOUND), terms);
  }
}
