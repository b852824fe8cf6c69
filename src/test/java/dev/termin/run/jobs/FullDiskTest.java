package dev.termin.run.jobs;

import static dev.termin.PackagedService.eventually;
import static dev.termin.run.jobs.Puppet.feasible;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termin.run.database.Database;
import dev.termin.run.database.DatabaseAwayException;
import dev.termin.run.database.SmallDisk;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class FullDiskTest {
  private final Puppet puppet = new Puppet();
  private SmallDisk disk;
  private Replica replica;

  @BeforeEach
  void start(@TempDir Path folder) {
    disk = new SmallDisk(folder);
    // So that no task is found dead, which would hide one that was dropped.
    replica = new Replica(List.of(), disk.newPool(), puppet, "termin.jobs.heartbeat=1h");
  }

  @AfterEach
  void stop() {
    disk.free();
    replica.close();
  }

  @Test
  void submissionsAreToldToComeBackAndTheLogHasOneOutage(CapturedOutput log) {
    disk.refuseAllWrites();
    assertThatThrownBy(() -> submit("a")).isInstanceOf(DatabaseAwayException.class);
    int refused = disk.refusals();
    eventually(() -> disk.refusals() > refused + 1);
    assertThatThrownBy(() -> submit("b")).isInstanceOf(DatabaseAwayException.class);
    freeTheDisk();
    disk.refuseAllWrites();
    assertThatThrownBy(() -> submit("c")).isInstanceOf(DatabaseAwayException.class);
    freeTheDisk();

    Job job = submit("d");

    assertThat(replica.get(Jobs.class).list("erp", null, null, null, 10).jobs())
        .extracting(Job::id)
        .containsExactly(job.id());
    assertThat(log.getAll()).containsOnlyOnce("The job database cannot be used");
  }

  @Test
  void aRunningJobKeepsItsResultUntilThereIsRoom() {
    Job job = submit("a");
    Puppet.Search search = puppet.search("a", 1);
    disk.refuseAllWrites();
    search.end.complete(feasible(7, 1));
    eventually(() -> !replica.get(Database.class).isUp());
    freeTheDisk();

    eventually(() -> row(job).job().state().hasEnded());

    assertThat(row(job).job().state()).isEqualTo(JobState.COMPLETED);
    assertThat(row(job).job().objective()).isEqualTo(7);
    assertThat(puppet.attempts("a")).isEqualTo(1);
  }

  private void freeTheDisk() {
    disk.free();
    eventually(replica.get(Database.class)::isUp);
  }

  private Job submit(String label) {
    var request = new Puppet.Request(label, Duration.ofHours(1).toMillis());
    return replica.get(Jobs.class).submit(puppet, request, new Submission("erp", null, null, ""));
  }

  private JobRow row(Job job) {
    return replica.get(JobStore.class).find(job.id()).orElseThrow();
  }
}
