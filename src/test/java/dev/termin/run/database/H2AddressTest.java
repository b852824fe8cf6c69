package dev.termin.run.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class H2AddressTest {
  @Test
  void aFileNamedByUrlKeepsItsOptionsAndGetsTheSameCare(@TempDir Path folder) {
    DataSourceProperties given = new DataSourceProperties();
    given.setUrl("jdbc:h2:" + folder.resolve("own") + ";lock_timeout=1234");
    given.setUsername("erp");
    given.setPassword("word");
    JdbcClient.create(new DriverManagerDataSource(given.getUrl(), "erp", "word"))
        .sql("create table note as select 7 number")
        .update();

    try (HikariDataSource pool =
        new DataSourceWiring()
            .dataSource(given, new DatabaseSettings("unused", Duration.ofSeconds(1)))) {
      assertThat(pool).isInstanceOf(H2FilePool.class);
      assertThat(pool.getJdbcUrl()).contains("WRITE_DELAY=0");
      assertThat(
              JdbcClient.create(pool)
                  .sql("select number + lock_timeout() from note")
                  .query(Integer.class)
                  .single())
          .isEqualTo(1241);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://localhost/termin",
        "jdbc:h2:mem:jobs",
        "jdbc:h2:tcp://localhost/./jobs",
        "jdbc:h2:./jobs;auto_server=true",
        "jdbc:h2:file:./jobs;CIPHER=AES"
      })
  void otherDatabasesAreLeftToTheirDrivers(String url) {
    assertThat(H2Address.of(url)).isEmpty();
  }
}
