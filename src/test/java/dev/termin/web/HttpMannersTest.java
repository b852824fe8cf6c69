package dev.termin.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.scheduling.model.Objective;
import dev.termin.web.ServiceTest.Answer;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What holds for every problem's routes, tried on the job shop's. */
class HttpMannersTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/job-shop/solve";
  private static final String CONVERT = "/api/v1/job-shop/convert";
  private static final String SHOP =
      """
      {"machines": [{"id": "saw"}], "orders": [{"id": "A", "operations": [{"machine": "saw", "duration": 3}]}]}""";

  @Test
  void reportsFaultsOfFormAndOfMeaningTogetherAndEachOnce() {
    var errors =
        post(
                SOLVE,
                """
        {'machines': [{'id': 'saw'}, {'id': 5}], 'objective': 'makespan', 'a/b~': 1,
         'orders': [null, {'id': 'A', 'id': 'B', 'dedline': 4, 'due': '7', 'dueOn': 'END',
                           'operations': [{'machine': 'swa', 'duration': 1e999}, {'machine': 'saw'}]}],
         'options': {'threads': 1.5, 'workLimit': 0, 'timeLimitSeconds': 1e6}}""")
            .errors(422);

    assertThat(errors)
        .containsOnly(
            Map.entry("/machines/1/id", "Must be a string, not the number 5."),
            Map.entry(
                "/objective",
                "Must be one of "
                    + Arrays.stream(Objective.values())
                        .map(Objective::name)
                        .collect(Collectors.joining(", "))
                    + ", not 'makespan'."),
            Map.entry("/a~1b~0", errors.get("/a~1b~0")),
            Map.entry("/orders/0", "Must be an object, not null."),
            Map.entry("/orders/1/id", "Is given twice."),
            Map.entry("/orders/1/dedline", "Unknown field. Did you mean 'deadline'?"),
            Map.entry("/orders/1/due", "Must be a number, not the string '7'."),
            Map.entry(
                "/orders/1/operations/0/machine", "Unknown machine 'swa'. Did you mean 'saw'?"),
            Map.entry("/orders/1/operations/0/duration", "Must be a number, not one so large."),
            Map.entry("/orders/1/operations/1/duration", "Is required."),
            Map.entry(
                "/options/threads",
                "Must be a whole number within ±2147483647, not the number 1.5."),
            Map.entry("/options/workLimit", "Must be at least 1."),
            Map.entry("/options/timeLimitSeconds", "Must be at most 60 while the caller waits."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "{'orders': [",
        "{} {}",
        "[]",
        "null",
        "{'timeStep': NaN}",
        "{orders: 1}",
        "{/* no */}",
        "{'a': 1,}",
        "words"
      })
  void unreadableBodiesAre400(String body) {
    assertThat(post(SOLVE, body).errors(400).get(""))
        .isNotBlank()
        .doesNotContain("Feature", "REDACTED");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "{'x':, [, ``, 31",
        "{'objective': ', x, '}, 10000",
        "{', x, ': 1}, 1000",
        "{'timeStep':, 1, }, 100"
      })
  void nestingAndLengthsAre413JustPastTheirLimits(String head, String unit, String tail, int most) {
    assertThat(post(SOLVE, head + unit.repeat(most) + tail).status()).isIn(400, 422);
    assertThat(post(SOLVE, head + unit.repeat(most + 1) + tail).errors(413).get(""))
        .contains("line 1", "The limits are");
  }

  @Test
  void capsTheNumberAndTheLengthOfFaults() {
    Answer many = post(SOLVE, "{'machines': [" + "{},".repeat(249) + "{}], 'orders': []}");
    assertThat(many.errors(422)).hasSize(101).containsEntry("", "And 151 more.");

    String word = "x".repeat(1_000);
    assertThat(post(SOLVE, "{'" + word + "': 1, 'objective': '" + word + "'}").text())
        .hasSizeLessThan(1_500);
  }

  @Test
  void routingErrorsHaveTheSameForm() {
    assertThat(send(to("/api/v1/nothing")).errors(404)).containsKey("");
    assertThat(send(to("/api/v1/%00")).errors(400).get("")).contains("not valid HTTP");
    assertThat(send(to(SOLVE)).errors(405).get("")).contains("POST");
    assertThat(
            send(to(SOLVE).header("Accept", "application/pdf").POST(BodyPublishers.ofString(SHOP)))
                .errors(406)
                .get(""))
        .contains("application/json");
    assertThat(post(SOLVE, "application/xml", bytes("<a/>")).errors(415).get(""))
        .contains("application/json");
    assertThat(post(SOLVE, "nonsense", bytes(SHOP)).errors(415)).containsKey("");
    assertThat(post(SOLVE, "multipart/form-data", bytes(SHOP)).errors(400)).containsKey("");
  }

  @Test
  void largeBodiesAre413HoweverTheyCome() {
    String large = SHOP + " ".repeat(110_000);
    assertThat(post(SOLVE, large).errors(413)).containsKey("");
    assertThat(
            send(to(SOLVE)
                    .POST(
                        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes(large)))))
                .errors(413))
        .containsKey("");
    assertThat(upload(SOLVE, "file", large).errors(413)).containsKey("");
    String part = "--edge\r\nContent-Disposition: form-data; name=\"seed\"\r\n\r\n1\r\n";
    assertThat(
            post(
                    SOLVE,
                    "multipart/form-data; boundary=edge",
                    bytes(part.repeat(51) + "--edge--\r\n"))
                .errors(413))
        .containsKey("");
  }

  @ParameterizedTest
  @CsvSource({
    "application/x-www-form-urlencoded, UTF-8",
    "application/json, UTF-8",
    "text/plain, UTF-16LE",
    "application/json, UTF-16BE"
  })
  void readsJsonWithAByteOrderMarkUnderAnyVagueType(String type, String charset) {
    byte[] body = ("\uFEFF" + SHOP).getBytes(Charset.forName(charset));
    assertThat(post(SOLVE + "?seed=1", type, body).ok().get("objective").asInt()).isEqualTo(3);
  }

  @Test
  void readsTheMultipartPartNamedFile() {
    assertThat(upload(SOLVE, "file", "1 1\n0 7").ok().get("objective").asInt()).isEqualTo(7);
    assertThat(upload(SOLVE, "data", SHOP).errors(400).get("")).contains("'file'");
  }

  @Test
  void queryParametersSetFieldsAndOptions() {
    JsonNode request =
        post(CONVERT + "?timeStep=0.5&method=LOCAL_SEARCH&seed=9007199254740993", SHOP).ok();

    assertThat(request.get("timeStep").asDouble()).isEqualTo(0.5);
    assertThat(request.get("options"))
        .hasToString("{\"method\":\"LOCAL_SEARCH\",\"seed\":9007199254740993}");
  }

  @Test
  void badQueryParametersAreFaults() {
    var errors =
        post(SOLVE + "?timeLimit=5&threads=two&workLimit=-1&seed=1&seed=2", SHOP).errors(422);

    assertThat(errors).containsOnlyKeys("", "/options/threads", "/options/workLimit");
    assertThat(errors.get(""))
        .contains("Did you mean 'timeLimitSeconds'?", "'seed' is given twice");
    assertThat(post(SOLVE + "?format=jspilb", SHOP).errors(400).get("")).contains("'jsplib'");
  }

  @Test
  void explainsThatCurlDropsLineEnds() {
    assertThat(
            post(SOLVE, "application/x-www-form-urlencoded", bytes("2 10 30 4"))
                .errors(400)
                .get(""))
        .contains("--data-binary");
  }

  @Test
  void servesItsPagesProbesAndMetrics() {
    post(SOLVE, SHOP).ok();

    assertThat(send(to("/swagger-ui.html")).status()).isEqualTo(302);
    assertThat(send(to("/swagger-ui/index.html")).text()).contains("swagger-ui");
    assertThat(send(to("/actuator/health/liveness")).text()).contains("UP");
    assertThat(send(to("/actuator/health/readiness")).text()).contains("UP");
    assertThat(send(to("/actuator/prometheus")).text()).contains("termin_", "problem=\"job-shop\"");
  }

  private Answer upload(String path, String part, String content) {
    String body =
        "--edge\r\nContent-Disposition: form-data; name=\""
            + part
            + "\"; filename=\"shop\"\r\n\r\n"
            + content
            + "\r\n--edge--\r\n";
    return post(path, "multipart/form-data; boundary=edge", bytes(body));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
