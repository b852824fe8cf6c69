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
  @Bean
  @ConfigurationProperties("spring.datasource.hikari")
  HikariDataSource dataSource(DataSourceProperties given, DatabaseSettings settings) {
    String url = given.getUrl();
    HikariDataSource pool;
    if (url == null || url.isBlank()) {
      pool = new H2FilePool(Path.of(settings.directory()));
    } else {
      pool =
          H2Address.of(url).<HikariDataSource>map(H2FilePool::new).orElseGet(() -> plainPool(url));
    }
    pool.setUsername(given.getUsername());
    pool.setPassword(given.getPassword());
    if (pool.getJdbcUrl().startsWith("jdbc:postgresql:")) {
      // In seconds. By default the driver waits for ever on a server that has gone silent.
      pool.addDataSourceProperty("connectTimeout", "5");
      pool.addDataSourceProperty("socketTimeout", "30");
      // A replica that freezes inside a transaction must not keep its locks.
      pool.setConnectionInitSql("set idle_in_transaction_session_timeout = '20s'");
    }
    return pool;
  }

  private static HikariDataSource plainPool(String url) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    return pool;
  }
}
