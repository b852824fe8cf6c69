package dev.termin.run.jobs;

import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.termin.run.database.Database;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class PostgresJobsTest extends JobsContract {
  /** Not the shared one, since a test stops it. */
  private static TestPostgres server;

  private final String url = server.newDatabaseUrl();

  @BeforeAll
  static void startServer() {
    server = TestPostgres.start();
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @Override
  List<String> database() {
    return List.of("spring.datasource.url=" + url);
  }

  @Override
  AutoCloseable outage() {
    server.stop();
    return server::resume;
  }

  @Override
  JdbcClient ownConnection() {
    return JdbcClient.create(new DriverManagerDataSource(url));
  }

  @Test
  void aReadOnlyDatabaseIsDownUntilItTakesWritesAgain() {
    Replica replica = replica("termin.jobs.workers=0");
    Database database = replica.get(Database.class);
    JdbcClient sql = ownConnection();

    setReadOnly(sql, "on");
    eventually(() -> !database.isUp());
    await().during(Duration.ofSeconds(1)).until(() -> !database.isUp());
    assertDown(replica);

    setReadOnly(sql, "off");
    eventually(database::isUp);
    assertThat(submit(replica, "a").state()).isEqualTo(JobState.QUEUED);
  }

  /** For the whole server, and for the connections that are open too. */
  private static void setReadOnly(JdbcClient sql, String value) {
    sql.sql("alter system set default_transaction_read_only = " + value).update();
    sql.sql("select pg_reload_conf()").query(Boolean.class).single();
  }
}
