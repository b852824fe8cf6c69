package dev.termin.project.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ProjectFloorTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/projects/solve";
  private static final String CHECK = "/api/v1/projects/check";

  /** From Friday 00:00, in hours: work from 8 to 16, and then from Monday, 80 to 88. */
  private static final String WEEKDAYS =
      """
      'timeline': {'start': '2027-01-08T00:00', 'zone': 'Europe/Warsaw', 'unit': 'HOURS'},
      'calendar': {'shifts': [{'days': ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY'], 'from': '08:00', 'to': '16:00'}]}
      """;

  @Test
  void startsWhenWorkResumesAndEndsWhenItIsCompleted() {
    JsonNode result =
        solve(
            WEEKDAYS
                + """
        , 'tasks': [{'id': 'a', 'duration': 8}, {'id': 'done', 'duration': 0, 'predecessors': ['a']},
                    {'id': 'permit', 'duration': 0, 'releaseAt': '2027-01-09T12:00'},
                    {'id': 'b', 'duration': 10, 'predecessors': ['done', 'permit']}]
        """);

    assertThat(spans(result)).containsExactly("8-16", "16-16", "36-36", "80-106");
    assertThat(result.at("/schedule/3/endAt").asString()).startsWith("2027-01-12T10:00");
    assertThat(result.get("lowerBound").asDouble()).isEqualTo(106);
  }

  @Test
  void aShiftThatBeginsOnNoDecimalHoldsItsFullLengthAndNoMore() {
    JsonNode result =
        solve(
            WEEKDAYS.replace(":00', 'to': '16:00", ":20', 'to': '16:20")
                + """
        , 'tasks': [{'id': 'a', 'duration': 8}, {'id': 'b', 'duration': 1, 'predecessors': ['a']}]
        """);

    assertThat(result.at("/schedule/0/endAt").asString()).startsWith("2027-01-08T16:20");
    assertThat(result.at("/schedule/1/startAt").asString()).startsWith("2027-01-11T08:20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AUTO", "GEOMETRIC_DP", "LOCAL_SEARCH", "CP_SAT"})
  void downtimeAddsUpAndCountsOnlyBeforeTheEnd(String method) {
    JsonNode result =
        solve(
            "'options': {'method': '"
                + method
                + "'},"
                + """
        'resources': [{'id': 'crew', 'capacity': 2, 'downtime': [
            {'from': 1, 'to': 4, 'amount': 1}, {'from': 2, 'to': 5, 'amount': 1}, {'from': 3, 'to': 4}, {'from': 50, 'to': 90}]}],
        'tasks': [{'id': 'a', 'duration': 3, 'demands': {'crew': 1}}]
        """);

    assertThat(spans(result)).containsExactly("4-7");
    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
  }

  @Test
  void anOptimalPlanComesBackUnmovedWithItsMilestones() {
    JsonNode result =
        solve(
            WEEKDAYS
                + """
        , 'tasks': [{'id': 'a', 'duration': 12, 'plannedStart': 8}, {'id': 'b', 'duration': 2, 'plannedStart': 81},
                    {'id': 'review', 'duration': 0, 'plannedStart': 80}]
        """);

    assertThat(spans(result)).containsExactly("8-84", "81-83", "80-80");
  }

  @Test
  void pinsOffTheStepStayAndOtherTasksStartOnIt() {
    JsonNode result =
        solve(
            """
        'timeStep': 5, 'resources': [{'id': 'r', 'capacity': 1}],
        'tasks': [{'id': 'a', 'duration': 2, 'demands': {'r': 1}, 'plannedStart': 1, 'pinned': true},
                  {'id': 'b', 'duration': 3, 'demands': {'r': 1}, 'plannedStart': 3, 'pinned': true},
                  {'id': 'c', 'duration': 5, 'demands': {'r': 1}}]
        """);

    assertThat(spans(result)).containsExactly("1-3", "3-6", "10-15");
  }

  @Test
  void aConflictNamesThePinAndTheGuiltyDowntime() {
    assertThat(
            conflict(
                """
        'resources': [{'id': 'r', 'capacity': 1, 'downtime': [{'from': 0, 'to': 1}, {'from': 3, 'to': 6}]}],
        'tasks': [{'id': 'a', 'duration': 2, 'demands': {'r': 1}, 'plannedStart': 2, 'pinned': true}]
        """))
        .containsEntry("/resources/0/downtime/1", "From 3 to 6, downtime takes 1 of resource 'r'.")
        .containsOnlyKeys(
            "/tasks/0/pinned",
            "/tasks/0/demands/r",
            "/resources/0/downtime/1",
            "/resources/0/capacity");
  }

  @Test
  void whatClashesInsideABreakIsAConflict() {
    assertThat(
            conflict(
                WEEKDAYS
                    + ", 'tasks': [{'id': 'a', 'duration': 1, 'plannedStart': 30, 'pinned': true}]"))
        .containsOnlyKeys("/tasks/0/pinned", "/calendar");
    assertThat(
            conflict(
                WEEKDAYS
                    + """
        , 'tasks': [{'id': 'a', 'duration': 0, 'releaseAt': '2027-01-10T12:00'},
                    {'id': 'b', 'duration': 0, 'deadline': 30, 'predecessors': ['a']}]
        """))
        .containsOnlyKeys("/tasks/0/releaseAt", "/tasks/1/deadline", "/tasks/1/predecessors/0");
  }

  @Test
  void workBeyondTheCalendarsEndIsNotScheduled() {
    JsonNode result =
        post(SOLVE, "{" + WEEKDAYS + ", 'tasks': [{'id': 'a', 'duration': 1e6}]}").ok();

    assertThat(result.get("status").asString()).isEqualTo("INFEASIBLE");
    assertThat(remarks(result.get("conflict"))).containsKey("/calendar");
  }

  @Test
  void aCheckListsEveryViolation() {
    JsonNode verdict =
        post(
                CHECK,
                "{'problem': {"
                    + WEEKDAYS
                    + """
        , 'timeStep': 1, 'resources': [{'id': 'r', 'capacity': 1, 'downtime': [{'from': 85, 'to': 86}]}],
          'tasks': [{'id': 'a', 'duration': 2, 'demands': {'r': 1}, 'release': 9},
                    {'id': 'b', 'duration': 2, 'demands': {'r': 1}, 'predecessors': ['a']},
                    {'id': 'c', 'duration': 6, 'demands': {'r': 1}, 'deadline': 82},
                    {'id': 'd', 'duration': 1, 'plannedStart': 8, 'pinned': true}, {'id': 'e', 'duration': 1}]},
         'schedule': [{'task': 'a', 'start': 8, 'end': 11}, {'task': 'b', 'start': 9},
                      {'task': 'c', 'startAt': '2027-01-10T08:00'}, {'task': 'd', 'start': 9.5}]}
        """)
            .ok();

    assertThat(
            verdict
                .get("violations")
                .valueStream()
                .map(each -> each.get("rule").asString() + " " + each.get("pointer").asString()))
        .containsExactlyInAnyOrder(
            "RELEASE /schedule/0",
            "DURATION /schedule/0",
            "PRECEDENCE /schedule/1",
            "CAPACITY /schedule/1",
            "CALENDAR /schedule/2",
            "DEADLINE /schedule/2",
            "DOWNTIME /schedule/2",
            "PIN /schedule/3",
            "MISSING /schedule");
    assertThat(verdict.hasNonNull("objective")).isFalse();
  }

  @Test
  void faultsOfTheProblemAndTheScheduleComeAtOnce() {
    assertThat(
            post(
                    CHECK,
                    """
        {'problem': {'resources': [{'id': 'r', 'capacity': 1, 'downtime': [{'from': 5, 'to': 4}, {'toAt': '2027-01-08T08:00'}]}],
                     'tasks': [{'id': 'a', 'duration': 1, 'pinned': true}]},
         'schedule': [{'task': 'a'}, {'task': 'a', 'start': 1}, {'task': 'x', 'start': 1}]}
        """)
                .errors(422))
        .containsOnlyKeys(
            "/problem/resources/0/downtime/0/to",
            "/problem/resources/0/downtime/1/from",
            "/problem/resources/0/downtime/1/toAt",
            "/problem/tasks/0/pinned",
            "/schedule/0/start",
            "/schedule/1/task",
            "/schedule/2/task");
  }

  /** Solves, and makes sure that a check of the result's rows agrees. */
  private JsonNode solve(String fields) {
    JsonNode result = post(SOLVE, "{" + fields + "}").ok();
    JsonNode verdict =
        post(CHECK, "{'problem': {" + fields + "}, 'schedule': " + result.get("schedule") + "}")
            .ok();
    assertThat(verdict.get("violations")).isEmpty();
    assertThat(verdict.get("objective")).isEqualTo(result.get("objective"));
    return result;
  }

  private Map<String, String> conflict(String fields) {
    return remarks(post(SOLVE, "{" + fields + "}").ok().get("conflict"));
  }

  private static List<String> spans(JsonNode result) {
    return result
        .get("schedule")
        .valueStream()
        .map(row -> row.get("start") + "-" + row.get("end"))
        .toList();
  }
}
