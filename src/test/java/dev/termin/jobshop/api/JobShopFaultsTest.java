package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobShopFaultsTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'release': 1e14                                         | release    | at most 10000000000000
      'dueFrom': 3                                            | due        | Is required with
      'due': 2, 'dueFrom': 3                                  | dueFrom    | not be after due
      'due': 2, 'baseCost': -1                                | baseCost   | at least 0
      'due': 2, 'tardiness': {'rate': -1}                     | tardiness/rate     | at least 0
      'due': 2, 'tardiness': {'exponent': 0}                  | tardiness/exponent | above 0
      'due': 2, 'tardiness': {'rate': 1, 'exponent': 900}     | tardiness  | Grows past
      'due': 2, 'earliness': {'points': [{'x': 1}]}           | earliness/points/0/cost | required
      'due': 2, 'earliness': {'points': [{'x': 0, 'cost': 1}]} | earliness/points/0/x   | above 0
      'due': 2, 'earliness': {'points': [{'x': 1e-300, 'cost': 1}]} | earliness/points/0 | too steep
      'due': 2, 'earliness': {'points': [{'x': 1, 'cost': 5}, {'x': 2, 'cost': 4}]} | earliness/points/1/cost | never falls
      'due': 2, 'earliness': {'rate': 1, 'points': [{'x': 1, 'cost': 5}]} | earliness | not both
      """)
  void refusesAnOrderWith(String fields, String pointer, String words) {
    assertOnlyFault(
        "{'machines': [{'id': 'm'}], 'orders': [{'id': 'A', "
            + fields
            + ", 'operations': [{'machine': 'm', 'duration': 3}]}]}",
        "/orders/0/" + pointer,
        words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'objective': 'MAX_LATENESS' | /objective | needs
      'timeStep': -1              | /timeStep  | at least 0
      'timeStep': 1e-12           | /timeStep  | too many decimals
      'precedences': [{'before': {'order': 'A'}}] | /precedences/0/after | required
      'precedences': [{'before': {'order': 'C'}, 'after': {'order': 'B'}}] | /precedences/0/before/order | Known: 'A', 'B'
      'precedences': [{'before': {'order': 'A', 'operation': '3'}, 'after': {'order': 'B'}}] | /precedences/0/before/operation | Unknown operation
      'precedences': [{'before': {'order': 'A'}, 'after': {'order': 'B'}, 'lag': -1, 'maxLag': -2}] | /precedences/0/maxLag | below lag
      'precedences': [{'before': {'order': 'B'}, 'after': {'order': 'B'}}] | /precedences/0 | cycle
      'precedences': [{'before': {'order': 'A'}, 'after': {'order': 'B'}}, {'before': {'order': 'B'}, 'after': {'order': 'A'}}] | /precedences/1 | order 'A' operation '2' → order 'B' operation '1'
      """)
  void refusesAShopWith(String fields, String pointer, String words) {
    assertOnlyFault(shop("", ", " + fields), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      A1       | ""  | lacks order 'A' operation '2'
      A2 A1    | ""  | cycle
      A1 A2 A1 | /2  | second time
      A1 A2 B1 | /2  | another machine
      """)
  void refusesTheSequence(String listed, String pointer, String words) {
    String sequence =
        listed.replaceAll("(\\w)(\\d)", "{'order':'$1','operation':'$2'}").replace(' ', ',');
    assertOnlyFault(shop(sequence, ""), "/machines/0/sequence" + pointer, words);
  }

  @Test
  void refusesRepeatedIdsEmptyRoutesAndTwoTargetsForOneOperation() {
    assertThat(
            post(
                    SOLVE,
                    """
        {'machines': [{'id': 'm'}, {'id': 'm'}, {'id': ' '}],
         'orders': [{'id': 'A', 'operations': []},
                    {'id': 'A', 'due': 1, 'operations': [{'id': '2', 'machine': 'm', 'duration': -1}, {'machine': 'm', 'duration': 1, 'due': 2}]}]}""")
                .errors(422))
        .containsOnlyKeys(
            "/machines/1/id",
            "/machines/2/id",
            "/orders/0/operations",
            "/orders/1/id",
            "/orders/1/operations/0/duration",
            "/orders/1/operations/1/id",
            "/orders/1/operations/1/due");
  }

  @Test
  void refusesTimesThatAddUpToTooMuch() {
    String step = "{'machine': 'm', 'duration': 1e13}";
    assertOnlyFault(
        "{'machines': [{'id': 'm'}], 'orders': [{'id': 'A', 'operations': ["
            + (step + ",").repeat(200)
            + step
            + "]}]}",
        "",
        "larger unit");
  }

  private static String shop(String sequence, String more) {
    return """
        {'machines': [{'id': 'm', 'sequence': [%s]}, {'id': 'n'}],
         'orders': [{'id': 'A', 'operations': [{'machine': 'm', 'duration': 1}, {'machine': 'm', 'duration': 2}]},
                    {'id': 'B', 'operations': [{'machine': 'n', 'duration': 3}]}]%s}"""
        .formatted(sequence, more);
  }

  private void assertOnlyFault(String request, String pointer, String words) {
    Map<String, String> errors = post(SOLVE, request).errors(422);
    assertThat(errors).containsOnlyKeys(pointer);
    assertThat(errors.get(pointer)).contains(words);
  }
}
