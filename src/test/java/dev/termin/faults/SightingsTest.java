package dev.termin.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The fault run's judge finds each kind of broken promise. */
class SightingsTest {
  private static final JsonNode RUNNING = job("'state':'RUNNING','objective':9");
  private static final JsonNode DONE = job("'state':'COMPLETED','objective':8,'finishedAt':'noon'");

  @Test
  void aJobThatImprovesAndEndsOnceIsFine() {
    assertThat(verdict(DONE, RUNNING, DONE, DONE)).isEmpty();
  }

  @Test
  void brokenPromisesAreFound() {
    JsonNode again = job("'state':'COMPLETED','objective':8,'finishedAt':'dusk'");
    JsonNode failed = job("'state':'FAILED','finishedAt':'noon'");

    assertThat(verdict(DONE, DONE, again)).singleElement().asString().contains("noon", "dusk");
    assertThat(verdict(again, DONE)).singleElement().asString().contains("noon", "dusk");
    assertThat(verdict(failed, failed)).singleElement().asString().contains("FAILED");
    assertThat(verdict(DONE, DONE, RUNNING)).contains("was RUNNING after it had ended");
    assertThat(verdict(DONE, job("'state':'RUNNING','objective':7"), DONE))
        .containsExactly("fell back from 7.0 to 8.0");
    assertThat(new Sightings().verdict()).containsExactly("ended as []", "never called back");
  }

  private static List<String> verdict(JsonNode callback, JsonNode... polls) {
    Sightings sightings = new Sightings();
    Stream.of(polls).forEach(sightings::polled);
    sightings.calledBack(callback);
    return sightings.verdict();
  }

  private static JsonNode job(String fields) {
    return JsonMapper.shared().readTree("{" + fields.replace('\'', '"') + "}");
  }
}
