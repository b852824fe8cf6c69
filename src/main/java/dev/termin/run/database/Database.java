package dev.termin.run.database;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The way to the database. While that is away, calls fail at once with {@link
 * DatabaseAwayException}, and one thread keeps trying to reach it. The schema is migrated on first
 * contact, which may be long after the service has started.
 */
@Component
public final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);
  private static final Duration PROBE_PAUSE = Duration.ofMillis(250);

  /**
   * How the SQL states begin that say nothing about the statement: lost connections, rolled-back
   * transactions, a full disk, a server that stops or has become a standby, and H2's closed file.
   */
  private static final List<String> PASSING_STATES =
      List.of("08", "40", "53", "57", "58", "25006", "25P03", "90028", "90031", "90098", "90121");

  private final HikariDataSource pool;
  private final JdbcClient sql;
  private final TransactionTemplate transactions;
  private final Ticker prober;
  private final AtomicBoolean outageReported = new AtomicBoolean();
  private volatile boolean up;
  private volatile Instant lastAway = Instant.MIN;
  private boolean migrated;

  Database(HikariDataSource pool, MeterRegistry registry) {
    this.pool = pool;
    this.sql = JdbcClient.create(pool);
    this.transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
    probe();
    this.prober = new Ticker("database-probe", PROBE_PAUSE, this::probe);
    Gauge.builder("termin.jobs.database.up", () -> up ? 1 : 0)
        .description("1 while this replica reaches the job database")
        .register(registry);
  }

  /** Runs statements that each commit on their own, or join the calling thread's transaction. */
  public <T> T call(Function<JdbcClient, T> work) {
    if (!up) {
      throw new DatabaseAwayException(null);
    }
    try {
      return work.apply(sql);
    } catch (RuntimeException failure) {
      if (!willPass(failure)) {
        throw failure;
      }
      noteOutage(failure);
      throw new DatabaseAwayException(failure);
    }
  }

  /** Runs statements in one transaction, which an exception rolls back. */
  public <T> T inTransaction(Function<JdbcClient, T> work) {
    return call(client -> Objects.requireNonNull(transactions.execute(open -> work.apply(client))));
  }

  /** Makes what is committed survive a power cut. PostgreSQL does so on every commit; H2 not. */
  public void forceToDisk() {
    if (isEmbedded()) {
      call(client -> client.sql("checkpoint sync").update());
    }
  }

  public boolean isUp() {
    return up;
  }

  @Override
  public void close() {
    prober.close();
  }

  /** Whether it is a file, which only one process can have open. */
  boolean isEmbedded() {
    String url = pool.getJdbcUrl();
    return url.startsWith("jdbc:h2:file:") && !url.contains("AUTO_SERVER");
  }

  boolean wasAwayWithin(Duration period) {
    return !up || lastAway.isAfter(Instant.now().minus(period));
  }

  HikariDataSource pool() {
    return pool;
  }

  private synchronized void probe() {
    try {
      sql.sql("select 1").query(Integer.class).single();
      if (!migrated) {
        Flyway.configure(Database.class.getClassLoader()).dataSource(pool).load().migrate();
        migrated = true;
      }
      if (outageReported.getAndSet(false)) {
        lastAway = Instant.now();
        LOG.info("The job database is back");
      }
      up = true;
    } catch (RuntimeException failure) {
      if (!pool.isClosed()) {
        noteOutage(failure);
      }
    }
  }

  private void noteOutage(RuntimeException failure) {
    up = false;
    lastAway = Instant.now();
    // The pool cannot tell that a connection to H2 is dead, and would lend it out for ever.
    HikariPoolMXBean connections = pool.getHikariPoolMXBean();
    if (connections != null) {
      connections.softEvictConnections();
    }
    if (!outageReported.getAndSet(true)) {
      LOG.warn(
          "The job database cannot be used, so jobs get 503 until it can: {}",
          NestedExceptionUtils.getMostSpecificCause(failure).toString());
    }
  }

  private static boolean willPass(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLTransientException || cause instanceof TransientDataAccessException) {
        return true;
      }
      if (cause instanceof SQLException refusal) {
        // The pool's own complaints about a dead connection have no state.
        String state = refusal.getSQLState();
        return state == null || PASSING_STATES.stream().anyMatch(state::startsWith);
      }
    }
    return false;
  }
}
