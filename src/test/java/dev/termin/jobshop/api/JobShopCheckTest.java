package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class JobShopCheckTest extends ServiceTest {
  private static final String CHECK = "/api/v1/job-shop/check";
  private static final String SHOP =
      """
      {'machines': [{'id': 'm', 'downtime': [{'from': 20, 'to': 22}], 'setups': [{'from': 'red', 'to': 'white', 'duration': 2}]},
                    {'id': 'n'}, {'id': 'o'}],
       'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 2, 'family': 'red', 'plannedStart': 1, 'pinned': true},
                                             {'machine': 'o', 'duration': 1}]},
                  {'id': 'B', 'release': 1, 'deadline': 40, 'operations': [{'family': 'white', 'pausable': false,
                    'alternatives': [{'machine': 'm', 'duration': 3}, {'machine': 'n', 'duration': 4}]}]}]%s}""";
  private static final String ROWS_OF_A =
      "{'order': 'A', 'operation': '1', 'start': 1}, {'order': 'A', 'operation': '2', 'start': 3}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'machine': 'n', 'start': 0           | RELEASE /schedule/2         | cannot start before 1
      'machine': 'n', 'start': 1e9         | DEADLINE /schedule/2        | deadline of 40
      'machine': 'm', 'start': 2           | MACHINE_OVERLAP /schedule/2 | taken by order 'A' operation '1', which ends at 3
      'machine': 'm', 'start': 4.5         | SETUP /schedule/2           | setup of 2
      'machine': 'm', 'start': 21          | WORKING_TIME /schedule/2    | does not work
      'machine': 'm', 'start': 18          | PAUSE /schedule/2           | stops at 20
      'machine': 'm', 'start': 5, 'end': 9 | END /schedule/2/end         | ends at 8
      'machine': 'o', 'start': 5           | MACHINE /schedule/2/machine | cannot run on machine 'o'
      'start': 5                           | MACHINE /schedule/2/machine | names none
      """)
  void findsWhatIsWrongWithARow(String row, String violation, String words) {
    JsonNode verdict = check("", ROWS_OF_A + ", {'order': 'B', " + row + "}");

    assertThat(verdict.get("feasible").asBoolean()).isFalse();
    assertThat(violations(verdict)).containsExactly(violation);
    assertThat(verdict.at("/violations/0/detail").asString()).contains(words);
  }

  @Test
  void checksTheOtherRowsOfAnIncompleteSchedule() {
    JsonNode verdict =
        check(
            "",
            """
            {'order': 'A', 'operation': '2', 'start': 1}, {'order': 'A', 'operation': '1', 'start': 0},
            {'order': 'A', 'operation': '1', 'start': 1}, {'order': 'C', 'start': 0}""");

    assertThat(violations(verdict))
        .containsExactlyInAnyOrder(
            "REPEATED_ROW /schedule/2",
            "UNKNOWN_ROW /schedule/3",
            "MISSING_ROW /schedule",
            "PIN /schedule/1",
            "ROUTE /schedule/0");
    assertThat(verdict.has("objective")).isFalse();
  }

  @Test
  void aStartOffTheStepIsWrongOnlyIfAStepWasGiven() {
    String rows = ROWS_OF_A + ", {'order': 'B', 'machine': 'n', 'start': 1.00025}";

    assertThat(violations(check("", rows))).isEmpty();
    assertThat(check("", rows).get("objective").asDouble()).isEqualTo(5.00025);
    assertThat(violations(check(", 'timeStep': 1", rows))).containsExactly("TIME_STEP /schedule/2");
  }

  @Test
  void holdsAScheduleToItsPrecedences() {
    String link =
        ", 'precedences': [{'before': {'order': 'A'}, 'after': {'order': 'B'}, 'lag': 2}]";

    assertThat(violations(check(link, ROWS_OF_A + ", {'order': 'B', 'machine': 'n', 'start': 5}")))
        .containsExactly("PRECEDENCE /schedule/2");
  }

  @Test
  void refusesFaultsOfTheProblemAndOfTheRowsAtOnce() {
    String body =
        "{'problem': " + SHOP.formatted(", 'timeStep': -1") + ", 'schedule': [{'order': 'B'}]}";

    assertThat(post(CHECK, body).errors(422))
        .containsOnlyKeys("/problem/timeStep", "/schedule/0/start");
  }

  @Test
  void acceptsAResultsRowsAsTheyAre() throws IOException {
    String workshop = Files.readString(Path.of("api-spec/examples/job-shop/6-metal-workshop.json"));
    JsonNode result =
        post("/api/v1/job-shop/solve?threads=1&workLimit=100&timeLimitSeconds=30", workshop).ok();

    JsonNode verdict =
        post(CHECK, "{'problem': %s, 'schedule': %s}".formatted(workshop, result.get("schedule")))
            .ok();

    assertThat(verdict.get("feasible").asBoolean()).isTrue();
    assertThat(verdict.get("objective")).isEqualTo(result.get("objective"));
    assertThat(verdict.get("warnings")).isEmpty();
  }

  private JsonNode check(String fields, String rows) {
    return post(CHECK, "{'problem': %s, 'schedule': [%s]}".formatted(SHOP.formatted(fields), rows))
        .ok();
  }

  private static List<String> violations(JsonNode verdict) {
    return verdict
        .get("violations")
        .valueStream()
        .map(broken -> broken.get("rule").asString() + " " + broken.get("pointer").asString())
        .toList();
  }
}
