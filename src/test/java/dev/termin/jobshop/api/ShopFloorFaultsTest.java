package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopFloorFaultsTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";
  private static final String PLAIN = "'machine': 'm', 'duration': 3";
  private static final String CHOICE =
      "'alternatives': [{'machine': 'm', 'duration': 3}, {'machine': 'n', 'duration': 2}]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      PLAIN, 'pinned': true                       | plannedStart   | required for pinned
      PLAIN, 'pinned': true, 'plannedStart': -1   | plannedStart   | its actualStart
      PLAIN, 'plannedStart': 0, 'plannedMachine': 'n' | plannedMachine | not among
      PLAIN, 'plannedStartAt': '2027-01-04T06:00' | plannedStartAt | timeline
      CHOICE, 'pinned': true, 'plannedStart': 0   | plannedMachine | choice
      CHOICE, 'duration': 1                       | alternatives   | in place of
      'alternatives': []                          | alternatives   | at least one
      'alternatives': [{'machine': 'x', 'duration': 1}] | alternatives/0/machine | Unknown machine
      'alternatives': [{'machine': 'm', 'duration': 1}, {'id': '1', 'machine': 'm', 'duration': 2}] | alternatives/1/id | Duplicate
      'alternatives': [{'machine': 'm', 'duration': 1}, {'machine': 'n', 'duration': 0}] | alternatives/1/duration | above 0
      """)
  void refusesAnOperationWith(String fields, String pointer, String words) {
    assertOnly(errorsOf(shop("", fields, "")), "/orders/0/operations/0/" + pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'calendar': 'days'                   | calendar      | Unknown calendar
      'downtime': [{'from': 5, 'to': 4}]   | downtime/0/to | ends before it begins
      'downtime': [{'from': 5}]            | downtime/0/to | required
      'setups': [{'from': 'a', 'duration': 1}] | setups/0/to | required
      'setups': [{'from': 'a', 'to': 'b', 'duration': -1}] | setups/0/duration | at least 0
      'setups': [{'from': 'a', 'to': 'b', 'duration': 1}, {'from': 'a', 'to': 'b', 'duration': 2}] | setups/1 | /machines/0/setups/0
      """)
  void refusesAMachineWith(String fields, String pointer, String words) {
    assertOnly(errorsOf(shop(", " + fields, PLAIN, "")), "/machines/0/" + pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'objective': 'TOTAL_PENALTY', 'timeStep': 0 | /timeStep | continuous
      'calendars': [{'id': 'c', 'shifts': [{'days': ['MONDAY'], 'from': '06:00', 'to': '14:00'}]}] | /calendars/0 | timeline
      """)
  void refusesAShopWith(String fields, String pointer, String words) {
    assertOnly(errorsOf(shop("", PLAIN, ", " + fields)), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'setups': [{'from': 'white', 'to': 'whyte', 'duration': 1}] | PLAIN, 'family': 'white' | /machines/0/setups/0/to | Did you mean 'white'
      'downtime': [{'from': 0, 'to': 2}] | PLAIN, 'plannedStart': 1  | /orders/0/operations/0 | some work must move
      'downtime': [{'from': 0, 'to': 2}] | PLAIN, 'plannedStart': -4 | /orders/0/operations/0 | cannot start before 0
      'downtime': [] | PLAIN, 'plannedStart': -4    | /orders/0/operations/0 | cannot start before 0
      'downtime': [] | CHOICE, 'plannedStart': 0    | /orders/0/operations/0/plannedMachine | first alternative
      'downtime': [] | PLAIN, 'plannedMachine': 'm' | /orders/0/operations/0/plannedMachine | ignored
      """)
  void warnsOfASlip(String machine, String operation, String pointer, String words) {
    assertOnly(
        remarks(post(SOLVE, shop(", " + machine, operation, "")).ok().get("warnings")),
        pointer,
        words);
  }

  @Test
  void comparesNoTimeWithADateThatItCannotRead() {
    String request =
        shop(
            ", 'downtime': [{'fromAt': 'soon', 'to': -1}]",
            "PLAIN, 'dueFrom': 3, 'dueAt': 'soon'",
            ", 'timeline': {'start': '2027-01-04T06:00', 'zone': 'UTC', 'unit': 'HOURS'}");

    assertThat(errorsOf(request))
        .containsOnlyKeys("/machines/0/downtime/0/fromAt", "/orders/0/operations/0/dueAt");
  }

  /** Generated clients send an empty list for one that was never set. */
  @Test
  void noAlternativesBesideAMachineAreNoFault() {
    assertThat(
            post(SOLVE, shop("", "PLAIN, 'alternatives': []", ""))
                .ok()
                .at("/schedule/0/machine")
                .asString())
        .isEqualTo("m");
  }

  private Map<String, String> errorsOf(String request) {
    return post(SOLVE, request).errors(422);
  }

  private static void assertOnly(Map<String, String> remarks, String pointer, String words) {
    assertThat(remarks).containsOnlyKeys(pointer);
    assertThat(remarks.get(pointer)).contains(words);
  }

  private static String shop(String machine, String operation, String rest) {
    return "{'machines': [{'id': 'm'%s}, {'id': 'n'}], 'orders': [{'id': 'A', 'operations': [{%s}]}]%s}"
        .formatted(machine, operation.replace("PLAIN", PLAIN).replace("CHOICE", CHOICE), rest);
  }
}
