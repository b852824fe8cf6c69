package dev.termin.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Score;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.explain.Relaxation;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.specialist.project.ProjectSpecialist;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whole solves of tiny models that mix every rule. */
class SchedulerTest {
  @Property(tries = 150, seed = "1")
  void theObjectiveAndEveryTieAreTheBestOfAllSchedules(@ForAll long seed) {
    Model model = RandomModels.mixed(seed, 4);
    Score best = EverySchedule.best(model);

    Solution solution = solve(model, Method.AUTO, 200_000);

    if (Double.isInfinite(best.get(0))) {
      assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(EverySchedule.best(bounded(model, solution.conflict())).get(0)).isInfinite();
      return;
    }
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    Score found = EverySchedule.scoreOf(model, solution.schedule());
    for (int rank = 0; rank < 5; rank++) {
      assertThat(found.get(rank))
          .as("%s against %s", found, best)
          .isCloseTo(best.get(rank), within(1e-9));
    }
  }

  @Property(tries = 100, seed = "2")
  void theLocalSearchClaimsNoMoreThanIsTrue(@ForAll long seed) {
    Model model = RandomModels.mixed(seed, 4);
    Score best = EverySchedule.best(model);

    Solution solution = solve(model, Method.LOCAL_SEARCH, 3_000);

    assertThat(solution.lowerBound()).isLessThanOrEqualTo(best.get(0) + 1e-9);
    if (solution.schedule() != null) {
      assertThat(EverySchedule.scoreOf(model, solution.schedule()).beats(best)).isFalse();
    }
  }

  @Property(tries = 300, seed = "3")
  void noTaskCouldStartNearerToItsPlacementAtNoCost(@ForAll long seed) {
    Model model = RandomModels.mixed(seed, 7);
    Schedule schedule = solve(model, Method.LOCAL_SEARCH, 1_000).schedule();
    if (schedule == null) {
      return;
    }
    Execution work = new Execution(model, schedule);
    Score score = EverySchedule.scoreOf(model, schedule);
    boolean late = model.goal().placement() == Placement.LATE;
    for (int task = 0; task < model.tasks().size(); task++) {
      if (model.orders().get(model.tasks().get(task).order()).flowRate() > 0
          && !work.openTime(task).hasNoBreaks()) {
        continue;
      }
      long[] starts = schedule.starts();
      for (starts[task] = 0; starts[task] <= model.deadlineOf(task); starts[task]++) {
        Execution other = work.with(new Schedule(starts, schedule.modes()));
        boolean nearer =
            late
                ? starts[task] > work.start(task) && !passesItsDate(other, task, work.makespan())
                : starts[task] < work.start(task);
        // So short a search may have missed a better objective.
        if (nearer && Checker.accepts(other) && new Evaluation(other).objective() >= score.get(0)) {
          assertThat(score.beats(EverySchedule.scoreOf(model, other.schedule())))
              .as("task %d of %s at %d", task, schedule, starts[task])
              .isTrue();
        }
      }
    }
  }

  @Property(tries = 300, seed = "4")
  void theGeometricAlgorithmClaimsNoMoreThanIsTrueAndMostlyProves(@ForAll long seed) {
    Model model =
        RandomModels.of(seed, 4, new ProjectSpecialist().features(), List.of(Objective.MAKESPAN));
    if (Scheduler.refusal(model, Method.GEOMETRIC_DP, CpSat.NONE).isPresent()) {
      return;
    }
    double optimum = EverySchedule.best(model).get(0);

    Solution solution = solve(model, Method.GEOMETRIC_DP, 20_000);

    assertThat(solution.lowerBound()).isLessThanOrEqualTo(optimum);
    boolean plainStep =
        model.resources().stream().allMatch(it -> it.downtime().isEmpty())
            && Collections.disjoint(
                Feature.of(model),
                Set.of(Feature.TASK_CALENDARS, Feature.RESOURCE_BREAKS, Feature.PINS_OFF_THE_STEP));
    if (model.grid().step() == 1 || plainStep) {
      assertThat(solution.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
      assertThat(solution.lowerBound()).isEqualTo(optimum);
    }
  }

  @Example
  void anEngineGetsNoFeatureThatItDoesNotList() {
    Model model =
        LongStream.range(0, 100)
            .mapToObj(
                seed ->
                    RandomModels.of(
                        seed,
                        4,
                        Set.of(Feature.MACHINES, Feature.SETUPS),
                        List.of(Objective.MAKESPAN)))
            .filter(it -> Feature.of(it).contains(Feature.SETUPS))
            .findFirst()
            .orElseThrow();

    assertThat(Scheduler.refusal(model, Method.GEOMETRIC_DP, CpSat.NONE))
        .hasValue("GEOMETRIC_DP takes no setups. Use AUTO.");
    assertThat(Scheduler.refusal(model, Method.BRANCH_AND_BOUND, CpSat.NONE)).isEmpty();
  }

  private static boolean passesItsDate(Execution work, int task, long makespan) {
    return work.model().tasks().get(task).target() == null
        ? work.end(task) > makespan
        : new Evaluation(work).tardiness(task) > 0;
  }

  /** A conflict alone, within the horizon that exhaustive search needs. */
  private static Model bounded(Model model, List<Constraint> conflict) {
    Model relaxed = Relaxation.keeping(model, conflict::contains);
    List<Order> orders =
        relaxed.orders().stream()
            .map(
                it ->
                    new Order(
                        it.id(),
                        it.first(),
                        it.last(),
                        new Limits(
                            it.limits().release(),
                            Math.min(RandomModels.HORIZON, it.limits().deadline()))))
            .toList();
    return relaxed.with(orders, relaxed.tasks());
  }

  private static Solution solve(Model model, Method method, long steps) {
    return new Scheduler(model, method, CpSat.NONE).solve(Budget.ofSteps(steps, 7));
  }
}
