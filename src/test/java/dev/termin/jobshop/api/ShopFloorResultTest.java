package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ShopFloorResultTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";

  /** Time 0 is a Friday, and the shifts last seven hours. */
  private static final String DATED =
      """
      {'timeline': {'start': '2027-01-08T06:00', 'zone': 'Europe/Warsaw', 'unit': 'HOURS'},
       'calendars': [{'id': 'days', 'shifts': [{'days': ['MONDAY', 'FRIDAY'], 'from': '06:00', 'to': '13:00'}]}],
       'machines': [{'id': 'm', 'calendar': 'days', 'initialFamily': 'red',
                     'setups': [{'from': 'red', 'to': 'white', 'duration': 1}],
                     'downtime': [{'fromAt': '2027-01-11T06:00', 'toAt': '2027-01-11T07:00'}]}],
       'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'family': 'white', %s}]}]}""";

  private static final String CHOICES =
      """
      {"machines": [{"id": "m"%s}, {"id": "n"}],
       "orders": [{"id": "A", "operations": [{"alternatives": [{"machine": "n", "duration": 2}, {"machine": "m", "duration": 2}]}]},
                  {"id": "B", "operations": [{"alternatives": [{"machine": "m", "duration": 2}, {"machine": "n", "duration": 2}]}]}]}""";

  @Autowired private JsonMapper json;

  @Test
  void writesSetupsPiecesAndLoadsWithTheirDates() {
    JsonNode result = post(SOLVE, DATED.formatted("'duration': 8")).ok();

    JsonNode row = result.at("/schedule/0");
    assertThat(
            Stream.of("/setupStartAt", "/startAt", "/pieces/0/endAt", "/pieces/1/startAt", "/endAt")
                .map(field -> row.at(field).asString()))
        .allMatch(date -> date.endsWith("+01:00"))
        .map(date -> date.substring(5, 16))
        .containsExactly("01-08T06:00", "01-08T07:00", "01-08T13:00", "01-11T07:00", "01-11T09:00");
    assertThat(result.get("makespanAt")).isEqualTo(row.get("endAt"));
    assertThat(result.at("/machines/0"))
        .isEqualTo(
            json.readTree(
                """
        {"machine": "m", "busyTime": 8, "setupTime": 1, "workingTime": 9, "utilisation": 1}"""));
    assertThat(result.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'duration': 8, 'pausable': false | /orders/0/operations/0/pausable | working time of 8 without a break
      'duration': 8, 'pausable': false | /machines/0/calendar | only in the shifts
      'duration': 2, 'deadlineAt': '2027-01-08T08:00' | /orders/0/operations/0/deadlineAt | must end by 2027-01-08T08:00
      'duration': 2, 'deadline': 2 | /machines/0/setups | its setups
      'duration': 1, 'plannedStart': 72, 'pinned': true | /orders/0/operations/0/pinned | must start at 2027-01-11T06:00
      'duration': 1, 'plannedStart': 72, 'pinned': true | /machines/0/downtime/0 | is down from 2027-01-11T06:00
      """)
  void explainsAConflict(String operation, String pointer, String words) {
    assertThat(remarks(post(SOLVE, DATED.formatted(operation)).ok().get("conflict")).get(pointer))
        .contains(words);
  }

  @Test
  void aSequenceDecidesBetweenAlternatives() {
    JsonNode result = post(SOLVE, CHOICES.formatted(", 'sequence': [{'order': 'A'}]")).ok();

    assertThat(result.get("schedule").findValuesAsString("machine")).containsExactly("m", "n");
  }

  @Test
  void goesOnFromTheMachinesOfAnEarlierResult() {
    JobShopRequest request = json.readValue(CHOICES.formatted(""), JobShopRequest.class);
    MappedShop mapped = ShopMapper.map(request, new Faults());
    for (int alternative = 0; alternative < 2; alternative++) {
      Schedule schedule = new Schedule(new long[2], new int[] {alternative, alternative});
      Solution solution =
          new Solution(Status.FEASIBLE, schedule, 0, "a test", List.of(), List.of());
      JobShopResult earlier =
          new ResultMapper(mapped).map(solution, List.of(), Budget.ofSteps(1, 0));

      Solve<JobShopResult> solve = new JobShopProblem(CpSat.NONE).prepare(request);
      solve.resumeFrom(earlier);

      assertThat(solve.run(Budget.ofSteps(100, 0)).schedule()).isEqualTo(earlier.schedule());
    }
  }

  @Test
  void theHorizonCoversASetupBeforeEveryOperation() {
    String operation = "{\"machine\": \"m\", \"duration\": 1, \"family\": \"a\"}";
    String request =
        """
        {"machines": [{"id": "m", "initialFamily": "a", "setups": [{"from": "a", "to": "a", "duration": 1000}]}],
         "orders": [{"id": "A", "operations": [%s]}]}"""
            .formatted(String.join(", ", Collections.nCopies(5, operation)));

    assertThat(
            ShopMapper.map(json.readValue(request, JobShopRequest.class), new Faults())
                .times()
                .horizon())
        .isGreaterThanOrEqualTo(5005);
  }
}
