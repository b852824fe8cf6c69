package dev.termin.run.database;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Set;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.springframework.dao.TransientDataAccessException;

/** Tells the failures that will pass from those of a faulty statement. */
final class Outages {
  /**
   * How the SQL states begin that say nothing about the statement: lost connections, rolled-back
   * transactions, withdrawn rights, a full disk, a server that stops or has become a standby, and
   * H2's closed file.
   */
  private static final List<String> STATES =
      List.of(
          "08", "40", "53", "57", "58", "25006", "25P03", "42501", "90007", "90028", "90031",
          "90098", "90121");

  /** H2 wraps these in a "general error", whose state tells nothing. */
  private static final Set<Integer> FILE_ERRORS =
      Set.of(
          DataUtils.ERROR_READING_FAILED, DataUtils.ERROR_WRITING_FAILED, DataUtils.ERROR_CLOSED);

  private Outages() {}

  static boolean explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (isSign(cause)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSign(Throwable cause) {
    if (cause instanceof DatabaseAwayException
        || cause instanceof SQLTransientException
        || cause instanceof TransientDataAccessException) {
      return true;
    }
    if (cause instanceof SQLException refusal) {
      // The pool's own complaints about a dead connection have no state.
      String state = refusal.getSQLState();
      return state == null || STATES.stream().anyMatch(state::startsWith);
    }
    return cause instanceof MVStoreException file && FILE_ERRORS.contains(file.getErrorCode());
  }
}
