package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Among schedules with the same objective, the result is the one that a planner would choose. */
class TiesTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";

  @Test
  void aHopelessOrderMakesNoOtherLate() {
    JsonNode result =
        solve(
            "{'id': 'm'}, {'id': 'n'}",
            order("old", "'machine': 'n', 'duration': 1", -500),
            order("long", "'machine': 'm', 'duration': 9", 12),
            order("short", "'machine': 'm', 'duration': 2", 13),
            order("rush", "'machine': 'm', 'duration': 1", 1));

    assertThat(result.get("summary").toString())
        .isEqualTo("{\"lateOrders\":1,\"totalTardiness\":501,\"setupTime\":0,\"moves\":0}");
    assertThat(result.has("moved")).isFalse();
  }

  @Test
  void onlyWhatMustMoveDoesAndIsListedWithBothPlaces() {
    JsonNode result =
        solve(
            "{'id': 'm', 'downtime': [{'from': 0, 'to': 90}]}, {'id': 'n'}",
            order(
                "hit",
                "'alternatives': [{'machine': 'm', 'duration': 3}, {'machine': 'n', 'duration': 4}], 'plannedStart': 5, 'plannedMachine': 'm'",
                50),
            order("first", "'machine': 'n', 'duration': 3, 'plannedStart': 2", 50),
            order("later", "'machine': 'n', 'duration': 3, 'plannedStart': 30", 50));

    assertThat(result.get("moved").toString().replace('"', '\''))
        .isEqualTo(
            "[{'order':'hit','operation':'1','plannedMachine':'m','plannedStart':5,'machine':'n','start':5}]");
  }

  @Test
  void unhurriedWorkRunsInCampaigns() {
    String[] orders =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    order(
                        "O" + i,
                        "'machine': 'm', 'duration': 1, 'family': '" + "ab".charAt(i % 2) + "'",
                        50 + i))
            .toArray(String[]::new);

    JsonNode result =
        solve(
            "{'id': 'm', 'setups': [{'from': 'a', 'to': 'b', 'duration': 3}, {'from': 'b', 'to': 'a', 'duration': 2}]}",
            orders);

    assertThat(result.at("/summary/setupTime").asDouble()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"EARLY, 0 2 0", "LATE, 15 17 16"})
  void thePlacementStartsWorkAtOnceOrJustInTime(String placement, String starts) {
    JsonNode result =
        post(
                SOLVE + "?placement=" + placement,
                """
                {'machines': [{'id': 'm'}, {'id': 'n'}, {'id': 'o'}], 'orders': [
                  {'id': 'A', 'due': 20, 'operations': [{'machine': 'm', 'duration': 2}, {'machine': 'n', 'duration': 3}]},
                  {'id': 'B', 'operations': [{'machine': 'o', 'duration': 4}]}]}""")
            .ok();

    assertThat(result.get("schedule").findValuesAsString("start"))
        .containsExactly(starts.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"MAX_PENALTY, true", "TOTAL_PENALTY, false"})
  void aWarningSaysWhenTheTotalWouldLeaveFarFewerOrdersLate(String objective, boolean warned) {
    Stream<String> small =
        IntStream.range(0, 6).mapToObj(i -> order("O" + i, "'machine': 'm', 'duration': 1", 7 + i));
    String orders =
        order("big", "'machine': 'm', 'duration': 30", 5)
            + ", "
            + small.collect(Collectors.joining(", "));

    JsonNode result =
        post(
                SOLVE,
                "{'objective': '%s', 'options': {'timeLimitSeconds': 60}, 'machines': [{'id': 'm'}], 'orders': [%s]}"
                    .formatted(objective, orders))
            .ok();

    assertThat(result.at("/summary/lateOrders").asInt()).isEqualTo(warned ? 7 : 1);
    assertThat(remarks(result.get("warnings")).containsKey("/objective")).isEqualTo(warned);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, 1e16, 1e30})
  void oneHugeRateHidesNoOther(double rate) {
    JsonNode result =
        post(
                SOLVE,
                """
                {'objective': 'TOTAL_PENALTY', 'machines': [{'id': 'm'}], 'orders': [
                  {'id': 'A', 'due': 20, 'earliness': {'rate': 1}, 'tardiness': {'rate': 5}, 'operations': [{'machine': 'm', 'duration': 2}]},
                  {'id': 'B', 'due': 20, 'earliness': {'rate': %s}, 'tardiness': {'rate': 4}, 'operations': [{'machine': 'm', 'duration': 3}]}]}"""
                    .formatted(rate))
            .ok();

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("objective").asDouble()).isEqualTo(3);
  }

  private JsonNode solve(String machines, String... orders) {
    return post(
            SOLVE,
            "{'machines': [%s], 'orders': [%s]}".formatted(machines, String.join(", ", orders)))
        .ok();
  }

  private static String order(String id, String operation, int due) {
    return "{'id': '%s', 'due': %d, 'operations': [{%s}]}".formatted(id, due, operation);
  }
}
