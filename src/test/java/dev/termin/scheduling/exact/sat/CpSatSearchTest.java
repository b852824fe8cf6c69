package dev.termin.scheduling.exact.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.benchmark.textbook.Outcome;
import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Status;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.cpsat.CpSat;
import dev.termin.cpsat.SatModel;
import dev.termin.cpsat.SharedCpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.jobshop.solver.ExhaustiveSearch;
import dev.termin.project.model.ExhaustiveProjectSearch;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectTranslation;
import dev.termin.project.model.RandomProjects;
import dev.termin.scheduling.EverySchedule;
import dev.termin.scheduling.RandomModels;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.exact.bound.GeneralBounds;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CpSatSearchTest {
  /** Stands for children that die at once. */
  private static final class Failing implements CpSat {
    int runs;

    @Override
    public Optional<String> unavailability() {
      return Optional.empty();
    }

    @Override
    public Outcome solve(
        SatModel model, Budget budget, int workers, Listener listener, BooleanSupplier stop) {
      runs++;
      return Outcome.FAILED;
    }
  }

  private static final CpSatEngine ENGINE = new CpSatEngine(SharedCpSat.INSTANCE, () -> false);

  @Property(tries = 300, seed = "1")
  void provesTheOptimumOfEveryRuleThatItSupportsWithNoOtherHelp(@ForAll long seed) {
    Model model = RandomModels.of(seed, 4, ENGINE.features(), List.of(Objective.values()));
    Instance instance = new Instance(model);
    if (!instance.eachHasAMode()
        || ENGINE.refusal(Stage.ofObjective(instance), Method.CP_SAT, true).isPresent()) {
      return;
    }
    double optimum = EverySchedule.best(model).get(0);

    Incumbent<Schedule> found = search(model);

    assertThat(found.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
    // Counted in working time, a model may leave the step out.
    if (CommonCalendar.of(instance).map(it -> it.keepsStep(RandomModels.HORIZON)).orElse(true)) {
      assertThat(found.isClosed()).isTrue();
      assertThat(found.objective()).isCloseTo(optimum, within(1e-9));
    }
  }

  @Property(tries = 100, seed = "2")
  void agreesWithExhaustiveSearchOnClassicShops(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 8);

    assertProves(ShopTranslation.toModel(shop), new ExhaustiveSearch(shop).optimum());
  }

  @Property(tries = 100, seed = "3")
  void agreesWithExhaustiveSearchOnProjects(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 8);

    assertProves(
        ProjectTranslation.toModel(project, null), ExhaustiveProjectSearch.optimum(project));
  }

  @Property(tries = 20, seed = "4")
  void agreesWithThePapersTreeOnLargerShopsWithLinearCosts(@ForAll long seed) {
    Model model = classic(seed, 5, 4, seed % 2 == 0 ? "MAX_PENALTY" : "MAX_LATENESS");
    assertThat(LinearCosts.of(new Instance(model), model.objective(), 2_000)).isPresent();
    Solution tree =
        new Scheduler(model, Method.BRANCH_AND_BOUND, CpSat.NONE).solve(Budget.ofSteps(20_000, 7));
    assertThat(tree.status()).isEqualTo(Status.OPTIMAL);

    assertProves(model, tree.lowerBound());
  }

  @Example
  void aWorkLimitEndsTheSearchAndRepeats() {
    Model model = classic(4, 15, 15, "MAKESPAN");

    Solution first = solve(model, SharedCpSat.INSTANCE);

    assertThat(first.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solve(model, SharedCpSat.INSTANCE)).isEqualTo(first);
  }

  @Example
  void childrenThatKeepDyingCostOnlyTheirHelp() {
    Failing failing = new Failing();

    Solution solution = solve(classic(4, 15, 15, "MAKESPAN"), failing);

    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.method()).isEqualTo("LOCAL_SEARCH");
    assertThat(failing.runs).isEqualTo(3);
  }

  @Example
  void isRefusedWhereItIsOffOrTheModelTooLarge() {
    Model small = classic(1, 2, 2, "MAKESPAN");

    assertThat(Scheduler.refusal(small, Method.CP_SAT, new Failing())).isEmpty();
    assertThat(Scheduler.refusal(small, Method.CP_SAT, CpSat.NONE)).isPresent();
    assertThat(Scheduler.refusal(classic(1, 5_001, 2, "MAKESPAN"), Method.CP_SAT, new Failing()))
        .isPresent();
  }

  @Example
  void takesLargeNumbersUntilTheyWouldOverflow() {
    for (long[] size :
        new long[][] {{100_000_000_000_000L, 1_000}, {100_000, 1_000_000_000_000L}}) {
      Model model = twoRivals(size[0], size[1]);
      assertThat(Scheduler.refusal(model, Method.CP_SAT, new Failing())).isEmpty();
      assertThat(search(model).lowerBound()).isEqualTo(2.0 * (double) size[0] + 1);
    }
    assertThat(
            Scheduler.refusal(
                twoRivals(1_000_000_000, 1_000_000_000_000L), Method.CP_SAT, new Failing()))
        .isPresent();
  }

  private static Model twoRivals(long duration, long amount) {
    List<Task> tasks =
        IntStream.range(0, 2)
            .mapToObj(
                it ->
                    new Task(
                        "",
                        it,
                        List.of(
                            new Mode(
                                Mode.NO_MACHINE,
                                duration + it,
                                List.of(new Mode.Demand(0, amount - it)))),
                        WorkingTime.ALWAYS,
                        Setups.NO_FAMILY,
                        true,
                        Limits.NONE,
                        null,
                        null))
            .toList();
    return Model.ofProject(
        TimeGrid.WHOLE,
        Goal.of(Objective.MAKESPAN),
        List.of(new Resource("", amount, List.of())),
        List.of(),
        tasks,
        List.of());
  }

  private static Model classic(long seed, int orders, int machines, String objective) {
    return ShopTranslation.toModel(
        RandomShops.classic(
            seed, orders, machines, dev.termin.jobshop.model.Objective.valueOf(objective)));
  }

  private static void assertProves(Model model, double optimum) {
    if (new Instance(model).eachHasAMode()) {
      Incumbent<Schedule> found = search(model);
      assertThat(found.isClosed()).isTrue();
      assertThat(found.objective()).isCloseTo(optimum, within(1e-9));
    }
  }

  private static Incumbent<Schedule> search(Model model) {
    Stage stage = Stage.ofObjective(new Instance(model));
    GeneralBounds.raiseQuickly(stage);
    new CpSatSearch(SharedCpSat.INSTANCE, stage).advance(Budget.of(Duration.ofMinutes(1)), 1);
    return stage.incumbent;
  }

  private static Solution solve(Model model, CpSat cpSat) {
    return new Scheduler(model, Method.CP_SAT, cpSat).solve(Budget.ofSteps(2_000, 7));
  }
}
