package dev.termin.run.callbacks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only compares text: nothing is looked up or sent. */
class CallbackSettingsTest {
  private static final CallbackSettings SETTINGS =
      settings("secret", "erp.example", "mes.example:443");

  @ParameterizedTest
  @ValueSource(
      strings = {"http://erp.example/a?b=c", "HTTPS://ERP.example:8443", "https://mes.example/"})
  void allowsListedHosts(String url) {
    assertThat(SETTINGS.objectionTo(url, "erp")).isEmpty();
    assertThat(settings("").objectionTo(url, "erp")).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "erp.example/hook",
        "ftp://erp.example/",
        "http://mes.example/",
        "http://erp.example:99999/",
        "http://erp.example.other.invalid/",
        "http://sub.erp.example/",
        "http://erp.example@other.invalid/",
        "http://user:word@erp.example/",
        "http://other.invalid#@erp.example/",
        "http://other.invalid\\@erp.example/",
        "http://erp.example/a\r\nb"
      })
  void refusesAllElse(String url) {
    assertThat(SETTINGS.objectionTo(url, "erp")).isPresent();
  }

  @Test
  void anAllowedHostNeedsASecret() {
    assertThatThrownBy(() -> settings("", "erp.example"))
        .hasMessageContaining("termin.callbacks.secret");
  }

  @Test
  void aKeysOwnSecretsTakeThePlaceOfTheSharedOne() {
    CallbackSettings both = settings("a,b", Map.of("erp", "old, new"));
    CallbackSettings ownOnly = settings("", Map.of("erp", "new"));

    assertThat(both.secretsOf("erp")).containsExactly("old", "new");
    assertThat(both.secretsOf("mes")).containsExactly("a,b");
    assertThat(both.secretsOf(null)).containsExactly("a,b");
    assertThat(ownOnly.objectionTo("http://erp.example/", "erp")).isEmpty();
    assertThat(ownOnly.objectionTo("http://erp.example/", "mes"))
        .get()
        .asString()
        .contains("no secret");
    assertThatThrownBy(() -> settings("", Map.of("erp", "old,")))
        .hasMessageContaining("secrets.erp")
        .hasMessageNotContaining("old");
  }

  @Test
  void pausesDoubleUpToAnHour() {
    assertThat(
            Stream.of(1, 2, 5, 13, 99).map(failures -> SETTINGS.pauseAfter(failures).toSeconds()))
        .containsExactly(1L, 2L, 16L, 3600L, 3600L);
  }

  private static CallbackSettings settings(String shared, Map<String, String> own) {
    return new CallbackSettings(
        List.of("erp.example"), shared, own, Duration.ofSeconds(1), Duration.ofSeconds(1), 3);
  }

  private static CallbackSettings settings(String secret, String... hosts) {
    return new CallbackSettings(
        List.of(hosts), secret, Map.of(), Duration.ofSeconds(1), Duration.ofSeconds(1), 3);
  }
}
