package dev.termin.run.jobs;

import com.zaxxer.hikari.HikariDataSource;
import dev.termin.run.ExecutorSettings;
import dev.termin.run.HeapRoom;
import dev.termin.run.SolveExecutor;
import dev.termin.run.callbacks.CallbackSettings;
import dev.termin.run.database.DatabaseSettings;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import tools.jackson.databind.json.JsonMapper;

/** The service's job machinery without its web server, which starts in a fraction of the time. */
final class Replica implements AutoCloseable {
  @EnableConfigurationProperties({
    DataSourceProperties.class,
    DatabaseSettings.class,
    JobSettings.class,
    CallbackSettings.class,
    ExecutorSettings.class
  })
  static class Settings {}

  static final long HEAP_ROOM = 64 << 20;

  private final AnnotationConfigApplicationContext context =
      new AnnotationConfigApplicationContext();

  Replica(List<String> database, Puppet puppet, String... settings) {
    this(database, null, puppet, settings);
  }

  /** The pool, if there is one, takes the place of that which the settings describe. */
  Replica(List<String> database, HikariDataSource pool, Puppet puppet, String... settings) {
    TestPropertyValues.of(database)
        .and(
            // On a busy machine, a slow connection must not pass for an outage.
            "spring.datasource.hikari.connection-timeout=60000",
            "spring.datasource.hikari.initialization-fail-timeout=-1")
        .and("spring.datasource.hikari.minimum-idle=1", "termin.executor.cores=4")
        .and(settings)
        .applyTo(context);
    MeterRegistry registry = new SimpleMeterRegistry();
    context.registerBean(MeterRegistry.class, () -> registry);
    context.registerBean(HeapRoom.class, () -> new HeapRoom(HEAP_ROOM, registry));
    context.registerBean(JsonMapper.class, JsonMapper::shared);
    context.registerBean(Puppet.class, () -> puppet);
    if (pool != null) {
      context.registerBean(HikariDataSource.class, () -> pool, bean -> bean.setPrimary(true));
    }
    context.register(Settings.class, SolveExecutor.class);
    context.scan("dev.termin.run.database", "dev.termin.run.jobs", "dev.termin.run.callbacks");
    context.refresh();
  }

  <T> T get(Class<T> type) {
    return context.getBean(type);
  }

  /** As on SIGTERM. */
  @Override
  public void close() {
    context.close();
  }
}
