package dev.termin.web.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Under a timeline, neither the unit nor the start changes what fits. */
class ExactTimeTest extends ServiceTest {
  private static final String WEEK = "['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY']";

  /** The work is released at the opening, so the start may lie anywhere before it. */
  @ParameterizedTest
  @ValueSource(strings = {"job-shop", "projects"})
  void aChangeOfUnitOrOfStartChangesNoAnswer(String problem) {
    for (long seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<Object> first = null;
      for (Timeline.Unit unit : Timeline.Unit.values()) {
        Instant start =
            DatedRequests.OPENING.minusSeconds(first == null ? 0 : 10L * random.nextInt(500));
        ObjectNode request = request(problem, new DatedRequests(seed, unit, start, false));
        JsonNode result = solve(problem, request);

        List<Object> answer = answerOf(request, result, unit, start);
        first = first == null ? answer : first;
        assertThat(answer).as("%s", request).isEqualTo(first);
        assertPassesByItsDates(problem, request, result);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"job-shop", "projects"})
  void theFarthestDatesAndHugeRatesGetAnAnswerThatPassesTheCheck(String problem) {
    for (long seed = 0; seed < Long.getLong("wild", 30); seed++) {
      Timeline.Unit unit = List.of(Timeline.Unit.values()).get((int) seed % 4);
      ObjectNode request =
          request(problem, new DatedRequests(seed, unit, DatedRequests.OPENING, true));

      assertPassesByItsDates(problem, request, solve(problem, request));
    }
  }

  @Test
  void thirdsOfAnHourFillAShift() {
    JsonNode result =
        post(
                "/api/v1/job-shop/solve",
                """
                {'timeline': {'start': '2027-01-08T07:20', 'zone': 'UTC', 'unit': 'HOURS'},
                 'calendars': [{'id': 'day', 'shifts': [{'days': %s, 'from': '09:00', 'to': '11:00'}]}],
                 'machines': [{'id': 'm', 'calendar': 'day'}],
                 'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 0.16666666666666666},
                   {'machine': 'm', 'duration': 0.8333333333333334}, {'machine': 'm', 'duration': 1}]}]}"""
                    .formatted(WEEK))
            .ok();

    assertThat(result.get("makespanAt").asString()).isEqualTo("2027-01-08T11:00:00Z");
    assertThat(result.get("timeStep").asDouble()).isEqualTo(1.0 / 60);
    assertThat(result.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      delimiter = '|',
      value = {
        "| 2027-01-14T16:00:00Z | true",
        ", 'workdayHours': 8 | 2027-01-06T16:00:00Z | false"
      })
  void daysOfWorkAreWorkdaysOrDrawAWarning(String hours, String end, boolean warned) {
    JsonNode result =
        post(
                "/api/v1/projects/solve",
                """
                {'timeline': {'start': '2027-01-04T08:00', 'zone': 'UTC', 'unit': 'DAYS' %s},
                 'calendar': {'shifts': [{'days': %s, 'from': '08:00', 'to': '16:00'}]},
                 'tasks': [{'id': 'A', 'duration': 3}]}"""
                    .formatted(hours == null ? "" : hours, WEEK))
            .ok();

    assertThat(result.at("/schedule/0/endAt").asString()).isEqualTo(end);
    assertThat(result.get("warnings").toString().contains("workdayHours")).isEqualTo(warned);
  }

  @Test
  void aWorkdayHasAtMost24Hours() {
    assertThat(
            post(
                    "/api/v1/projects/solve",
                    """
                    {'timeline': {'start': '2027-01-04', 'zone': 'UTC', 'unit': 'DAYS', 'workdayHours': 25},
                     'tasks': [{'id': 'A', 'duration': 3}]}""")
                .errors(422))
        .containsOnlyKeys("/timeline/workdayHours");
  }

  @ParameterizedTest
  @CsvSource({"START_OF_DAY, 6", "END_OF_DAY, 0"})
  void aDueDateWithoutATimeIsTheStartOrTheEndOfItsDay(String meaning, double tardiness) {
    JsonNode result =
        post(
                "/api/v1/job-shop/solve",
                """
                {'timeline': {'start': '2027-01-04', 'zone': 'UTC', 'unit': 'HOURS', 'dateOnlyDue': '%s'},
                 'machines': [{'id': 'm'}],
                 'orders': [{'id': 'A', 'dueAt': '2027-01-05', 'operations': [{'machine': 'm', 'duration': 30}]}]}"""
                    .formatted(meaning))
            .ok();

    assertThat(result.get("objective").asDouble()).isEqualTo(tardiness);
    assertThat(result.get("warnings")).isEmpty();
  }

  private static ObjectNode request(String problem, DatedRequests writer) {
    return problem.equals("projects") ? writer.project() : writer.shop();
  }

  private JsonNode solve(String problem, JsonNode request) {
    Answer answer = send(problem + "/solve", request);
    assertThat(answer.status()).as("%s for %s", answer.text(), request).isEqualTo(200);
    return answer.json();
  }

  private Answer send(String route, JsonNode body) {
    return post(
        "/api/v1/" + route, "application/json", body.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The status, the objective and the ties, in milliseconds and from the epoch. */
  private static List<Object> answerOf(
      JsonNode request, JsonNode result, Timeline.Unit unit, Instant start) {
    if (!result.has("schedule")) {
      return List.of(result.get("status").asString());
    }
    boolean isMoment = request.path("objective").asString("MAKESPAN").equals("MAKESPAN");
    ToLongFunction<String> millis = field -> Math.round(result.at(field).asDouble(0) * unit.millis);
    return List.of(
        result.get("status").asString(),
        millis.applyAsLong("/objective") + (isMoment ? start.toEpochMilli() : 0),
        millis.applyAsLong("/totalPenalty"),
        result.at("/summary/moves").asInt(),
        millis.applyAsLong("/summary/setupTime"));
  }

  private void assertPassesByItsDates(String problem, JsonNode request, JsonNode result) {
    // A time past the year 9999 has no date.
    if (!result.has("schedule")
        || !result.get("schedule").valueStream().allMatch(row -> row.has("endAt"))) {
      return;
    }
    ObjectNode check = JsonMapper.shared().createObjectNode().set("problem", request);
    ArrayNode rows = check.putArray("schedule");
    for (JsonNode row : result.get("schedule")) {
      rows.add(
          ((ObjectNode) row.deepCopy())
              .retain("task", "order", "operation", "machine", "startAt", "endAt"));
    }

    JsonNode verdict = send(problem + "/check", check).ok();

    assertThat(verdict.get("violations")).as("%s", check).isEmpty();
    assertThat(verdict.get("objective")).isEqualTo(result.get("objective"));
  }
}
