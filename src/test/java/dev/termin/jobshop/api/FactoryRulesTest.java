package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Crews, lots, links, materials and costs of a shop, over HTTP. */
class FactoryRulesTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";
  private static final String DAYS =
      """
      'timeline': {'start': '2027-01-08T08:00', 'zone': 'Europe/Warsaw', 'unit': 'HOURS'},
      'calendars': [{'id': 'day', 'shifts': [{'days': ['MONDAY', 'FRIDAY'], 'from': '08:00', 'to': '16:00'}] %s}],
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      , 'capacity': 2          | 'duration': 4                            | 'duration': 4                           | 4
      , 'efficiency': 2        | 'duration': 4                            | 'duration': 6                           | 5
      , 'defaultSetup': 3      | 'duration': 4, 'family': 'x'             | 'duration': 4                           | 11
      , 'capacity': 2          | 'duration': 4, 'demands': {'jig': 1}     | 'duration': 3, 'demands': {'jig': 1}    | 7
      , 'capacity': 2          | 'duration': 4, 'produces': {'bar': 1}    | 'duration': 3, 'consumes': {'bar': 2}   | 7
      , 'capacity': 2          | 'duration': 1                            | 'duration': 3, 'consumes': {'bar': 3}   | 23
      """)
  void provesTheMakespanOfTwoOrders(String machine, String first, String second, double makespan) {
    JsonNode result =
        solveAndCheck(
            """
        {'machines': [{'id': 'm' %s}], 'resources': [{'id': 'jig'}],
         'materials': [{'id': 'bar', 'stock': 1, 'arrivals': [{'time': 20, 'amount': 5}]}],
         'orders': [{'id': 'A', 'operations': [{'machine': 'm', %s}]}, {'id': 'B', 'operations': [{'machine': 'm', %s}]}]}
        """
                .formatted(machine, first, second));

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("objective").asDouble()).isEqualTo(makespan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'durationPerUnit': 1                                        | 'durationPerUnit': 2   | 30
      'durationPerUnit': 1, 'transferQuantity': 2                 | 'durationPerUnit': 2   | 22
      'durationPerUnit': 2, 'transferQuantity': 2                 | 'durationPerUnit': 1   | 22
      'duration': 5, 'durationPerUnit': 1, 'transferQuantity': 2, 'waitAfter': 3 | 'durationPerUnit': 2 | 30
      'duration': 1, 'waitAfter': 4                               | 'duration': 1          | 6
      """)
  void provesTheMakespanOfALot(String first, String second, double makespan) {
    JsonNode result = solveAndCheck(lot(first, second));

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("objective").asDouble()).isEqualTo(makespan);
  }

  @Test
  void aMaximumWaitHoldsTheFirstStepBackOverAWeekend() {
    JsonNode result =
        solveAndCheck(
            "{"
                + DAYS.formatted("")
                + """
        'machines': [{'id': 'm', 'calendar': 'day'}], 'orders': [{'id': 'A', 'releaseAt': '2027-01-08T14:00',
          'operations': [{'machine': 'm', 'duration': 2, 'maxWaitAfter': 1}, {'machine': 'm', 'duration': 1}]}]}""");

    assertThat(result.at("/schedule/0/startAt").asString()).startsWith("2027-01-08T15:00");
    assertThat(result.at("/schedule/1/startAt").asString()).startsWith("2027-01-11T09:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      , 'exceptions': [{'date': '2027-01-09', 'shifts': [{'from': '10:00', 'to': '12:00'}]}] | 2027-01-09T12:00
      , 'exceptions': [{'date': '2027-01-08', 'shifts': []}]                                 | 2027-01-15T10:00
      , 'zone': 'Europe/London'                                                              | 2027-01-11T11:00
      """)
  void workFollowsItsOperatorsCalendar(String calendar, String end) {
    JsonNode result =
        solveAndCheck(
            "{"
                + DAYS.formatted(calendar)
                + """
        'machines': [{'id': 'm'}], 'resources': [{'id': 'ann', 'calendar': 'day'}],
        'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 10, 'demands': {'ann': 1}}]}]}""");

    assertThat(result.get("makespanAt").asString()).startsWith(end);
    assertThat(result.at("/schedule/0/pieces")).hasSize(2);
  }

  @Test
  void theTotalCostTradesLatenessAgainstADearerChoice() {
    String request =
        """
        {'objective': 'TOTAL_COST', 'machines': [{'id': 'm'}], 'orders': [{'id': 'A', 'due': 2, 'flowRate': 0.5,
          'operations': [{'alternatives': [{'machine': 'm', 'duration': 6}, {'id': 'outside', 'duration': 2, 'cost': %s}]}]}]}""";

    JsonNode cheap = solveAndCheck(request.formatted(5));

    assertThat(cheap.at("/schedule/0/alternative").asString()).isEqualTo("outside");
    assertThat(cheap.at("/schedule/0").has("machine")).isFalse();
    assertThat(cheap.get("costs").toString())
        .isEqualTo("{\"choices\":5,\"setups\":0,\"flow\":1,\"moves\":0,\"total\":6}");
    assertThat(solveAndCheck(request.formatted(7)).get("objective").asDouble()).isEqualTo(7);
  }

  @Test
  void aPlanThatNamesNoUnitsStaysAsItIs() {
    JsonNode result =
        solveAndCheck(
            """
        {'machines': [{'id': 'm', 'capacity': 2}], 'orders': [
          {'id': 'A', 'operations': [{'machine': 'm', 'duration': 4, 'plannedStart': 0, 'pinned': true}]},
          {'id': 'B', 'operations': [{'machine': 'm', 'duration': 3, 'plannedStart': 1}]},
          {'id': 'C', 'operations': [{'machine': 'm', 'duration': 1, 'plannedStart': 0, 'plannedUnit': 1}]}]}""");

    assertThat(result.get("moved")).isEmpty();
    assertThat(result.get("warnings")).isEmpty();
    assertThat(result.get("schedule").findValuesAsString("unit")).containsExactly("2", "1", "1");
  }

  @Test
  void likeOrdersAreProvedByTheirBoundAlone() {
    String orders =
        IntStream.range(0, 12)
            .mapToObj(
                it ->
                    "{'id': '"
                        + it
                        + "', 'due': 0, 'operations': [{'machine': 'm', 'duration': 1}]}")
            .collect(Collectors.joining(","));

    JsonNode result =
        post(
                SOLVE + "?method=LOCAL_SEARCH&threads=1&workLimit=1000000",
                "{'objective': 'TOTAL_PENALTY', 'machines': [{'id': 'm'}], 'orders': ["
                    + orders
                    + "]}")
            .ok();

    assertThat(result.get("lowerBound").asDouble()).isEqualTo(78);
  }

  @Test
  void warnsOfAGapInTheSetups() {
    JsonNode result =
        solveAndCheck(
            """
        {'machines': [{'id': 'm', 'initialFamily': 'dark', 'setups': [{'from': 'dark', 'to': 'light', 'duration': 50}]}], 'orders': [
          {'id': 'A', 'operations': [{'machine': 'm', 'duration': 4, 'family': 'light'}]},
          {'id': 'B', 'operations': [{'machine': 'm', 'duration': 1}]}]}""");

    assertThat(remarks(result.get("warnings")).get("/machines/0/setups"))
        .contains("from 'dark' to no family", "defaultSetup");
  }

  @Test
  void aConflictNamesTheWaitAndTheMaterial() {
    JsonNode result =
        post(
                SOLVE,
                """
        {'machines': [{'id': 'm'}], 'materials': [{'id': 'glue', 'arrivals': [{'time': 9, 'amount': 1.5}]}],
         'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 2, 'deadline': 3, 'maxWaitAfter': 1},
           {'alternatives': [{'duration': 1, 'consumes': {'glue': 0.5}}]}]}]}""")
            .ok();

    assertThat(remarks(result.get("conflict")))
        .containsOnly(
            Map.entry("/orders/0/operations/0/deadline", "Order 'A' operation '1' must end by 3."),
            Map.entry(
                "/orders/0/operations/0/maxWaitAfter",
                "Order 'A' operation '2' must start no later than 1 after order 'A' operation '1' ends."),
            Map.entry(
                "/orders/0/operations/1/alternatives/0/consumes/glue",
                "Order 'A' operation '2' consumes 0.5 of material 'glue'."),
            Map.entry(
                "/materials/0",
                "The stock is 0 of material 'glue', and 1.5 more have arrived by 9."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'durationPerUnit': 1, 'transferQuantity': 2 | 'durationPerUnit': 1                  | 1  | TRANSFER | first batch
      'duration': 1, 'maxWaitAfter': 2            | 'duration': 1                         | 4  | MAX_LAG  | no later than 2 after
      'duration': 1, 'waitAfter': 2               | 'duration': 1                         | 2  | ROUTE    | wait until 2 after
      'duration': 1                               | 'duration': 1, 'consumes': {'bar': 2} | 1  | MATERIAL | only 1 of material 'bar'
      'duration': 1                               | 'duration': 1, 'demands': {'jig': 2}  | 1  | CAPACITY | only 1 of resource 'jig'
      """)
  void aCheckNamesTheBrokenRule(String first, String second, int start, String rule, String words) {
    JsonNode violations =
        post(
                "/api/v1/job-shop/check",
                "{'problem': %s, 'schedule': [{'order': 'A', 'operation': '1', 'start': 0}, {'order': 'A', 'operation': '2', 'start': %d}]}"
                    .formatted(lot(first, second), start))
            .ok()
            .get("violations");

    assertThat(violations.findValuesAsString("rule")).containsExactly(rule);
    assertThat(remarks(violations).get("/schedule/1")).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'duration': 1, 'demands': {'jog': 1}             | 'duration': 1                 | 0/demands/jog      | Did you mean 'jig'
      'duration': 1, 'produces': {'rod': 1}            | 'duration': 1                 | 0/produces/rod     | Unknown material
      'duration': 1, 'calendar': 'night'               | 'duration': 1                 | 0/calendar         | Unknown calendar
      'durationPerUnit': 1, 'transferQuantity': 2      | 'duration': 1                 | 0/transferQuantity | operations/1 lacks one
      'durationPerUnit': 1, 'transferQuantity': 0      | 'durationPerUnit': 1          | 0/transferQuantity | above 0
      'durationPerUnit': -1                            | 'duration': 1                 | 0/durationPerUnit  | at least 0
      'duration': 1, 'waitAfter': 3, 'maxWaitAfter': 2 | 'duration': 1                 | 0/maxWaitAfter     | below waitAfter
      'duration': 1, 'after': ['2']                    | 'duration': 1                 | 0/after            | Closes a cycle
      'duration': 1, 'after': ['2']                    | 'duration': 1, 'after': []    | 1/after            | come after all others
      'duration': 1                                    | 'duration': 1, 'after': ['7'] | 1/after/0          | Unknown operation
      'duration': 1, 'plannedStart': 0, 'plannedUnit': 2 | 'duration': 1               | 0/plannedUnit      | its capacity
      """)
  void refusesOperationsWith(String first, String second, String pointer, String words) {
    Map<String, String> errors = post(SOLVE, lot(first, second)).errors(422);

    assertThat(errors).containsOnlyKeys("/orders/0/operations/" + pointer);
    assertThat(errors.values().iterator().next()).contains(words);
  }

  @Test
  void aTableMustStillNameEachMachine() {
    byte[] table = "order,machine,duration\nA,saw,1\nB,,2\n".getBytes(StandardCharsets.UTF_8);

    assertThat(post(SOLVE, "text/csv", table).errors(422).get("/orders/1/operations/0/machine"))
        .contains("required");
  }

  @Test
  void aQuoteWaitsForACrewAndADeliveryOrMovesWhatHasThem() {
    String request =
        """
        {'mode': '%s', 'shop': {'machines': [{'id': 'm'}, {'id': 'n'}], 'resources': [{'id': 'ann'}],
          'materials': [{'id': 'bar', 'stock': 1, 'arrivals': [{'time': 7, 'amount': 1}]}],
          'orders': [{'id': 'A', 'due': 20, 'operations': [{'machine': 'm', 'duration': 5, 'plannedStart': 0, 'demands': {'ann': 1}, 'consumes': {'bar': 1}}]}]},
         'enquiry': {'id': 'E', %s 'operations': [{'machine': 'n', 'duration': 1, 'demands': {'ann': 1}, 'maxWaitAfter': 0}, {'duration': 1, 'consumes': {'bar': 1}}]}}""";

    JsonNode kept = post("/api/v1/quotes/solve", request.formatted("KEEP_PLAN", "")).ok();
    JsonNode moved = post("/api/v1/quotes/solve", request.formatted("RESEQUENCE", "")).ok();
    JsonNode refused =
        post("/api/v1/quotes/solve", request.formatted("KEEP_PLAN", "'deadline': 4,")).ok();

    assertThat(List.of(kept, moved))
        .allMatch(result -> result.get("status").asString().equals("OPTIMAL"));
    assertThat(kept.get("promise").asDouble()).isEqualTo(8);
    assertThat(kept.get("moved")).isEmpty();
    assertThat(moved.get("promise").asDouble()).isEqualTo(2);
    assertThat(remarks(refused.get("conflict")))
        .containsKeys("/enquiry/deadline", "/shop/orders/0/operations/0/plannedStart");
  }

  @Test
  void theChartShowsUnitsWorkWithoutAMachineResourcesAndStock() {
    String request =
        """
        {'machines': [{'id': 'm', 'capacity': 2}], 'resources': [{'id': '<jig>'}], 'materials': [{'id': '<bar>', 'stock': 3}],
         'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 2, 'demands': {'<jig>': 1}}, {'duration': 1, 'consumes': {'<bar>': 1}}]}]}""";

    Answer chart =
        send(
            to(SOLVE)
                .header("Accept", "image/svg+xml")
                .POST(HttpRequest.BodyPublishers.ofString(request.replace('\'', '"'))));

    assertThat(chart.text())
        .contains(
            "m · 2",
            "No machine",
            "data-resource=\"&lt;jig&gt;\"",
            "data-material=\"&lt;bar&gt;\"",
            "At most 3 in stock");
  }

  private static String lot(String first, String second) {
    return """
        {'machines': [{'id': 'm'}, {'id': 'n'}], 'resources': [{'id': 'jig'}], 'materials': [{'id': 'bar', 'stock': 1}],
         'orders': [{'id': 'A', 'quantity': 10, 'operations': [{'machine': 'm', %s}, {'machine': 'n', %s}]}]}"""
        .formatted(first, second);
  }

  private JsonNode solveAndCheck(String request) {
    JsonNode result = post(SOLVE, request).ok();
    JsonNode verdict =
        post(
                "/api/v1/job-shop/check",
                "{'problem': %s, 'schedule': %s}".formatted(request, result.get("schedule")))
            .ok();
    assertThat(verdict.get("violations")).isEmpty();
    assertThat(verdict.get("objective")).isEqualTo(result.get("objective"));
    return result;
  }
}
