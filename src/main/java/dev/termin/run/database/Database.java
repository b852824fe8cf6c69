package dev.termin.run.database;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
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
  private static final Duration PATIENT_PAUSE = Duration.ofMillis(200);

  /** Each try that fails on a full disk costs a search of the whole file. */
  private static final Duration FILE_RETRY_PAUSE = Duration.ofSeconds(1);

  /** A disk that is nearly full fails on and off. The log takes that as one outage. */
  private static final Duration CALM = Duration.ofSeconds(5);

  private static final Duration COMPACTION_PAUSE = Duration.ofSeconds(5);

  /** Compaction needs room too, and must not keep filling a disk that is nearly full. */
  private static final Duration COMPACTION_REST = Duration.ofMinutes(5);

  /** A migration that fails logs an error at each try. */
  private static final Duration MIGRATION_RETRY_PAUSE = Duration.ofSeconds(5);

  private final HikariDataSource pool;
  private final JdbcClient sql;
  private final TransactionTemplate transactions;
  private final Ticker prober;
  private final Ticker compactor;
  private final AtomicBoolean outageReported = new AtomicBoolean();
  private volatile boolean up;
  private volatile Instant lastAway = Instant.MIN;
  private boolean migrated;
  private Instant lastMigration = Instant.MIN;

  Database(HikariDataSource pool, MeterRegistry registry) {
    this.pool = pool;
    this.sql = JdbcClient.create(pool);
    this.transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
    probe();
    this.prober = new Ticker("database-probe", PROBE_PAUSE, this::probe);
    this.compactor = new Ticker("database-compaction", COMPACTION_PAUSE, this::compact);
    Gauge.builder("termin.jobs.database.up", () -> isHealthy() ? 1 : 0)
        .description("1 while this replica can write to the job database")
        .register(registry);
  }

  /** Runs statements that each commit on their own, or join the calling thread's transaction. */
  public <T> T call(Function<JdbcClient, T> work) {
    if (!up) {
      throw new DatabaseAwayException(null);
    }
    BooleanSupplier stayedOpen = pool instanceof H2FilePool file ? file.watch() : () -> true;
    try {
      T result = work.apply(sql);
      if (!stayedOpen.getAsBoolean()) {
        // What was read or committed may never have reached the file.
        throw new DataAccessResourceFailureException("H2 has closed its file");
      }
      return result;
    } catch (DatabaseAwayException noted) {
      throw noted;
    } catch (RuntimeException failure) {
      if (!Outages.explain(failure) && stayedOpen.getAsBoolean()) {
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

  /**
   * Returns once all that the work has read or committed would survive a power cut. PostgreSQL sees
   * to that on every commit; H2 not.
   */
  public <T> T durably(Supplier<T> work) {
    return call(
        client -> {
          T result = work.get();
          if (isEmbedded()) {
            client.sql("checkpoint sync").update();
          }
          return result;
        });
  }

  /** Repeats a call until the database is there for it, or throws once the caller is stopping. */
  public <T> T patiently(Supplier<T> work, BooleanSupplier stopping) {
    while (true) {
      try {
        return call(client -> work.get());
      } catch (DatabaseAwayException away) {
        if (stopping.getAsBoolean()) {
          throw away;
        }
        LockSupport.parkNanos(PATIENT_PAUSE.toNanos());
      }
    }
  }

  public boolean isUp() {
    return up;
  }

  @Override
  public void close() {
    prober.close();
    compactor.close();
  }

  /** Whether it is up, and has been so for long enough that an outage counts as over. */
  boolean isHealthy() {
    return up && !outageReported.get();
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
    if (!up && isEmbedded() && lastAway.isAfter(Instant.now().minus(FILE_RETRY_PAUSE))) {
      return;
    }
    if (!migrated && lastMigration.isAfter(Instant.now().minus(MIGRATION_RETRY_PAUSE))) {
      return;
    }
    try {
      if (!migrated) {
        migrate();
      }
      // It changes no row, and still fails on a database that is read-only.
      sql.sql("update job_queue_lock set id = id where id < 0").update();
      if (!up) {
        comeUp();
      } else if (!wasAwayWithin(CALM) && outageReported.getAndSet(false)) {
        LOG.info("The job database is back");
      }
    } catch (RuntimeException failure) {
      if (!pool.isClosed()) {
        noteOutage(failure);
      }
    }
  }

  private void migrate() {
    sql.sql("select 1").query(Integer.class).single();
    lastMigration = Instant.now();
    Flyway.configure(Database.class.getClassLoader())
        .dataSource(pool)
        // The schema may hold the tables of others. From version 0, no script is skipped.
        .baselineOnMigrate(true)
        .baselineVersion("0")
        .load()
        .migrate();
    migrated = true;
  }

  private void compact() {
    if (pool instanceof H2FilePool file && !wasAwayWithin(COMPACTION_REST)) {
      call(
          unused -> {
            file.compact();
            return true;
          });
    }
  }

  private void comeUp() {
    if (outageReported.get()) {
      if (isEmbedded()) {
        // A full disk still answers queries.
        sql.sql("update job_queue_lock set id = id").update();
      }
      lastAway = Instant.now();
    }
    up = true;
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
}
