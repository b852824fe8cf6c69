package dev.termin.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.termin.web.RawConnection;
import dev.termin.web.ServiceTest;
import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.context.TestPropertySource;

/** A service as it faces a network: with keys, and impatient with slow uploads. */
@TestPropertySource(
    properties = {
      "server.address=127.0.0.1",
      "server.tomcat.threads.max=12",
      "termin.cpsat.enabled=false",
      "termin.http.upload-grace=300ms",
      "termin.security.api-keys.erp=" + KeyedServiceTest.OLD_KEY + "," + KeyedServiceTest.KEY,
      "termin.security.api-keys.mes=" + KeyedServiceTest.OTHER_KEY
    })
class KeyedServiceTest extends ServiceTest {
  static final String KEY = "erp-key-for-tests-2";
  static final String OLD_KEY = "erp-key-for-tests-1";
  static final String OTHER_KEY = "mes-key-for-tests-1";

  private static final String SOLVE = "/api/v1/due-dates/common/solve";
  private static final String ORDERS = "{\"orders\": [{\"id\": \"A\", \"duration\": 1}]}";

  @ParameterizedTest
  @ValueSource(strings = {"Bearer " + KEY, "bearer " + OLD_KEY, "Bearer " + OTHER_KEY})
  void everyKeySolves(String credentials) {
    Answer answer =
        send(to(SOLVE).header("Authorization", credentials).POST(BodyPublishers.ofString(ORDERS)));

    assertThat(answer.ok().get("status").asString()).isEqualTo("OPTIMAL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bearer", "Bearer " + KEY + "0", "Bearer erp", "Basic " + KEY, KEY})
  void otherCredentialsAre401(String credentials) {
    Answer answer =
        send(to(SOLVE).header("Authorization", credentials).POST(BodyPublishers.ofString(ORDERS)));

    assertThat(answer.errors(401).get("")).contains("API key").doesNotContain(KEY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/api/v1/jobs", "/%61pi/v1/jobs", "/api/v1/jobs?access_token=" + KEY, "/actuator"})
  void aMissingKeyIsChallenged(String path) throws IOException {
    try (RawConnection connection = new RawConnection(port())) {
      RawConnection.Reply reply = connection.get(path);

      assertThat(reply.status()).isEqualTo(401);
      assertThat(reply.headers()).containsEntry("www-authenticate", "Bearer realm=\"termin\"");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/actuator/health/liveness",
        "/actuator/health/readiness",
        "/actuator/prometheus",
        "/swagger-ui/index.html",
        "/v3/api-docs/swagger-config"
      })
  void probesMetricsAndPagesNeedNoKey(String path) {
    assertThat(send(to(path)).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "multipart/form-data; boundary=edge"})
  void aTricklingUploadIs408(String type) throws IOException {
    try (RawConnection connection = beginUpload(type)) {
      await()
          .pollInterval(Duration.ofMillis(50))
          .until(() -> connection.hasReply() || connection.send(" ").hasReply());

      assertThat(connection.reply().status()).isEqualTo(408);
    }
  }

  @Test
  void aJobAndItsEventsBelongToTheNameOfTheKey() {
    Answer accepted =
        send(as(OLD_KEY, "/api/v1/due-dates/common/jobs").POST(BodyPublishers.ofString(ORDERS)));
    String job = "/api/v1/jobs/" + accepted.json().get("id").asString();

    assertThat(send(as(KEY, job + "/events")).text()).contains("COMPLETED");
    assertThat(send(to(job + "/events")).errors(401)).containsKey("");
    assertThat(send(as(OTHER_KEY, job + "/events")).status()).isEqualTo(404);
    assertThat(send(as(OTHER_KEY, job).DELETE()).status()).isEqualTo(404);
    assertThat(send(as(OTHER_KEY, "/api/v1/jobs")).ok().toString()).doesNotContain("COMPLETED");
    assertThat(send(as(KEY, "/api/v1/jobs")).ok().toString()).contains("COMPLETED");
  }

  @Test
  void stalledUploadsLeaveThreadsForTheProbes() throws IOException {
    List<RawConnection> stalled = new ArrayList<>();
    try {
      for (int i = 0; i < 12; i++) {
        stalled.add(beginUpload("application/json"));
      }
      await().until(() -> answered(stalled).size() >= 3);

      assertThat(answered(stalled).get(0).reply().status()).isEqualTo(429);
      assertThat(send(to("/actuator/health/liveness")).status()).isEqualTo(200);
    } finally {
      for (RawConnection connection : stalled) {
        connection.close();
      }
    }
  }

  private static List<RawConnection> answered(List<RawConnection> connections) throws IOException {
    List<RawConnection> answered = new ArrayList<>();
    for (RawConnection connection : connections) {
      if (connection.hasReply()) {
        answered.add(connection);
      }
    }
    return answered;
  }

  private HttpRequest.Builder as(String key, String path) {
    return to(path).header("Authorization", "Bearer " + key);
  }

  private RawConnection beginUpload(String type) throws IOException {
    return new RawConnection(port())
        .send(
            "POST %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Type: %s\r\nContent-Length: 9000\r\n\r\n"
                .formatted(SOLVE, KEY, type));
  }
}
