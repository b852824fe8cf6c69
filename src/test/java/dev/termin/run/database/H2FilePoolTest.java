package dev.termin.run.database;

import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class H2FilePoolTest {
  private static final String FILE = "jobs.mv.db";

  /** A copy of the open file is what a kill leaves. */
  @Test
  void findsTheLastCommitAfterAKillAndAfterAStop(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    try (H2FilePool running = new H2FilePool(folder)) {
      JdbcClient sql = JdbcClient.create(running);
      // By default, space is reused only after 45 s.
      sql.sql("set retention_time 20").update();
      sql.sql("create table note (id int primary key, number int, filler varbinary)").update();
      for (int number = 1; number <= 2_000; number++) {
        sql.sql("merge into note values (?, ?, ?)")
            .params(
                random.nextInt(200),
                number,
                new byte[random.nextInt(number % 9 == 0 ? 20_000 : 500)])
            .update();
        if (number % 67 == 0) {
          Path killed = Files.createDirectory(folder.resolve("killed-" + number));
          Files.copy(folder.resolve(FILE), killed.resolve(FILE));
          assertThat(lastNumberIn(killed)).as("after the kill").isEqualTo(number);
          assertThat(lastNumberIn(killed)).as("after the next stop").isEqualTo(number);
        }
      }
    }
  }

  @Test
  void findsTheLastCommitEachTimeThatAFailedWriteHasClosedTheFile(@TempDir Path folder) {
    SmallDisk disk = new SmallDisk(folder);
    Random random = new Random(1);
    try (H2FilePool pool = disk.newPool()) {
      JdbcClient sql = JdbcClient.create(pool);
      sql.sql("set retention_time 0").update();
      sql.sql("create table note (id int primary key, number int, filler varbinary)").update();
      for (int number = 1; number <= 1_000; number++) {
        sql.sql("merge into note values (?, ?, ?)")
            .params(
                random.nextInt(200),
                number,
                new byte[random.nextInt(number % 9 == 0 ? 20_000 : 500)])
            .update();
        if (number % 67 == 0) {
          disk.fill();
          assertThatThrownBy(
                  () ->
                      sql.sql("insert into note values (-1, 0, ?)")
                          .param(new byte[2_000_000])
                          .update())
              .hasRootCauseMessage("No space left on device");
          disk.free();
          pool.getHikariPoolMXBean().softEvictConnections();
          assertThat(sql.sql("select max(number) from note").query(Integer.class).single())
              .isEqualTo(number);
        }
      }
    }
  }

  @Test
  void shrinksTheOpenFileAndAKillAtAnyWriteOfThatLosesNothing(@TempDir Path folder)
      throws IOException {
    SmallDisk disk = new SmallDisk(folder);
    Path file = folder.resolve(FILE);
    Random random = new Random(1);
    try (H2FilePool pool = disk.newPool()) {
      JdbcClient sql = JdbcClient.create(pool);
      sql.sql("create table note (id int primary key, number int, filler varbinary)").update();
      for (int number = 1; number <= 400; number++) {
        sql.sql("merge into note values (?, ?, ?)")
            .params(random.nextInt(200), number, new byte[random.nextInt(3_000)])
            .update();
      }
      sql.sql("set retention_time 0").update();
      String notes = notesIn(pool);
      long grown = Files.size(file);
      List<String> afterKills = new ArrayList<>();
      disk.afterEachChange(() -> afterKills.add(notesInCopyOf(file)));

      for (int step = 0; step < 5; step++) {
        pool.compact();
      }

      disk.afterEachChange(() -> {});
      assertThat(Files.size(file)).isLessThan(grown / 3);
      assertThat(afterKills).isNotEmpty().containsOnly(notes);
      assertThat(notesIn(pool)).isEqualTo(notes);
    }
  }

  @Test
  void freesTheStatementsThatAFailedStoreWouldCatch(@TempDir Path folder) throws SQLException {
    try (H2FilePool pool = new H2FilePool(folder)) {
      Connection lent = pool.getConnection();
      var session = (SessionLocal) lent.unwrap(JdbcConnection.class).getSession();
      MVStore store = session.getDatabase().getStore().getMvStore();
      // What a failed commit leaves behind, if the threads meet badly.
      MVStore.TxCounter counter = store.registerVersionUsage();
      store.closeImmediately();
      store.decrementVersionUsageCounter(counter);
      store.decrementVersionUsageCounter(counter);

      pool.evictConnection(pool.getConnection());

      // With assertions on, H2 throws here where it would otherwise spin.
      assertThat(store.registerVersionUsage()).isSameAs(counter);
    }
  }

  @Test
  void aFailedWriteDoesNotWaitForTheLockThatACheckpointHolds(@TempDir Path folder)
      throws SQLException {
    SmallDisk disk = new SmallDisk(folder);
    try (H2FilePool pool = disk.newPool()) {
      var session = (SessionLocal) pool.getConnection().unwrap(JdbcConnection.class).getSession();
      MVStore store = session.getDatabase().getStore().getMvStore();
      store.openMap("note").put(1, 1);
      disk.refuseAllWrites();

      synchronized (session.getDatabase()) {
        CompletableFuture<Long> commit = CompletableFuture.supplyAsync(store::commit);
        eventually(commit::isDone);
        assertThat(commit).isCompletedExceptionally();
      }
    }
  }

  private static String notesInCopyOf(Path file) {
    try {
      Path killed = Files.createDirectories(file.resolveSibling("killed"));
      Files.copy(file, killed.resolve(FILE), StandardCopyOption.REPLACE_EXISTING);
      try (H2FilePool restarted = new H2FilePool(killed)) {
        restarted.setMaximumPoolSize(1);
        return notesIn(restarted);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String notesIn(H2FilePool pool) {
    return JdbcClient.create(pool)
        .sql("select concat_ws(' ', count(*), sum(number), sum(octet_length(filler))) from note")
        .query(String.class)
        .single();
  }

  private static int lastNumberIn(Path folder) {
    try (H2FilePool restarted = new H2FilePool(folder)) {
      restarted.setMaximumPoolSize(1);
      return JdbcClient.create(restarted)
          .sql("select max(number) from note")
          .query(Integer.class)
          .single();
    }
  }
}
