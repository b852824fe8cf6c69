package dev.termin.run.database;

import org.jspecify.annotations.Nullable;

/** The database cannot be used for now. A write that was under way may or may not have happened. */
public final class DatabaseAwayException extends RuntimeException {
  DatabaseAwayException(@Nullable Throwable cause) {
    super("The job database cannot be reached.", cause, false, false);
  }
}
