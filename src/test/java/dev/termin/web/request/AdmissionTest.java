package dev.termin.web.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import dev.termin.run.ExecutorFullException;
import dev.termin.run.Footprint;
import dev.termin.run.HeapRoom;
import dev.termin.web.RawConnection;
import dev.termin.web.ServiceTest;
import dev.termin.web.error.RefusedRequestException;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.ServletContext;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.unit.DataSize;

class AdmissionTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/due-dates/common/solve";
  private static final String ORDERS = "{\"orders\": [{\"id\": \"A\", \"duration\": 1}]}";

  private final HeapRoom room;

  @Autowired
  AdmissionTest(HeapRoom room) {
    this.room = room;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFullHeapIs429UntilThereIsRoom(boolean chunked) throws IOException {
    byte[] body =
        (ORDERS.replace("]}", "") + ",{}".repeat(5_000) + "]}").getBytes(StandardCharsets.UTF_8);
    awaitNoClaims();
    try (RawConnection connection = new RawConnection(port())) {
      try (HeapRoom.Claim others = room.open()) {
        others.growTo(room.largestClaim());
        RawConnection.Reply refused = connection.post(SOLVE, body, chunked);

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.headers()).containsKey("retry-after");
        post(SOLVE, ORDERS).ok();
      }
      assertThat(connection.post(SOLVE, body, chunked).status()).isEqualTo(422);
    }
    awaitNoClaims();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRefusedUploadGetsItsAnswerAndNoReset(boolean chunked) throws IOException {
    try (RawConnection connection = new RawConnection(port())) {
      assertThat(connection.post(SOLVE, new byte[30 << 20], chunked).status()).isEqualTo(413);
    }
  }

  @Test
  void anUploadHoldsWhatItHasSentUntilItIsAbandoned() throws IOException {
    awaitNoClaims();
    try (RawConnection connection = new RawConnection(port())) {
      connection.send(
          "POST " + SOLVE + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100000\r\n\r\n");
      connection.send(" ".repeat(10_000));
      await().until(() -> room.claimed() > 0);
      assertThat(room.claimed()).isLessThanOrEqualTo(10_000 * Footprint.PER_BODY_BYTE);
    }
    awaitNoClaims();
  }

  @Test
  void aMultipartUploadIsHeldUnderItsClaimAndNotOnDisk(@Autowired ServletContext servlet)
      throws IOException {
    awaitNoClaims();
    try (RawConnection connection = new RawConnection(port())) {
      connection.send(
          "POST " + SOLVE + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100000\r\n");
      connection.send("Content-Type: multipart/form-data; boundary=edge\r\n\r\n--edge\r\n");
      connection.send("Content-Disposition: form-data; name=file; filename=plan\r\n\r\n");
      connection.send(" ".repeat(50_000));
      await().until(() -> room.claimed() > 20_000 * Footprint.PER_BODY_BYTE);
      assertThat(room.claimed()).isLessThanOrEqualTo(50_000 * Footprint.PER_BODY_BYTE);
      assertThat((File) servlet.getAttribute(ServletContext.TEMPDIR)).isEmptyDirectory();
    }
    awaitNoClaims();
  }

  @Test
  void aJobNeedsRoomToRunAndItsResultToBeRead() {
    // Stored as JSON it claims more than it did as text, so it can be accepted and yet not fit.
    String text =
        "1 3000\n"
            + IntStream.range(0, 3_000)
                .mapToObj(machine -> machine + " 1 ")
                .collect(Collectors.joining());
    awaitNoClaims();
    String id;
    try (HeapRoom.Claim others = room.open()) {
      others.growTo(
          room.largestClaim() - Footprint.ofText(text.getBytes(StandardCharsets.UTF_8)).bytes());
      id = post("/api/v1/job-shop/jobs", text).json().get("id").asString();
      await().during(Duration.ofMillis(500)).until(() -> stateOf(id).equals("QUEUED"));
    }
    await().until(() -> stateOf(id).equals("COMPLETED"));

    String result = "/api/v1/job-shop/jobs/" + id + "/result";
    awaitNoClaims();
    try (HeapRoom.Claim others = room.open()) {
      others.growTo(room.largestClaim());
      send(to(result)).errors(429);
    }
    assertThat(send(to(result)).ok().get("objective").asInt()).isEqualTo(3_000);
  }

  private String stateOf(String job) {
    return send(to("/api/v1/jobs/" + job)).ok().get("state").asString();
  }

  @Test
  void whatCanNeverFitIs413() {
    Admission.Ticket ticket = ticketIn(new HeapRoom(16 << 20, new SimpleMeterRegistry()));

    assertThatExceptionOfType(RefusedRequestException.class)
        .isThrownBy(() -> ticket.beginTurn(new Footprint(20 << 20, 0)))
        .withMessageContaining("has 15 MB")
        .matches(refused -> refused.status() == HttpStatus.CONTENT_TOO_LARGE);
  }

  @Test
  void aBodyThatIsRefusedHalfWayLeavesItsRoomToTheOthers() throws IOException {
    HeapRoom small = new HeapRoom(16 << 20, new SimpleMeterRegistry());
    byte[] body = new byte[3 << 20];
    ticketIn(small).read(new ByteArrayInputStream(body));
    long ofTheFirst = small.claimed();

    assertThatExceptionOfType(ExecutorFullException.class)
        .isThrownBy(() -> ticketIn(small).read(new ByteArrayInputStream(body)));
    assertThat(small.claimed()).isEqualTo(ofTheFirst);
  }

  private static Admission.Ticket ticketIn(HeapRoom room) {
    HttpLimits limits =
        new HttpLimits(DataSize.ofMegabytes(64), DataSize.ofKilobytes(1), Duration.ofSeconds(1));
    return new Admission(room, limits).ticketOf(new MockHttpServletRequest());
  }

  private void awaitNoClaims() {
    await().pollInterval(Duration.ofMillis(10)).until(() -> room.claimed() == 0);
  }
}
