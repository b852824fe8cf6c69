package dev.termin.run.database;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * Where jobs are kept, and how replicas watch each other.
 *
 * @param directory of the H2 file, which is used unless {@code spring.datasource.url} is set
 * @param heartbeat how often a replica confirms the work that it holds
 */
@ConfigurationProperties("termin.jobs")
public record DatabaseSettings(
    @DefaultValue("./data") String directory,
    @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS) Duration heartbeat) {
  public DatabaseSettings {
    if (heartbeat.toMillis() <= 0) {
      throw new IllegalArgumentException("termin.jobs.heartbeat must be above 0");
    }
  }
}
