package dev.termin.project.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Modes, links, calendars and materials of a project, over HTTP. */
class ProjectRulesTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/projects/solve";

  /** From Thursday morning, eight hours on each weekday. */
  private static final String WEEK =
      """
      'timeline': {'start': '2027-01-07T08:00', 'zone': 'UTC', 'unit': 'DAYS', 'workdayHours': 8},
      'calendar': {'shifts': [{'days': ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY'], 'from': '08:00', 'to': '16:00'}]},
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'lag': 2                                    | 2027-01-12T08:00
      'lag': 2, 'elapsed': true                   | 2027-01-11T08:00
      'lag': -0.5                                 | 2027-01-07T12:00
      'type': 'START_START', 'lag': 2.5           | 2027-01-11T12:00
      'type': 'FINISH_FINISH', 'lag': 2           | 2027-01-11T08:00
      'type': 'START_FINISH', 'lag': 2            | 2027-01-08T08:00
      """)
  void aLinkCountsInWorkingDaysUnlessItIsElapsed(String link, String start) {
    JsonNode result =
        solveAndCheck(
            "{"
                + WEEK
                + "'tasks': [{'id': 'a', 'duration': 1}, {'id': 'b', 'duration': 1}], 'links': [{'before': 'a', 'after': 'b', %s}]}"
                    .formatted(link));

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.at("/schedule/1/startAt").asString()).startsWith(start);
  }

  @Test
  void anElapsedTaskHasDaysOf24HoursAndNoWeekend() {
    JsonNode result =
        solveAndCheck(
            "{"
                + WEEK
                + "'tasks': [{'id': 'pour', 'duration': 1}, {'id': 'cure', 'duration': 2, 'elapsed': true, 'predecessors': ['pour']}]}");

    assertThat(result.get("makespanAt").asString()).startsWith("2027-01-09T16:00");
  }

  @ParameterizedTest
  @CsvSource({"leave, 2027-01-11T16:00, false", "downtime, 2027-01-12T16:00, true"})
  void workPausesForLeaveAndWaitsForDowntime(String field, String end, boolean warned) {
    JsonNode result =
        solveAndCheck(
            "{"
                + WEEK
                + """
        'resources': [{'id': 'ann', '%s': [{'fromAt': '2027-01-08T00:00', 'toAt': '2027-01-09T00:00'}]}],
        'tasks': [{'id': 'a', 'duration': 2, 'demands': {'ann': 1}}]}"""
                    .formatted(field));

    assertThat(result.get("makespanAt").asString()).startsWith(end);
    assertThat(remarks(result.get("warnings")).containsKey("/resources/0/downtime/0"))
        .isEqualTo(warned);
  }

  @Test
  void aBudgetGoesToTheModeThatSavesMost() {
    JsonNode result =
        solveAndCheck(
            """
        {'materials': [{'id': 'money', 'stock': 5}], 'tasks': [
          {'id': 'a', 'name': 'Walls', 'modes': [{'duration': 4}, {'id': 'fast', 'duration': 3, 'consumes': {'money': 4}}]},
          {'id': 'b', 'predecessors': ['a'], 'modes': [{'duration': 6}, {'id': 'fast', 'duration': 2, 'consumes': {'money': 4}}]}]}""");

    assertThat(result.get("schedule").findValuesAsString("mode")).containsExactly("1", "fast");
    assertThat(result.at("/schedule/0/name").asString()).isEqualTo("Walls");
    assertThat(result.at("/materials/0/levels").findValuesAsString("amount"))
        .containsExactly("5", "1");
  }

  @Test
  void linksThatCannotAllHoldAreAConflictHoweverManyTasksThereAre() {
    String tasks =
        IntStream.range(0, 700)
            .mapToObj(it -> "{'id': '" + it + "', 'duration': 3}")
            .collect(Collectors.joining(","));

    JsonNode result =
        post(
                SOLVE,
                "{"
                    + WEEK
                    + "'tasks': ["
                    + tasks
                    + """
        ], 'links': [{'before': '1', 'after': '2'}, {'before': '1', 'after': '2', 'type': 'START_START', 'maxLag': 2}]}""")
            .ok();

    assertThat(result.get("status").asString()).isEqualTo("INFEASIBLE");
    assertThat(remarks(result.get("conflict"))).containsOnlyKeys("/links/0", "/links/1/maxLag");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'links': [{'before': 'b', 'after': 'a'}]                        | /links/0                | Closes a cycle
      'links': [{'before': 'a', 'after': 'c'}]                        | /links/0/after          | Unknown task
      'links': [{'before': 'a', 'after': 'b', 'lag': 2, 'maxLag': 1}] | /links/0/maxLag         | below lag
      'resources': [{'id': 'r', 'capacity': 1, 'availability': [{}]}] | /resources/0/availability | in place of
      'resources': [{'id': 'r', 'leave': [{'from': 2, 'to': 1}]}]     | /resources/0/leave/0/to | before it begins
      'materials': [{'id': 'm', 'arrivals': [{'amount': 1}]}]         | /materials/0/arrivals/0/time | required
      'moveCost': {'rate': -1}                                        | /moveCost/rate          | at least 0
      """)
  void refusesAProjectWith(String fields, String pointer, String words) {
    Map<String, String> errors =
        post(
                SOLVE,
                "{'tasks': [{'id': 'a', 'duration': 1}, {'id': 'b', 'duration': 1, 'predecessors': ['a']}], "
                    + fields
                    + "}")
            .errors(422);

    assertThat(errors).containsOnlyKeys(pointer);
    assertThat(errors.get(pointer)).contains(words);
  }

  @Test
  void readsMultiModeFilesAndThoseWithTimeLags() throws IOException {
    String modes =
        """
        - nonrenewable : 1 N
        PRECEDENCE RELATIONS:
        1 2 1 2
        2 1 0
        ****
        REQUESTS/DURATIONS
        1 1 2 3 9
          2 5 1 0
        2 1 1 0 0
        ****
        RESOURCE AVAILABILITIES
        R 1 N 1
        3 8
        """;
    byte[] lags = Files.readAllBytes(Path.of("api-spec/examples/projects/progen-max.txt"));

    assertThat(
            post(SOLVE, "text/plain", modes.getBytes(StandardCharsets.UTF_8))
                .ok()
                .get("objective")
                .asDouble())
        .isEqualTo(6);
    assertThat(
            post("/api/v1/projects/convert", "text/plain", lags)
                .ok()
                .at("/links/4")
                .toString()
                .replace('"', '\''))
        .isEqualTo("{'before':'4','after':'2','type':'START_START','lag':-6}");
  }

  private JsonNode solveAndCheck(String request) {
    JsonNode result = post(SOLVE, request).ok();
    JsonNode verdict =
        post(
                "/api/v1/projects/check",
                "{'problem': %s, 'schedule': %s}".formatted(request, result.get("schedule")))
            .ok();
    assertThat(verdict.get("violations")).isEmpty();
    return result;
  }

  @Test
  void slackKeepsTheOrderOnAResourceAndBegunWorkHasNone() {
    JsonNode result =
        post(
                "/api/v1/projects/solve",
                """
    {'now': 1, 'resources': [{'id': 'crane'}], 'tasks': [{'id': 'dig', 'duration': 4, 'actualStart': -1},
      {'id': 'pour', 'duration': 9, 'predecessors': ['dig'], 'due': 10},
      {'id': 'lift', 'duration': 2, 'demands': {'crane': 1}, 'plannedStart': 1},
      {'id': 'place', 'duration': 3, 'demands': {'crane': 1}, 'plannedStart': 3}]}
    """)
            .ok();
    assertThat(result.get("schedule").valueStream().map(row -> row.path("totalSlack").asInt(-1)))
        .containsExactly(-1, 0, 6, 6);
    assertThat(result.at("/schedule/1/critical").asBoolean()).isTrue();
    assertThat(result.at("/delays/0/waits/0/behind").asString()).isEqualTo("dig");
  }
}
