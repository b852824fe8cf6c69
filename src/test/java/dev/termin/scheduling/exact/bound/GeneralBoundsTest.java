package dev.termin.scheduling.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.EverySchedule;
import dev.termin.scheduling.RandomModels;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeneralBoundsTest {
  /** The schedule in hand is said to be poor, so that no bound is cut off at the optimum. */
  @Property(tries = 200, seed = "1")
  void noBoundPassesTheOptimum(@ForAll long seed) {
    Model model = RandomModels.mixed(seed, 4);
    Schedule schedule =
        new Scheduler(model, Method.AUTO, CpSat.NONE).solve(Budget.ofSteps(100_000, 0)).schedule();
    if (schedule == null) {
      return;
    }
    double optimum = EverySchedule.best(model).get(0);
    Stage stage = Stage.ofObjective(new Instance(model));
    stage.incumbent.offer(optimum + 5, "", () -> schedule);
    Budget budget = Budget.ofSteps(2_000, 0);

    GeneralBounds.raiseQuickly(stage);
    Effort bounds = GeneralBounds.team(stage, budget).efforts(0).get(0);
    while (bounds.search().advance(budget)) {
      assertThat(budget.isOver()).isFalse();
    }

    assertThat(stage.incumbent.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
    assertThat(new SetupBound(stage.instance).time())
        .isLessThanOrEqualTo((long) stage.scoreOf(schedule).get(Criterion.SETUP_TIME.rank()));
  }
}
