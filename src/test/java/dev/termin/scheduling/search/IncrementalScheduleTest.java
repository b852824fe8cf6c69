package dev.termin.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.scheduling.RandomModels;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.search.move.MoveSelector;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.search.state.Rescoring;
import dev.termin.scheduling.timing.Instance;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IncrementalScheduleTest {
  /** Moves are kept whatever they cost, so that the schedule also gets into poor states. */
  @Property(tries = 300, seed = "1")
  void afterEveryMoveTheCheckerAndAFreshScoreAgreeWithIt(@ForAll long seed) {
    Instance instance = new Instance(RandomModels.mixed(seed, 12));
    if (!instance.eachHasAMode() || !Stage.ofObjective(instance).windows.leaveEachTaskAMode()) {
      return;
    }
    Stage stage = Stage.ofObjective(instance);
    SplittableRandom random = new SplittableRandom(seed);
    IncrementalSchedule schedule = new IncrementalSchedule(stage);
    MoveSelector moves = new MoveSelector(schedule, random);
    schedule.load(Construction.startingPoint(stage));
    Rescoring.verify(schedule);

    for (int move = 0; move < 100; move++) {
      Schedule before = schedule.table.toSchedule();
      if (moves.propose() && schedule.propagate(Double.MAX_VALUE, 20) && random.nextBoolean()) {
        schedule.commit();
      } else {
        schedule.rollBack();
        assertThat(schedule.table.toSchedule()).isEqualTo(before);
      }
      Rescoring.verify(schedule);
    }
  }

  @Example
  void theDebugModeNoticesAStartThatTheScoreHasMissed() {
    Stage stage =
        Stage.ofObjective(
            new Instance(
                ShopTranslation.toModel(
                    RandomShops.classic(
                        1, 3, 3, dev.termin.jobshop.model.Objective.TOTAL_PENALTY))));
    IncrementalSchedule schedule = new IncrementalSchedule(stage);
    schedule.load(Construction.startingPoint(stage));

    schedule.table.setStart(2, 100_000);

    assertThatThrownBy(() -> Rescoring.verify(schedule)).hasMessageContaining("total penalty");
  }
}
