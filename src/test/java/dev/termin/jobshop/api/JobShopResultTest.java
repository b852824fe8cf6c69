package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.ResultMapper;
import dev.termin.run.Solve;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.ServiceTest;
import dev.termin.web.error.Faults;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JobShopResultTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";
  private static final String TWO_ORDERS =
      """
      {"machines": [{"id": "m"}],
       "orders": [{"id": "A", "operations": [{"machine": "m", "duration": 1.5}]},
                  {"id": "B", "operations": [{"machine": "m", "duration": 2}]}]}""";

  @Autowired private JsonMapper json;

  @Test
  void writesRowsInTheCallersIdsAndUnits() {
    JsonNode result =
        post(
                SOLVE,
                """
        {'machines': [{'id': 'saw'}, {'id': 'idle'}],
         'orders': [{'id': 'A', 'operations': [{'id': 'cut', 'machine': 'saw', 'duration': 1.5}]},
                    {'id': 'B', 'due': -1, 'baseCost': 1, 'tardiness': {'points': [{'x': 0, 'cost': 0}, {'x': 1, 'cost': 2}]},
                     'operations': [{'machine': 'saw', 'duration': 2}]}],
         'precedences': [{'before': {'order': 'A'}, 'after': {'order': 'B'}, 'lag': 0.5}]}""")
            .ok();

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(
            Stream.of("objective", "lowerBound", "gap", "makespan", "totalPenalty")
                .map(name -> result.get(name).toString()))
        .containsExactly("11", "11", "0", "4", "11");
    assertThat(result.get("schedule"))
        .isEqualTo(
            json.readTree(
                """
        [{"order": "A", "operation": "cut", "machine": "saw", "start": 0, "end": 1.5},
         {"order": "B", "operation": "1", "machine": "saw", "start": 2, "end": 4, "earliness": 0, "tardiness": 5, "penalty": 11}]"""));
    assertThat(result.get("criticalPath").findValuesAsString("order")).containsExactly("A", "B");
    assertThat(result.get("machines").findValuesAsString("utilisation"))
        .containsExactly("0.875", "0");
    assertThat(result.has("conflict")).isFalse();
  }

  @Test
  void warnsOncePerKindOfTimeOffTheStepAndKeepsTrueDurations() {
    JsonNode result =
        post(
                SOLVE,
                """
        {'machines': [{'id': 'm'}], 'timeStep': 2,
         'orders': [{'id': 'A', 'release': 1, 'deadline': 20, 'operations': [{'machine': 'm', 'duration': 0.5}, {'machine': 'm', 'duration': 3}]}]}""")
            .ok();

    assertThat(remarks(result.get("warnings")))
        .containsOnlyKeys("/orders/0/release", "/orders/0/operations/0/duration");
    assertThat(result.get("schedule").findValuesAsString("end")).containsExactly("2.5", "7");
  }

  @Test
  void pointsAtTheConstraintsThatConflict() {
    JsonNode result =
        post(
                SOLVE,
                """
        {'machines': [{'id': 'm'}],
         'orders': [{'id': 'A', 'release': 5, 'operations': [{'machine': 'm', 'duration': 1}, {'machine': 'm', 'duration': 2, 'deadline': 7}]}]}""")
            .ok();

    assertThat(result.propertyNames())
        .containsExactly("status", "method", "solveSeconds", "timeStep", "conflict", "warnings");
    assertThat(remarks(result.get("conflict")))
        .containsOnly(
            Map.entry("/orders/0/release", "Order 'A' cannot start before 5."),
            Map.entry("/orders/0/operations/1/deadline", "Order 'A' operation '2' must end by 7."));
  }

  @Test
  void goesOnFromAResultThatWasStoredAsJson() {
    JobShopRequest request = json.readValue(TWO_ORDERS, JobShopRequest.class);
    for (long[] starts : List.of(new long[] {0, 15}, new long[] {20, 0})) {
      JobShopResult earlier = resultOf(starts);
      JobShopResult stored = json.readValue(json.writeValueAsString(earlier), JobShopResult.class);
      assertThat(stored).isEqualTo(earlier);

      Solve<JobShopResult> solve = new JobShopProblem(CpSat.NONE).prepare(request);
      Budget budget = Budget.ofSteps(100, 0);
      assertThat(solve.bestSoFar(budget)).isEmpty();
      solve.resumeFrom(stored);
      assertThat(solve.run(budget).schedule()).isEqualTo(earlier.schedule());
      assertThat(solve.bestSoFar(budget).map(JobShopResult::objective)).contains(3.5);
    }
  }

  @Test
  void letsNoBrokenScheduleLeave() {
    assertThatIllegalStateException()
        .isThrownBy(() -> resultOf(new long[] {0, 10}))
        .withMessageContaining("MACHINE_OVERLAP");
  }

  private JobShopResult resultOf(long[] starts) {
    MappedShop shop =
        ShopMapper.map(json.readValue(TWO_ORDERS, JobShopRequest.class), new Faults());
    Solution solution =
        new Solution(Status.FEASIBLE, new Schedule(starts), 0, "a test", List.of(), List.of());
    return new ResultMapper(shop).map(solution, List.of(), Budget.ofSteps(1, 0));
  }
}
