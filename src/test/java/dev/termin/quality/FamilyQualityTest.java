package dev.termin.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.benchmark.instances.Families;
import dev.termin.benchmark.instances.Instance;
import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Faults;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Like {@link SearchQualityTest}, on the race's families that only the API can state. */
class FamilyQualityTest {
  private static final long SEED = Long.getLong("quality.seed", 0);

  @Test
  void aBusyFactoryHasNoLateOrder() {
    assertThat(objectiveOf(Families.generate("factory", 1).get(1), 300_000)).isZero();
  }

  @Test
  void crews() {
    assertThat(objectiveOf(Families.generate("crews", 1).get(1), 300_000)).isLessThan(1_000);
  }

  @Test
  void oneMachineWithSetups() {
    assertThat(objectiveOf(Families.generate("setups", 1).get(1), 200_000)).isLessThan(79_000);
  }

  @Test
  void longRoutes() {
    assertThat(objectiveOf(Families.generate("large", 1).get(0), 30_000)).isLessThan(8_820);
  }

  @Test
  void modes() {
    assertThat(objectiveOf(Families.generate("modes", 1).get(2), 200_000)).isLessThanOrEqualTo(100);
  }

  private static double objectiveOf(Instance instance, long steps) {
    JsonMapper json = JsonMapper.shared();
    Model model =
        instance.problem().equals(Instance.JOB_SHOP)
            ? ShopMapper.map(
                    json.treeToValue(instance.request(), JobShopRequest.class), new Faults())
                .shop()
            : ProjectMapper.map(
                    json.treeToValue(instance.request(), ProjectRequest.class), new Faults())
                .model();
    Solution found =
        new Scheduler(model, Method.LOCAL_SEARCH, CpSat.NONE).solve(Budget.ofSteps(steps, SEED));
    return new Evaluation(Checker.verified(model, found.schedule(), "The search")).objective();
  }
}
