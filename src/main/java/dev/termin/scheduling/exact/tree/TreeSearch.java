package dev.termin.scheduling.exact.tree;

import dev.termin.core.Budget;
import dev.termin.core.Lazy;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The exact search that takes every model and every criterion: an {@link InsertionTree}. */
public final class TreeSearch implements Engine {
  /** With more tasks to decide than this, the tree has no hope, and its nodes grow dear. */
  static final int MAX_TASKS = 200;

  /** The bounds of a sum are weaker. */
  private static final int MAX_TASKS_FOR_A_SUM = 60;

  /** Up to this size the tree usually ends, and gets every other turn. */
  private static final int PROVABLE = 30;

  /** It learns of resources only at its leaves. */
  private static final int PROVABLE_WITH_RESOURCES = 12;

  private static final double SHARE_OF_UNLIKELY_PROOF = 0.08;
  private static final int NODES_PER_TURN = 1_000;

  /** So small a tree usually ends before a local search would stall, and goes first. */
  private static final int TINY = 8;

  private static final int FIRST_NODES = 20_000;
  private static final Duration FIRST_TURN = Duration.ofMillis(200);

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.BRANCH_AND_BOUND);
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

  /** Unless it is forced, it takes any size: its root alone is a bound. */
  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    if (stage.instance.has(Feature.MOVE_LIMIT) && stage.costs.anyCanBeEarly) {
      return Optional.of(
          "The branch and bound takes no limit on the moves together with earliness.");
    }
    return forced && sizeOf(stage) > limitOf(stage)
        ? Optional.of(
            "For this request, the branch and bound takes at most %d operations outside fixed sequences."
                .formatted(limitOf(stage)))
        : Optional.empty();
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    int size = sizeOf(stage);
    boolean resources = sharesSupplies(stage);
    boolean likely =
        terms.forced() == Method.BRANCH_AND_BOUND
            || size <= (resources ? PROVABLE_WITH_RESOURCES : PROVABLE);
    boolean hopeful = likely || (!resources && size <= limitOf(stage));
    Supplier<InsertionTree> tree = Lazy.of(() -> new InsertionTree(stage));
    return new Team() {
      @Override
      public void prepare(Budget budget) {
        if (hopeful) {
          tree.get().begin(terms.budget());
          if (size <= TINY) {
            tree.get().advance(budget.turn(FIRST_TURN, FIRST_NODES), terms.budget());
          }
        } else if (stage.criterion == Criterion.TOTAL_PENALTY
            && stage.costs.anyCanBeEarly
            && !budget.isOutOfTime()) {
          tree.get().boundRoot(budget.part(0.5));
        }
      }

      @Override
      public List<Effort> efforts(int worker) {
        return worker == 0 && hopeful
            ? List.of(
                Effort.endless(
                    Method.BRANCH_AND_BOUND,
                    "insertion tree",
                    likely ? 1 : SHARE_OF_UNLIKELY_PROOF,
                    NODES_PER_TURN,
                    turn -> tree.get().advance(turn, terms.budget())))
            : List.of();
      }
    };
  }

  private static boolean sharesSupplies(Stage stage) {
    return stage.instance.has(Feature.RESOURCES) || stage.instance.has(Feature.MATERIALS);
  }

  private static int sizeOf(Stage stage) {
    return sharesSupplies(stage)
        ? stage.instance.unpinned.length
        : PartialSequences.toDecide(stage.instance).length;
  }

  private static int limitOf(Stage stage) {
    return stage.criterion == Criterion.MINIMAX ? MAX_TASKS : MAX_TASKS_FOR_A_SUM;
  }
}
