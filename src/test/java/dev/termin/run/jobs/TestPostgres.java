package dev.termin.run.jobs;

import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A real PostgreSQL on loopback: in a container where Docker runs, else embedded. {@code
 * -Dpostgres.embedded} forces the latter. It ends with the JVM at the latest.
 */
public final class TestPostgres implements AutoCloseable {
  private static final String USER = "postgres";
  private static final String PASSWORD = "test";

  private static TestPostgres shared;

  private final int port = freePort();
  private final Server server =
      System.getProperty("postgres.embedded") == null && LocalDocker.runs()
          ? new Container(port)
          : new Embedded(port);
  private int databases;
  private boolean running;
  private boolean closed;

  private TestPostgres() {}

  /** The server for all tests that leave it running. */
  public static synchronized TestPostgres shared() {
    if (shared == null) {
      shared = start();
    }
    return shared;
  }

  /** A server of the caller's own, which it may stop. */
  public static TestPostgres start() {
    TestPostgres postgres = new TestPostgres();
    Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
    postgres.resume();
    return postgres;
  }

  /** Creates an empty database, and gives its JDBC URL with the credentials. */
  public synchronized String newDatabaseUrl() {
    String name = "termin" + ++databases;
    execute("create database " + name);
    return url(name);
  }

  /** Drops all connections and stops. The data stay. */
  public synchronized void stop() {
    if (running) {
      running = false;
      server.stop();
    }
  }

  /** Starts on the same port with the same data, and waits until it answers. */
  public synchronized void resume() {
    if (!running) {
      server.start();
      running = true;
      await()
          .atMost(Duration.ofMinutes(1))
          .pollDelay(Duration.ZERO)
          .ignoreException(IllegalStateException.class)
          .untilAsserted(() -> execute("select 1"));
    }
  }

  public synchronized void restart() {
    stop();
    resume();
  }

  /** Stops, and removes the data. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      stop();
      server.remove();
    }
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:%d/%s?user=%s&password=%s"
        .formatted(port, database, USER, PASSWORD);
  }

  private void execute(String sql) {
    try (Connection connection = DriverManager.getConnection(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private interface Server {
    void start();

    void stop();

    void remove();
  }

  private static final class Container implements Server {
    private final PostgreSQLContainer container =
        new PostgreSQLContainer("postgres:17").withUsername(USER).withPassword(PASSWORD);

    Container(int port) {
      // Docker would choose another port at each start.
      container.setPortBindings(List.of("127.0.0.1:" + port + ":5432"));
    }

    @Override
    public void start() {
      if (container.getContainerId() == null) {
        container.start();
      } else {
        container.getDockerClient().startContainerCmd(container.getContainerId()).exec();
      }
    }

    @Override
    public void stop() {
      container.getDockerClient().stopContainerCmd(container.getContainerId()).exec();
    }

    @Override
    public void remove() {
      container.stop();
    }
  }

  private static final class Embedded implements Server {
    private final int port;
    private Path data;
    private EmbeddedPostgres postgres;

    Embedded(int port) {
      this.port = port;
    }

    @Override
    public void start() {
      try {
        if (data == null) {
          data = Files.createTempDirectory("termin-postgres");
        }
        postgres =
            EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Duration.ofMinutes(1))
                .start();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    @Override
    public void stop() {
      try {
        postgres.close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    @Override
    public void remove() {
      FileSystemUtils.deleteRecursively(data == null ? null : data.toFile());
    }
  }
}
