package dev.termin.scheduling.specialist.factory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.core.Score;
import dev.termin.scheduling.EverySchedule;
import dev.termin.scheduling.RandomModels;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.timing.Instance;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/** A draft is worth something only if what it calls broken is what the checker does. */
class SliceTest {
  @Property(tries = 400, seed = "1")
  void aDraftIsMendedExactlyWhenTheCheckerAcceptsIt(@ForAll long seed) {
    Stage stage = stageOf(seed);
    Statistics.coverage(
        seen -> {
          seen.check(true).count(count -> count > 50);
          seen.check(false).count(count -> count > 50);
        });
    if (stage == null) {
      return;
    }
    Draft draft = draftOf(stage);
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < 10; round++) {
      Slice slice = new Slice(draft, Objects.requireNonNull(draft.lease(random)));
      slice.reweigh(new IntList());
      SliceMoves moves = new SliceMoves(slice, random);
      for (int move = 0; move < 30 && slice.bookings.length > 0; move++) {
        moves.tryAround(slice.bookings[random.nextInt(slice.bookings.length)], round % 2 * 3);
      }
      boolean anyBroken = slice.reweigh(new IntList());
      draft.giveBack(slice.lease, slice.bookings);

      List<Violation> violations =
          Checker.violations(new Execution(stage.instance.model, draft.toSchedule()));
      if (slice.bookings.length == stage.instance.size) {
        Statistics.collect(anyBroken);
        assertThat(anyBroken).as("%s", violations).isEqualTo(!violations.isEmpty());
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void itOffersOnlyValidSchedules(@ForAll long seed) {
    Stage stage = stageOf(seed);
    if (stage == null) {
      return;
    }
    double first = stage.incumbent.objective();
    Draft draft = draftOf(stage);

    new PenaltyAnnealing(draft, new SplittableRandom(seed)).advance(draft.phases.whole);

    Score score = EverySchedule.scoreOf(stage.instance.model, stage.incumbent.best().schedule());
    assertThat(score.get(1))
        .isCloseTo(stage.incumbent.objective(), within(1e-9))
        .isLessThanOrEqualTo(first + 1e-9);
  }

  /** With a first schedule; null if there is none, or a draft cannot hold the materials. */
  private static @Nullable Stage stageOf(long seed) {
    Model model =
        RandomModels.of(
            seed, 9, new FactorySpecialist().features(), List.of(Objective.TOTAL_PENALTY));
    Instance instance = new Instance(model);
    if (!instance.eachHasAMode() || instance.machines == 0 || !Shortage.canHold(instance)) {
      return null;
    }
    Stage stage = Stage.ofObjective(instance);
    Construction.team(stage).prepare(Budget.ofSteps(1, 0));
    return stage.incumbent.best() == null ? null : stage;
  }

  private static Draft draftOf(Stage stage) {
    Schedule first = Construction.startingPoint(stage);
    Phases phases = new Phases(Budget.ofSteps(1_000, 0), stage, false);
    return new Draft(new Scales(stage, first, 100), first, phases, 1);
  }
}
