package dev.termin.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.Score;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Tiny models that mix every rule with untidy progress. */
class ReplannerTest {
  @Property(tries = 250, seed = "1")
  void whereNoLimitNeedGiveWayTheResultIsTheBestOfAllSchedules(@ForAll long seed) {
    Model model = RandomProgress.addedTo(RandomModels.mixed(seed, 4), seed);
    Score best = EverySchedule.best(model);
    Solution solution = solve(model);
    if (Double.isFinite(best.get(0))) {
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Checker.violations(new Execution(model, solution.schedule()))).isEmpty();
      Score found = EverySchedule.scoreOf(model, solution.schedule());
      for (int rank = 0; rank < 5; rank++) {
        assertThat(found.get(rank))
            .as("%s against %s", found, best)
            .isCloseTo(best.get(rank), within(1e-9));
      }
    }
    if (solution.schedule() != null) {
      assertThat(EverySchedule.scoreOf(model, solution.schedule()).get(0))
          .isCloseTo(solution.lowerBound(), within(1e-9));
    }
  }

  @Property(tries = 300, seed = "2")
  void factsMakeNoModelInfeasible(@ForAll long seed) {
    Set<Feature> features =
        EnumSet.complementOf(EnumSet.of(Feature.MATERIALS, Feature.GENERALISED_LINKS));
    Model plain = RandomModels.of(seed, 5, features, List.of(Objective.TOTAL_PENALTY));
    Model reported = RandomProgress.addedTo(plain, seed);
    Model model =
        reported.with(
            new Progress(0, reported.progress().frozenUntil(), reported.progress().facts()));
    if (solve(plain).schedule() != null) {
      assertThat(solve(model).schedule()).isNotNull();
    }
  }

  @Property(tries = 60, seed = "3")
  void asLittleFrozenWorkMovesAsAnySchedulesDoes(@ForAll long seed) {
    Model plain = RandomModels.mixed(seed, 4);
    Model fewestMoves =
        plain
            .with(Goal.of(Objective.TOTAL_PENALTY))
            .with(
                plain.orders(),
                plain.tasks().stream().map(it -> it.with(it.limits(), null, it.plan())).toList());
    Schedule found = solve(plain.with(new Progress(0, RandomModels.HORIZON, Map.of()))).schedule();
    assertThat(
            found == null
                ? Double.POSITIVE_INFINITY
                : (double) new Evaluation(plain, found).moved().count())
        .isEqualTo(EverySchedule.best(fewestMoves).get(2));
  }

  @Property(tries = 100, seed = "4")
  void aLimitOnTheMovesGivesTheBestScheduleWithinIt(@ForAll long seed) {
    Model plain =
        RandomModels.of(
            seed,
            4,
            EnumSet.allOf(Feature.class),
            List.of(Objective.MAKESPAN, Objective.MAX_LATENESS));
    Model model =
        plain
            .with(
                new Goal(plain.objective(), Placement.EARLY, MoveCost.NONE, Math.floorMod(seed, 3)))
            .with(
                plain.orders(),
                plain.tasks().stream().map(ReplannerTest::withoutEarliness).toList());
    Solution solution = solve(model);
    assertThat(solution.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(solution.lowerBound()).isEqualTo(EverySchedule.best(model).get(0));
    if (solution.schedule() != null) {
      assertThat(new Evaluation(model, solution.schedule()).moved().count())
          .isLessThanOrEqualTo(model.goal().maxMoves());
    }
  }

  private static Task withoutEarliness(Task task) {
    Target target = task.target();
    return target == null
        ? task
        : task.with(
            task.limits(),
            new Target(
                target.dueFrom(), target.due(), target.dueOn(), Cost.NONE, target.tardiness(), 0),
            task.plan());
  }

  private static Solution solve(Model model) {
    return new Replanner(model, Method.AUTO, CpSat.NONE).solve(Budget.ofSteps(200_000, 7));
  }
}
