package dev.termin.faults;

import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.PackagedService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The fault run in small: one replica on H2 is killed, and then stopped. */
class RecoveryIT {
  private static final List<String> SETTINGS =
      List.of("--termin.jobs.workers=1", "--termin.cpsat.enabled=false");

  @TempDir private Path folder;

  @Test
  void jobsOutliveAKillAndAreHandedBackOnShutdown() throws IOException {
    Random random = new Random(1);
    try (Replicas replicas = new Replicas(1, folder, SETTINGS);
        Client client = new Client(replicas)) {
      PackagedService first = replicas.start(0, "--termin.jobs.heartbeat=1s");
      String running = client.submit("running", Submission.shop(20, 6, random));
      eventually(() -> job(first, running).hasNonNull("objective"));
      client.watch();
      assertThat(client.seenUnderWay()).isOne();
      Submission last = Submission.shop(4, 6, random);
      String queued = client.submit("queued", last);
      replicas.kill(0);

      PackagedService second = replicas.start(0, "--termin.jobs.heartbeat=1s");
      assertThat(client.submit("queued", last)).isEqualTo(queued);
      eventually(client::watch);
      assertThat(client.verdict()).isEmpty();

      String endless = client.submit("endless", Submission.shop(20, 3600, random));
      eventually(() -> job(second, endless).hasNonNull("objective"));
      double before = job(second, endless).get("objective").asDouble();
      second.terminate();

      // With this heartbeat, only a job that was handed back can run again within the test.
      PackagedService third = replicas.start(0, "--termin.jobs.heartbeat=10m");
      eventually(() -> replicas.solves(0) == 1);
      assertThat(job(third, endless).get("state").asString()).isEqualTo("RUNNING");
      assertThat(job(third, endless).get("objective").asDouble()).isLessThanOrEqualTo(before);
    }
  }

  private static JsonNode job(PackagedService service, String id) {
    return service.get("/api/v1/jobs/" + id).ok();
  }
}
