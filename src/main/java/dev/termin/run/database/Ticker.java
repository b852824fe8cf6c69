package dev.termin.run.database;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Repeats a task on a thread of its own. It never interrupts, since that closes H2's file. */
public final class Ticker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

  private final ScheduledExecutorService thread;

  /** Runs the task now, and again after each pause, also if it failed. */
  public Ticker(String name, Duration pause, Runnable task) {
    CustomizableThreadFactory threads = new CustomizableThreadFactory(name + "-");
    threads.setDaemon(true);
    thread = Executors.newSingleThreadScheduledExecutor(threads);
    var unused =
        thread.scheduleWithFixedDelay(
            () -> tick(name, task), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  private static void tick(String name, Runnable task) {
    try {
      task.run();
    } catch (DatabaseAwayException away) {
      LOG.debug("{} waits for the database", name);
    } catch (RuntimeException | OutOfMemoryError failure) {
      LOG.error("{} failed, and will be tried again", name, failure);
    }
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
