package dev.termin.run.database;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The connection pool. It connects only when first asked, so the service starts without it. */
@Configuration(proxyBeanMethods = false)
class DataSourceWiring {
  /**
   * Without {@code WRITE_DELAY=0} a killed JVM loses committed rows. H2's own shutdown hook would
   * close the file before running jobs are handed back.
   */
  private static final String H2_OPTIONS =
      ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0";

  @Bean
  @ConfigurationProperties("spring.datasource.hikari")
  HikariDataSource dataSource(DataSourceProperties given, DatabaseSettings settings) {
    String url = given.getUrl();
    if (url == null || url.isBlank()) {
      url = "jdbc:h2:file:" + Path.of(settings.directory(), "jobs").toAbsolutePath() + H2_OPTIONS;
    }
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    pool.setUsername(given.getUsername());
    pool.setPassword(given.getPassword());
    if (url.startsWith("jdbc:postgresql:")) {
      // In seconds. By default the driver waits for ever on a server that has gone silent.
      pool.addDataSourceProperty("connectTimeout", "5");
      pool.addDataSourceProperty("socketTimeout", "30");
      // A replica that freezes inside a transaction must not keep its locks.
      pool.setConnectionInitSql("set idle_in_transaction_session_timeout = '20s'");
    }
    return pool;
  }
}
