package dev.termin.run.database;

import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/**
 * Takes the place of Spring Boot's indicator, for which any database that answers is up, even a
 * read-only one or one without Termin's tables. The probes do not include it.
 */
@Component("dbHealthIndicator")
final class DatabaseHealth implements HealthIndicator {
  private final Database database;

  DatabaseHealth(Database database) {
    this.database = database;
  }

  @Override
  public Health health() {
    return (database.isHealthy() ? Health.up() : Health.down()).build();
  }
}
