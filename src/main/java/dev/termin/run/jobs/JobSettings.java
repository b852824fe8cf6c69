package dev.termin.run.jobs;

import dev.termin.run.ExecutorSettings;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

/**
 * The bounds on jobs.
 *
 * @param workers how many jobs one replica runs at a time; by default one per core, and at least 2
 * @param maxQueued how many jobs may wait, over all replicas
 * @param retention how long a job is kept after it ended
 * @param maxCrashes how many workers a job may lose in a row, without progress, before it fails
 * @param maxStreams how many event streams one replica keeps open
 */
@Validated
@ConfigurationProperties("termin.jobs")
public record JobSettings(
    @PositiveOrZero @Nullable Integer workers,
    @DefaultValue("1000") @Positive int maxQueued,
    @DefaultValue("7d") @DurationUnit(ChronoUnit.DAYS) Duration retention,
    @DefaultValue("5") @Positive int maxCrashes,
    @DefaultValue("500") @Positive int maxStreams) {

  public JobSettings {
    if (retention.toMillis() <= 0) {
      throw new IllegalArgumentException("termin.jobs.retention must be above 0");
    }
  }

  /**
   * By default jobs take at most half of the executor's places: the rest is for waiting callers.
   */
  int workersFor(ExecutorSettings executor) {
    int perCore = Math.max(2, executor.coresOrDefault());
    return workers != null
        ? workers
        : Math.max(1, Math.min(perCore, executor.maxSolvesOrDefault() / 2));
  }
}
