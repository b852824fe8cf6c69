package dev.termin.run.jobs;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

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
}
