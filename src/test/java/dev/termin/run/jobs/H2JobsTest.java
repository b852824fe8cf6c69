package dev.termin.run.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.run.database.Database;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Replicas in one JVM can share an H2 file, which those in different processes cannot. */
class H2JobsTest extends JobsContract {
  @TempDir Path folder;

  @Override
  List<String> database() {
    return List.of("termin.jobs.directory=" + folder);
  }

  @Override
  JdbcClient ownConnection() {
    return JdbcClient.create(new DriverManagerDataSource("jdbc:h2:file:" + folder.resolve("jobs")));
  }

  @Override
  AutoCloseable outage() throws SQLException {
    Connection exclusive = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("jobs"));
    try (Statement statement = exclusive.createStatement()) {
      statement.execute("set exclusive 2");
    }
    return exclusive;
  }

  @Test
  void aRestartResumesJobsWithoutWaitingForHeartbeats() {
    Replica killed = replica("termin.jobs.workers=0");
    submit(killed, "a");
    killed
        .get(Database.class)
        .call(
            sql ->
                sql.sql(
                        "update job_execution set picked = true, last_heartbeat = current_timestamp")
                    .update());
    killed.close();

    replica("termin.jobs.heartbeat=1h");
    assertThat(puppet().search("a", 1).returned).isFalse();
  }
}
