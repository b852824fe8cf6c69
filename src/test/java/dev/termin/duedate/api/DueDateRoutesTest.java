package dev.termin.duedate.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.web.ServiceTest;
import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DueDateRoutesTest extends ServiceTest {
  private static final String TWO =
      "'orders': [{'id': 'A', 'duration': 2}, {'id': 'B', 'duration': 300}]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          common        | 'dueDate': -1                                      | /dueDate             | at least 0
          common        | 'tardinessRate': 1e300                             | /tardinessRate       | at most
          common        | 'precedences': [{'before': 'A', 'after': 'a'}]     | /precedences/0/after | Unknown order
          common        | 'precedences': [{'before': 'A', 'after': 'A'}]     | /precedences/0       | cycle
          common        | 'keepSequence': true, 'precedences': [{'before': 'B', 'after': 'A'}] | /precedences/0 | keepSequence
          common        | 'dueDateAt': '2027-01-04T06:00'                    | /dueDateAt           | timeline
          common        | 'dueDateAt': '2027-01-03', 'timeline': {'start': '2027-01-04', 'unit': 'DAYS'} | /dueDateAt | before the timeline
          on-time       | 'growth': 2                                        | /growth              | overflow
          on-time       | 'growth': 0                                        | /growth              | above 0
          on-time       | 'slackCost': {'rate': 1, 'exponent': 200}          | /slackCost           | Grows past
          max-tardiness | 'tardinessRate': 1                                 | /rule                | required
          max-tardiness | 'rule': 'SLK', 'slackCost': {'fixed': 1}           | /slackCost           | not convex
          max-tardiness | 'rule': 'TWK', 'multiplierCost': {'rate': 1, 'exponent': 0.5} | /multiplierCost | not convex
          max-tardiness | 'rule': 'PPW', 'slackCost': {'points': [{'x': 1, 'cost': 5}, {'x': 2, 'cost': 6}]} | /slackCost | not convex
          max-tardiness | 'rule': 'TWK_POWER', 'maxExponent': 500            | /maxExponent         | overflow
          total-work    | 'options': {'method': 'HEURISTIC'}                 | /options/method      | common alone
          max-deviation | 'precedences': []                                  | /precedences         | Unknown field
          """)
  void aFaultIsNamedAtItsPlace(String model, String fields, String pointer, String words) {
    Map<String, String> errors = solve(model, "{" + TWO + ", " + fields + "}").errors(422);

    assertThat(errors).containsOnlyKeys(pointer);
    assertThat(errors.get(pointer)).contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"common", "on-time", "max-tardiness", "total-work", "max-deviation"})
  void allFaultsOfTheOrdersComeAtOnce(String model) {
    assertThat(solve(model, "{'orders': [{'id': 'A', 'duration': 0}, {'id': 'A'}]}").errors(422))
        .containsKeys("/orders/0/duration", "/orders/1/id", "/orders/1/duration");
    assertThat(solve(model, "{}").errors(422)).containsKey("/orders");
  }

  @Test
  void durationsThatDifferByTheNoiseOfASumAreEqual() {
    JsonNode result =
        solve(
                "total-work",
                "{'orders': [{'id': 'A', 'duration': 0.3}, {'id': 'B', 'duration': "
                    + (0.1 + 0.2)
                    + "}]}")
            .ok();

    assertThat(result.at("/parameters/multiplier").asDouble()).isCloseTo(1, within(1e-9));
  }

  @Test
  void interruptedWorkComesInPieces() {
    JsonNode result =
        solve(
                "max-tardiness",
                """
            {'rule': 'TWK', 'multiplierCost': {'rate': 1}, 'slackCost': {'rate': 1},
             'orders': [{'id': 'long', 'duration': 8}, {'id': 'rush', 'duration': 2, 'release': 1}]}
            """)
            .ok();

    assertThat(result.get("parameters").toString()).isEqualTo("{\"multiplier\":1.5}");
    assertThat(result.at("/schedule/0/pieces").toString())
        .isEqualTo("[{\"start\":0,\"end\":1},{\"start\":3,\"end\":10}]");
    assertThat(remarks(result.get("warnings"))).containsOnlyKeys("/slackCost");
  }

  @ParameterizedTest
  @CsvSource({
    "common/1-one-shipment, dueDate, 10, 70",
    "on-time/1-stock-against-lead-time, slack, 7, 47",
    "max-tardiness/1-equal-slack, slack, 3, 13.5",
    "total-work/1-lead-time-factor, multiplier, 2, 10",
    "max-deviation/1-quoting-formula, multiplier, 2.75, 1.125"
  })
  void theWorkedExamplesOfTheManualHold(
      String example, String parameter, double value, double objective) throws IOException {
    String request = Files.readString(Path.of("api-spec/examples/due-dates/" + example + ".json"));

    JsonNode result = solve(example.substring(0, example.indexOf('/')), request).ok();

    assertThat(result.at("/parameters/" + parameter).asDouble()).isCloseTo(value, within(1e-9));
    assertThat(result.get("objective").asDouble()).isCloseTo(objective, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"common", "on-time", "max-tardiness", "total-work", "max-deviation"})
  void aTimelineInTheQueryDatesEveryRow(String model) {
    String query =
        "?timeline.start=2027-01-04T06:00&timeline.zone=Asia/Tokyo&timeline.unit=MINUTES"
            + (model.equals("max-tardiness") ? "&rule=SLK" : "");
    JsonNode rows =
        post("/api/v1/due-dates/" + model + "/solve" + query, "{" + TWO + "}").ok().get("schedule");

    assertThat(rows).hasSize(2);
    for (JsonNode row : rows) {
      for (String field : List.of("start", "end", "due")) {
        long millis = Math.round(row.get(field).asDouble() * 60_000);
        assertThat(OffsetDateTime.parse(row.get(field + "At").asString()))
            .isEqualTo(
                OffsetDateTime.parse("2027-01-04T06:00+09:00").plus(Duration.ofMillis(millis)));
      }
    }
  }

  @Test
  void datesAreReadAndPrintedAcrossTheChangeOfTheClocks() throws IOException {
    JsonNode result =
        solve(
                "common",
                Files.readString(Path.of("api-spec/examples/due-dates/common/3-with-dates.json")))
            .ok();

    assertThat(result.at("/parameters/dueDate").asDouble()).isEqualTo(11);
    assertThat(result.at("/parameters/dueDateAt").asString())
        .isEqualTo("2027-03-28T08:00:00+02:00");
    assertThat(result.at("/schedule/2/startAt").asString()).isEqualTo("2027-03-28T09:00:00+02:00");
  }

  @Test
  void piecesHaveDatesAndAssumptionsAreWarnedOf() {
    JsonNode result =
        solve(
                "max-tardiness",
                """
            {'rule': 'SLK', 'timeline': {'start': '2027-01-04', 'unit': 'DAYS'},
             'orders': [{'id': 'A', 'duration': 1.5, 'releaseAt': '2027-01-06'}]}""")
            .ok();

    assertThat(result.at("/schedule/0/pieces/0/endAt").asString())
        .isEqualTo("2027-01-07T12:00:00Z");
    assertThat(remarks(result.get("warnings")))
        .containsOnlyKeys("/timeline", "/orders/0/releaseAt");
  }

  private Answer solve(String model, String request) {
    return post("/api/v1/due-dates/" + model + "/solve", request);
  }
}
