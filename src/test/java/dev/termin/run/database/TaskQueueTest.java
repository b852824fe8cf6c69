package dev.termin.run.database;

import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskQueueTest {
  @Test
  void aTaskThatEndsOnAFullDiskIsRemovedLaterAndDoesNotRunAgain(@TempDir Path folder) {
    SmallDisk disk = new SmallDisk(folder);
    AtomicInteger runs = new AtomicInteger();
    try (H2FilePool pool = disk.newPool();
        Database database = new Database(pool, new SimpleMeterRegistry())) {
      var settings = new DatabaseSettings(folder.toString(), Duration.ofHours(1));
      var queue = new TaskQueue<>("callback", Void.class, database, settings);
      queue.add("a", null);
      queue.start(
          1,
          (task, context) -> {
            runs.incrementAndGet();
            disk.refuseAllWrites();
            return new CompletionHandler.OnCompleteRemove<>();
          });
      try {
        eventually(() -> !database.isUp());
        disk.free();
        eventually(database::isUp);
        eventually(
            () ->
                database.call(
                    sql ->
                        sql.sql("select * from callback_execution")
                            .query()
                            .listOfRows()
                            .isEmpty()));
      } finally {
        queue.stop();
      }
    }
    assertThat(runs).hasValue(1);
  }
}
