package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Progress, the frozen zone and the explanations of a shop, over HTTP. */
class ReplanningTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";

  /** Time 0 is a Monday at 08:00. */
  private static final String WEEK =
      """
    'timeline': {'start': '2027-03-08T08:00', 'zone': 'Europe/Warsaw', 'unit': 'HOURS'},
    'calendars': [{'id': 'day', 'holidays': ['2027-03-04'],
      'shifts': [{'days': ['MONDAY', 'TUESDAY', 'THURSDAY', 'FRIDAY'], 'from': '08:00', 'to': '16:00'}]}],
    """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    'actualStartAt': '2027-03-05T10:00'                                    | 2027-03-08T12:00 | 2027-03-08T14:00
    'actualStartAt': '2027-03-04T10:00'                                    | 2027-03-08T10:00 | 2027-03-08T12:00
    'actualStartAt': '2027-03-05T10:00', 'remaining': 9                    | 2027-03-09T10:00 | 2027-03-09T12:00
    'actualStartAt': '2027-03-01T10:00'                                    | 2027-03-08T09:00 | 2027-03-08T11:00
    'actualStartAt': '2027-03-04T03:00', 'actualEndAt': '2027-03-06T23:00' | 2027-03-06T23:00 | 2027-03-08T11:00
    """)
  void workGoesOnFromItsReport(String report, String end, String orderEnd) {
    JsonNode result =
        solveAndCheck(
            """
    {%s 'now': 1, 'machines': [{'id': 'saw', 'calendar': 'day'}],
     'orders': [{'id': 'A', 'operations': [{'machine': 'saw', 'duration': 10, %s}, {'machine': 'saw', 'duration': 2}]}]}
    """
                .formatted(WEEK, report));
    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.at("/schedule/0/endAt").asString()).startsWith(end);
    assertThat(result.get("makespanAt").asString()).startsWith(orderEnd);
  }

  @Test
  void twoJobsAtOnceAreFactsAndTheLaterSetsTheFamily() {
    JsonNode result =
        solveAndCheck(
            """
    {'now': 5, 'machines': [{'id': 'm', 'defaultSetup': 3}], 'orders': [
      {'id': 'A', 'operations': [{'machine': 'm', 'duration': 9, 'family': 'red', 'actualStart': 1}]},
      {'id': 'B', 'operations': [{'machine': 'm', 'duration': 9, 'family': 'blue', 'actualStart': 2, 'remaining': 1}]},
      {'id': 'C', 'operations': [{'machine': 'm', 'duration': 1, 'family': 'blue'}]},
      {'id': 'D', 'operations': [{'machine': 'm', 'duration': 1, 'family': 'red'}]}]}
    """);
    assertThat(result.get("schedule").valueStream().map(row -> row.get("end").asInt()))
        .containsExactly(10, 6, 15, 11);
    assertThat(result.at("/summary/setupTime").asInt()).isEqualTo(3);
  }

  @Test
  void whatFollowsWorkDoneOutOfSequenceWaitsForTheSkippedStep() {
    JsonNode result =
        solveAndCheck(
            """
    {'machines': [{'id': 'm'}, {'id': 'n'}], 'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 4},
      {'machine': 'm', 'duration': 2, 'plannedMachine': 'n', 'actualStart': -5, 'actualEnd': -1}, {'machine': 'n', 'duration': 1}]}]}
    """);
    assertThat(result.get("schedule").valueStream().map(row -> row.get("start").asInt()))
        .containsExactly(0, -5, 4);
    assertThat(result.at("/schedule/1/machine").asString()).isEqualTo("n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    'frozenUntil': 5, | 'plannedStart': 4                 | frozen at 4
    ""                | 'plannedStart': 4, 'pinned': true | pinned at 4
    ""                | 'deadline': 7                     | deadline of 7
    """)
  void aLimitThatAnOverrunMakesImpossibleGivesWayWithAWarning(
      String top, String limit, String says) {
    JsonNode result = post(SOLVE, overrun(top, limit)).ok();
    assertThat(result.at("/schedule/1/start").asInt()).isEqualTo(8);
    assertThat(remarks(result.get("warnings")).get("/orders/1/operations/0")).contains(says);
  }

  @Test
  void aDeadlineThatNoFactIsToBlameForStaysInfeasible() {
    JsonNode result = post(SOLVE, overrun("", "'deadline': 3")).ok();
    assertThat(result.get("status").asString()).isEqualTo("INFEASIBLE");
    assertThat(remarks(result.get("conflict")))
        .containsOnlyKeys("/orders/1/operations/0/deadline", "/now");
  }

  @Test
  void aLateOrderSaysWhatItWaitedFor() {
    JsonNode result =
        post(
                SOLVE,
                """
    {%s 'machines': [{'id': 'saw', 'calendar': 'day', 'defaultSetup': 1}, {'id': 'bench'}], 'resources': [{'id': 'jig'}],
     'materials': [{'id': 'bar', 'arrivals': [{'time': 2, 'amount': 1}]}], 'orders': [
      {'id': 'A', 'due': 5, 'operations': [{'id': 'cut', 'machine': 'saw', 'duration': 3, 'family': 'x', 'consumes': {'bar': 1}, 'waitAfter': 1},
                                           {'id': 'fit', 'machine': 'bench', 'duration': 1, 'demands': {'jig': 1}}]},
      {'id': 'B', 'operations': [{'machine': 'saw', 'duration': 6, 'plannedStart': 0, 'pinned': true}]},
      {'id': 'C', 'operations': [{'duration': 30, 'demands': {'jig': 1}, 'plannedStart': 0, 'pinned': true}]}]}
    """
                    .formatted(WEEK))
            .ok();
    assertThat(
            result
                .at("/delays/0/waits")
                .valueStream()
                .map(
                    it ->
                        Stream.of("/operation", "/cause", "/id", "/duration", "/behind/order")
                            .map(field -> it.at(field).asString(""))
                            .collect(Collectors.joining(" "))
                            .strip()))
        .containsExactly(
            "cut MATERIAL bar 2",
            "cut MACHINE saw 4 B",
            "cut SETUP saw 1",
            "cut NON_WORKING saw 16",
            "fit LINK A 1 A",
            "fit RESOURCE jig 3 C");
    assertThat(result.get("bottlenecks").valueStream().map(it -> it.get("id").asString()))
        .containsExactly("saw", "jig", "bar");
  }

  @Test
  void faultyReportsArePointedAt() {
    assertThat(
            post(
                    SOLVE,
                    """
    {'machines': [{'id': 'm'}], 'orders': [{'id': 'A', 'operations': [
      {'machine': 'm', 'duration': 1, 'remaining': 1}, {'machine': 'm', 'duration': 1, 'actualStart': 0, 'actualEnd': -1},
      {'machine': 'm', 'duration': 1, 'actualStart': 0, 'remaining': -1}]}]}
    """)
                .errors(422))
        .containsOnlyKeys(
            "/orders/0/operations/0/remaining",
            "/orders/0/operations/1/actualEnd",
            "/orders/0/operations/2/remaining");
  }

  @Test
  void aCheckHoldsAScheduleToTheProgress() {
    JsonNode verdict =
        post(
                "/api/v1/job-shop/check",
                """
    {'problem': %s, 'schedule': [{'order': 'A', 'start': 1}, {'order': 'B', 'start': 1}]}
    """
                    .formatted(overrun("'frozenUntil': 20,", "'plannedStart': 9")))
            .ok();
    assertThat(verdict.get("violations").valueStream().map(it -> it.get("rule").asString()))
        .containsExactlyInAnyOrder("PIN", "NOW", "FROZEN", "MACHINE_OVERLAP");
  }

  private static String overrun(String top, String limit) {
    return """
    {%s 'now': 2, 'machines': [{'id': 'm'}], 'orders': [
      {'id': 'A', 'operations': [{'machine': 'm', 'duration': 4, 'actualStart': 0, 'remaining': 6}]},
      {'id': 'B', 'operations': [{'machine': 'm', 'duration': 2, %s}]}]}
    """
        .formatted(top, limit);
  }

  private JsonNode solveAndCheck(String request) {
    JsonNode result = post(SOLVE, request).ok();
    JsonNode verdict =
        post(
                "/api/v1/job-shop/check",
                "{'problem': %s, 'schedule': %s}".formatted(request, result.get("schedule")))
            .ok();
    assertThat(verdict.get("violations")).isEmpty();
    return result;
  }
}
