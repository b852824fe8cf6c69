package dev.termin.scheduling.exact.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Score;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import dev.termin.scheduling.EverySchedule;
import dev.termin.scheduling.RandomModels;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.timing.Instance;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree alone, with no heuristic or bound to hide its faults. */
class InsertionTreeTest {
  @Property(tries = 400, seed = "1")
  void agreesWithExhaustiveSearchOnEveryCriterion(@ForAll long seed) {
    Model model = RandomModels.mixed(seed, 4);
    Score best = EverySchedule.best(model);
    Instance instance = new Instance(model);
    if (!instance.eachHasAMode()) {
      assertThat(best.get(0)).isInfinite();
      return;
    }

    Stage stage = prove(Stage.ofObjective(instance));
    assertThat(stage.incumbent.objective()).isCloseTo(best.get(0), within(1e-9));
    for (Criterion tie :
        stage.incumbent.best() == null ? List.<Criterion>of() : Criterion.tiesOf(instance)) {
      stage = prove(stage.next(tie, stage.incumbent.best().schedule()));
      assertThat(EverySchedule.scoreOf(model, stage.incumbent.best().schedule()).get(tie.rank()))
          .as("%s", tie)
          .isCloseTo(best.get(tie.rank()), within(1e-9));
    }
  }

  @Property(tries = 200, seed = "2")
  void agreesWithExhaustiveSearchOnClassicShops(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 9);

    Stage stage = prove(Stage.ofObjective(new Instance(ShopTranslation.toModel(shop))));

    assertThat(stage.incumbent.objective())
        .isCloseTo(new ExhaustiveSearch(shop).optimum(), within(1e-9));
  }

  private static Stage prove(Stage stage) {
    Budget budget = Budget.ofSteps(10_000_000, 0);
    InsertionTree tree = new InsertionTree(stage);
    tree.begin(budget);
    while (!stage.isDone() && !budget.isOver()) {
      tree.advance(budget.turn(budget.timeLeft(), 5), budget);
    }
    assertThat(stage.isDone()).isTrue();
    return stage;
  }
}
