package dev.termin.run.database;

import java.nio.channels.OverlappingFileLockException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Connects to an H2 file, and has all of it searched for the newest commit before every opening. H2
 * drops the file when a write fails, and would open it for the next connection with a quick search,
 * which can miss the last commits once space in the file has been reused.
 */
final class H2File extends AbstractDataSource implements AutoCloseable {

  /** H2 ignores this on an open file. If it has just dropped the file, this keeps it unharmed. */
  private static final String JOIN_ONLY = ";ACCESS_MODE_DATA=r";

  private final String name;
  private final String url;
  private final Supplier<Properties> login;

  /** Those of the present opening. The first is never lent, and so keeps the file open. */
  private final List<JdbcConnection> connections = new ArrayList<>();

  private volatile @Nullable MVStore store;
  private org.h2.engine.@Nullable Database engine;
  private boolean closed;

  H2File(H2Address address, Supplier<Properties> login) {
    this.name = address.name();
    this.url = address.url();
    this.login = login;
  }

  /** Tells later whether the file has stayed open from now until then. */
  BooleanSupplier watch() {
    MVStore watched = store;
    return () -> watched != null && watched.getPanicException() == null && !watched.isClosed();
  }

  /** Lets the statements go that H2 holds on a file which it has closed. */
  void releaseCaught() {
    MVStore present = store;
    if (present != null && present.isClosed()) {
      H2Hangs.endSpinning(present);
    }
  }

  void compact() {
    MVStore present = store;
    if (present != null && !present.isClosed()) {
      H2Compaction.step(present);
    }
  }

  synchronized void open() throws SQLException {
    if (closed) {
      throw new SQLException("The pool of " + name + " is closed");
    }
    MVStore present = store;
    if (present != null && !present.isClosed()) {
      return;
    }
    // An old connection that closed later would make H2 forget the new opening.
    disconnect();
    engine = engineOf(search() ? connect(url) : join());
    MVStore opened = engine.getStore().getMvStore();
    H2Hangs.preventDeadlock(opened);
    store = opened;
  }

  @Override
  public synchronized Connection getConnection() throws SQLException {
    open();
    return join();
  }

  /** The pool passes the credentials that the login has already. */
  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  /** There is no server to wait for. The inherited method throws. */
  @Override
  public void setLoginTimeout(int seconds) {}

  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
  }

  /** False if this JVM has the file open already, through another pool that has searched it. */
  private boolean search() throws SQLException {
    String file = name + ".mv.db";
    try {
      if (FileUtils.exists(file)) {
        // Closing it notes the newest commit in the file's header.
        new MVStore.Builder().fileName(file).recoveryMode().autoCommitDisabled().open().close();
      }
      return true;
    } catch (MVStoreException failure) {
      if (failure.getCause() instanceof OverlappingFileLockException) {
        return false;
      }
      throw new SQLException(failure.getMessage(), failure);
    }
  }

  private JdbcConnection join() throws SQLException {
    JdbcConnection connection = connect(url + JOIN_ONLY);
    MVStore joined = engineOf(connection).getStore().getMvStore();
    if (joined.isReadOnly() && !joined.equals(store)) {
      disconnect();
      throw new SQLException("H2 has just closed " + name);
    }
    return connection;
  }

  private JdbcConnection connect(String target) throws SQLException {
    JdbcConnection connection = new JdbcConnection(target, login.get(), null, null, false);
    connections.removeIf(old -> old.getSession() == null || old.getSession().isClosed());
    connections.add(connection);
    return connection;
  }

  private void disconnect() {
    releaseCaught();
    MVStore last = store;
    if (engine != null && last != null && last.getPanicException() != null) {
      engine.shutdownImmediately();
    }
    connections.forEach(JdbcUtils::closeConnection);
    connections.clear();
    store = null;
  }

  private static org.h2.engine.Database engineOf(JdbcConnection connection) {
    return ((SessionLocal) connection.getSession()).getDatabase();
  }
}
