package dev.termin.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.JobShopSolver;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Project;
import dev.termin.project.model.RandomProjects;
import dev.termin.project.solver.ProjectMethod;
import dev.termin.project.solver.ProjectSolver;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * What each family of instances comes to after a fixed number of steps on one thread, which repeats
 * exactly. A ceiling lies just far enough above the mean for other seeds of the search to pass.
 * Lower it when a search gets stronger.
 */
class SearchQualityTest {
  private static final int INSTANCES = 4;
  private static final long SEED = Long.getLong("quality.seed", 0);

  @Test
  void makespan() {
    assertShops(seed -> RandomShops.classic(seed, 20, 15, Objective.MAKESPAN), 40_000, 1_402);
  }

  @Test
  void worstPenalty() {
    assertShops(seed -> RandomShops.classic(seed, 30, 10, Objective.MAX_PENALTY), 40_000, 180);
  }

  @Test
  void flexibleMakespan() {
    assertShops(Instances::flexible, 8_000, 1_090);
  }

  @Test
  void earlinessAndTardiness() {
    assertShops(Instances::justInTime, 80_000, 31_700);
  }

  @Test
  void totalPenaltyOfAFactory() {
    assertShops(seed -> Instances.factory(seed, 100, Objective.TOTAL_PENALTY), 200_000, 2_300);
  }

  @Test
  void worstPenaltyOfAFactory() {
    assertShops(seed -> Instances.factory(seed, 100, Objective.MAX_PENALTY), 20_000, 170);
  }

  @Test
  void projects() {
    assertMean(
        seed -> {
          Project project = RandomProjects.wide(seed, 120);
          ProjectSolver solver = new ProjectSolver(project, ProjectMethod.AUTO, CpSat.NONE);
          CheckedProject checked =
              new CheckedProject(project, solver.solve(Budget.ofSteps(15_000, SEED)).schedule());
          assertThat(checked.violations()).isEmpty();
          return (double) checked.makespan();
        },
        1_296);
  }

  private static void assertShops(LongFunction<JobShop> family, long steps, double ceiling) {
    assertMean(
        seed -> {
          JobShop shop = family.apply(seed);
          JobShopSolver solver = new JobShopSolver(shop, ShopMethod.AUTO, CpSat.NONE);
          ShopSchedule schedule = solver.solve(Budget.ofSteps(steps, SEED)).schedule();
          assertThat(ScheduleChecker.violations(shop, schedule)).isEmpty();
          return new ScheduleScore(shop, schedule).objective();
        },
        ceiling);
  }

  private static void assertMean(LongToDoubleFunction objective, double ceiling) {
    assertThat(LongStream.rangeClosed(1, INSTANCES).mapToDouble(objective).average().orElseThrow())
        .isLessThanOrEqualTo(ceiling);
  }
}
