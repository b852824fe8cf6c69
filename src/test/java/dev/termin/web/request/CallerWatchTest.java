package dev.termin.web.request;

import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.termin.benchmark.instances.Families;
import dev.termin.run.SolveExecutor;
import dev.termin.web.RawConnection;
import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CallerWatchTest extends ServiceTest {
  private static final String HARD_SHOP =
      Families.generate("makespan", 1).get(3).request().toString();

  @Autowired private SolveExecutor executor;

  @Test
  void aSolveEndsWhenItsCallerHasGone() throws IOException {
    eventually(executor::isIdle);
    try (RawConnection connection = new RawConnection(port())) {
      beginSolve(connection);
      eventually(() -> !executor.isIdle());
    }
    await().atMost(Duration.ofSeconds(45)).until(executor::isIdle);
  }

  @Test
  void aCallerWhoSendsItsNextRequestAheadHasNotGone() throws IOException {
    eventually(executor::isIdle);
    try (RawConnection connection = new RawConnection(port())) {
      beginSolve(connection);
      eventually(() -> !executor.isIdle());
      connection.send("G");
      await().during(Duration.ofSeconds(1)).until(() -> !executor.isIdle());
      executor.stop();
      executor.start();

      assertThat(connection.reply().status()).isEqualTo(200);
      connection.send("ET /actuator/health/liveness HTTP/1.1\r\nHost: localhost\r\n\r\n");
      assertThat(connection.reply().status()).isEqualTo(200);
    }
  }

  private static void beginSolve(RawConnection connection) throws IOException {
    connection.send(
        "POST /api/v1/job-shop/solve?method=LOCAL_SEARCH&threads=1&timeLimitSeconds=60 HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s"
            .formatted(HARD_SHOP.length(), HARD_SHOP));
  }
}
