package dev.termin.quote.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class QuoteRoutesTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/quotes/solve";
  private static final String SAW = "{'machine': 'saw', 'duration': 3}";

  @ParameterizedTest
  @CsvSource({
    "20, false, KEEP_PLAN,  7, 0",
    "20, false, RESEQUENCE, 3, 1",
    "6,  false, RESEQUENCE, 7, 0",
    "20, true,  RESEQUENCE, 7, 0"
  })
  void promisesWhatTheModeAllows(int due, boolean pinned, String mode, int promise, int moved) {
    String shop = shop(planned("A", due, 0, ", 'pinned': " + pinned), planned("B", 50, 30, ""));
    JsonNode result = post(SOLVE, quote(shop, "", mode)).ok();
    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("promise").asInt()).isEqualTo(promise);
    assertThat(result.get("objective").asInt()).isEqualTo(promise);
    assertThat(result.get("moved")).hasSize(moved);
    assertThat(result.at("/schedule/1/start").asInt()).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource({"0, 13, 0", "1, 9, 1", "2, 5, 2"})
  void promisesWhatSoManyMovesAllow(int maxMoves, int promise, int moved) {
    String request =
        quote(shop(planned("A", 50, 0, ""), planned("B", 50, 4, "")), "", "RESEQUENCE")
            .replace(SAW, "{'machine': 'saw', 'duration': 5}");
    JsonNode result = post(SOLVE + "?maxMoves=" + maxMoves, request).ok();
    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("promise").asInt()).isEqualTo(promise);
    assertThat(result.get("moved")).hasSize(moved);
  }

  @ParameterizedTest
  @CsvSource({"KEEP_PLAN, 13", "RESEQUENCE, 10"})
  void severalEnquiriesGetOnePromiseAndTheAcceptedShopIsAValidPlan(String mode, int promise) {
    JsonNode result =
        post(
                SOLVE,
                """
    {'mode': '%s', 'shop': {'now': 1, 'machines': [{'id': 'saw'}, {'id': 'lathe'}],
      'precedences': [{'before': {'order': 'shaft'}, 'after': {'order': 'gate', 'operation': '2'}}],
      'orders': [{'id': 'A', 'operations': [{'machine': 'saw', 'duration': 4, 'actualStart': -1}]},
                 {'id': 'B', 'due': 40, 'operations': [{'machine': 'saw', 'duration': 5, 'plannedStart': 3}]}]},
     'enquiries': [{'id': 'gate', 'operations': [{'machine': 'saw', 'duration': 3}, {'machine': 'lathe', 'duration': 2}]},
                   {'id': 'shaft', 'operations': [{'machine': 'lathe', 'duration': 7}]}]}
    """
                    .formatted(mode))
            .ok();
    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("promise").asInt()).isEqualTo(promise);
    JsonNode accepted = post("/api/v1/job-shop/solve", result.get("shop").toString()).ok();
    assertThat(accepted.get("method").asString()).isEqualTo("PLAN");
    assertThat(accepted.get("schedule")).isEqualTo(result.get("schedule"));
  }

  @Test
  void aFaultPointsAtItsEnquiry() {
    String second = "{'id': 'Y', 'operations': [{'machine': 'drill', 'duration': 1}]}";
    assertThat(
            post(
                    SOLVE,
                    "{'shop': %s, 'enquiries': [{'id': 'X', 'operations': [%s]}, %s]}"
                        .formatted(shop(), SAW, second))
                .errors(422))
        .containsOnlyKeys("/enquiries/1/operations/0/machine");
  }

  @Test
  void tellsQueueingFromSetupAndNights() throws IOException {
    JsonNode result = example("1-next-free-slot");
    assertThat(result.get("promiseAt").asString()).startsWith("2027-01-12T07:00");
    JsonNode paint = result.at("/waits/1");
    assertThat(paint.get("machine").asString()).isEqualTo("paint");
    assertThat(paint.at("/behind/order").asString()).isEqualTo("gate");
    assertThat(Stream.of("duration", "queueing", "setup", "nonWorking").map(paint::get))
        .extracting(JsonNode::asInt)
        .containsExactly(4, 1, 3, 0);
    assertThat(result.at("/waits/0/nonWorking").asInt()).isEqualTo(66);
  }

  @Test
  void aRushOrderMovesOnlyWhatIsInItsWay() throws IOException {
    JsonNode result = example("2-rush-order");
    assertThat(result.get("promiseAt").asString()).startsWith("2027-01-11T07:00");
    assertThat(result.get("moved").valueStream().map(moved -> moved.get("order").asString()))
        .containsOnly("gate");
  }

  @ParameterizedTest
  @CsvSource({"KEEP_PLAN, /shop/machines/0", "RESEQUENCE, /shop/orders/0"})
  void aDeadlineThatCannotBeKeptHasAConflict(String mode, String obstacle) {
    String shop = shop(planned("A", 6, 0, ""), planned("B", 50, 30, ""));
    JsonNode result = post(SOLVE, quote(shop, "'deadline': 5,", mode)).ok();
    assertThat(result.get("status").asString()).isEqualTo("INFEASIBLE");
    assertThat(remarks(result.get("conflict"))).containsOnlyKeys("/enquiry/deadline", obstacle);
  }

  @ParameterizedTest
  @CsvSource({"KEEP_PLAN", "RESEQUENCE"})
  void anEmptyShopStartsAtOnce(String mode) {
    assertThat(post(SOLVE, quote(shop(), "", mode)).ok().get("promise").asInt()).isEqualTo(3);
  }

  @Test
  void repeatsTheWarningsThatItsShopCarries() {
    String shop =
        "{'machines': [{'id': 'saw'}], 'orders': [], 'warnings': [{'pointer': '/orders', 'detail': 'Odd.'}]}";
    assertThat(remarks(post(SOLVE, quote(shop, "", "KEEP_PLAN")).ok().get("warnings")))
        .containsEntry("/shop/orders", "Odd.");
  }

  @Test
  void faultsPointIntoTheShopAndTheEnquiry() {
    String shop = shop(planned("A", 6, 0, ", 'baseCost': 1"));
    assertThat(post(SOLVE, quote(shop, "'dueFrom': 5,", "KEEP_PLAN")).errors(422))
        .containsOnlyKeys("/shop/orders/0/operations/0/due", "/enquiry/due");
    assertThat(post(SOLVE, quote(shop(planned("N", 6, 0, "")), "", "KEEP_PLAN")).errors(422))
        .containsOnlyKeys("/enquiry/id");
    assertThat(post(SOLVE, "{}").errors(422)).containsOnlyKeys("/shop", "/enquiry");
    assertThat(post(SOLVE + "?method=CP_SAT", quote(shop(), "", "KEEP_PLAN")).errors(422))
        .containsOnlyKeys("/options/method");
  }

  @Test
  void aBrokenOrPartialPlanIsRefused() {
    String overlap = shop(planned("A", 6, 0, ""), planned("B", 9, 3, ""));
    assertThat(post(SOLVE, quote(overlap, "", "KEEP_PLAN")).errors(422))
        .hasEntrySatisfying(
            "/shop/orders/1/operations/0", detail -> assertThat(detail).contains("order 'A'"));
    String partial = shop("{'id': 'A', 'operations': [" + SAW + "]}");
    assertThat(post(SOLVE, quote(partial, "", "RESEQUENCE")).errors(422))
        .containsOnlyKeys("/shop/orders/0/operations/0/plannedStart");
  }

  private JsonNode example(String name) throws IOException {
    byte[] body = Files.readAllBytes(Path.of("api-spec/examples/quotes", name + ".json"));
    return post(SOLVE, "application/json", body).ok();
  }

  private static String planned(String id, int due, int start, String more) {
    return "{'id': '%s', 'due': %d, 'operations': [{'machine': 'saw', 'duration': 4, 'plannedStart': %d%s}]}"
        .formatted(id, due, start, more);
  }

  private static String shop(String... orders) {
    return "{'machines': [{'id': 'saw'}], 'orders': [" + String.join(",", orders) + "]}";
  }

  private static String quote(String shop, String fields, String mode) {
    return "{'shop': %s, 'enquiry': {'id': 'N', %s 'operations': [%s]}, 'mode': '%s'}"
        .formatted(shop, fields, SAW, mode);
  }
}
