package dev.termin.run.database;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** The pool for an {@link H2File}. */
public final class H2FilePool extends HikariDataSource {
  private final H2File file;

  public H2FilePool(Path directory) {
    this(new H2Address(directory.resolve("jobs").toAbsolutePath().toString(), ""));
  }

  H2FilePool(H2Address address) {
    file = new H2File(address, this::login);
    setJdbcUrl(address.url());
    setDataSource(file);
  }

  @Override
  public Connection getConnection() throws SQLException {
    // Here too, since the pool asks for no new connection while all its own are caught.
    file.releaseCaught();
    if (!isRunning()) {
      // The search of a large file would outlast the pool's timeout, and look like an outage.
      file.open();
    }
    return super.getConnection();
  }

  @Override
  public void close() {
    super.close();
    file.close();
  }

  /** Tells later whether the file has stayed open from now until then. */
  BooleanSupplier watch() {
    return file.watch();
  }

  void compact() {
    file.compact();
  }

  private Properties login() {
    Properties login = new Properties();
    login.putAll(getDataSourceProperties());
    if (getUsername() != null) {
      login.putIfAbsent("user", getUsername());
    }
    if (getPassword() != null) {
      login.putIfAbsent("password", getPassword());
    }
    return login;
  }
}
