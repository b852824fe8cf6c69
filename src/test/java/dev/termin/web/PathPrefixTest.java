package dev.termin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** A proxy that strips a prefix names it in a header. */
class PathPrefixTest extends ServiceTest {
  private static final String PREFIX = "X-Forwarded-Prefix";
  private static final String ORDERS = "{\"orders\": [{\"id\": \"A\", \"duration\": 1}]}";

  @Test
  void everyLinkToAJobHasThePrefixOfItsOwnCall() {
    HttpResponse<String> accepted =
        CLIENT
            .sendAsync(
                proxied("/api/v1/due-dates/common/jobs")
                    .POST(HttpRequest.BodyPublishers.ofString(ORDERS))
                    .build(),
                HttpResponse.BodyHandlers.ofString())
            .join();
    String id = JsonMapper.shared().readTree(accepted.body()).get("id").asString();
    String job = "/api/v1/jobs/" + id;
    String result = "/api/v1/due-dates/common/jobs/" + id + "/result";

    assertThat(accepted.headers().firstValue("Location")).hasValue("/plan" + job);
    assertThat(
            List.of(
                accepted.body(),
                send(proxied(job + "/events")).text(),
                send(proxied(job)).text(),
                send(proxied("/api/v1/jobs")).text(),
                send(proxied(job + "/cancel").POST(HttpRequest.BodyPublishers.noBody())).text(),
                send(proxied("/api/v1/quotes/jobs/" + id + "/result")).text()))
        .allSatisfy(
            text -> assertThat(text).contains("/plan" + result).doesNotContain("/plan/plan"));
    assertThat(send(to(job)).ok().get("resultUrl").asString()).isEqualTo(result);
  }

  @Test
  void theDescriptionNamesThePrefixOfItsOwnCall() {
    assertThat(send(proxied("/v3/api-docs")).ok().at("/servers/0/url").asString())
        .isEqualTo("/plan");
    assertThat(send(to("/v3/api-docs")).ok().at("/servers/0/url").asString()).isEqualTo("/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "//other.invalid", "/a b", "/%zz", "/a\"b", "/a\\b"})
  void aPrefixThatIsNoPathIs400(String prefix) {
    assertThat(send(to("/api/v1/jobs").header(PREFIX, prefix)).errors(400).get(""))
        .contains(PREFIX);
  }

  @ParameterizedTest
  @CsvSource({
    "X-Forwarded-Host, a<b>",
    "X-Forwarded-Host, {x}",
    "X-Forwarded-Host, %zz",
    "X-Forwarded-Port, 99999",
    "X-Forwarded-Proto, ja va"
  })
  void anOriginThatMakesNoLinkIs400(String header, String value) {
    assertThat(send(to("/swagger-ui.html").header(header, value)).errors(400).get(""))
        .contains(header);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"erp.example:8443", "erp_test", "10.1.2.3", "[::1]:80", "a.example, b.example"})
  void anyWellFormedHostIsServed(String host) {
    send(to("/v3/api-docs/swagger-config").header("X-Forwarded-Host", host)).ok();
  }

  private HttpRequest.Builder proxied(String path) {
    return to(path)
        .header(PREFIX, "/plan/")
        .header("X-Forwarded-Host", "erp.example")
        .header("X-Forwarded-Proto", "https");
  }
}
