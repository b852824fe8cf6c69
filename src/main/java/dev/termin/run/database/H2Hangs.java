package dev.termin.run.database;

import java.lang.reflect.Field;
import org.h2.mvstore.MVStore;

/** Mends the two ways in which H2 hangs after a failed write. Its public methods reach neither. */
final class H2Hangs {
  private static final Field HANDLER = field(MVStore.class, "backgroundExceptionHandler");
  private static final Field CURRENT = field(MVStore.class, "currentTxCounter");
  private static final Field COUNT = field(MVStore.TxCounter.class, "counter");

  private H2Hangs() {}

  /**
   * H2's handler shuts the database down while it holds the store's lock, and other threads take
   * the two locks in the other order. Without it the store still closes, and the caller must shut
   * the database down.
   */
  static void preventDeadlock(MVStore store) {
    try {
      HANDLER.set(store, null);
    } catch (IllegalAccessException madeAccessible) {
      throw new IllegalStateException(madeAccessible);
    }
  }

  /**
   * H2 counts a statement off twice if its commit fails. Once that count is below zero, every later
   * statement spins for ever in {@link MVStore#registerVersionUsage}. An open store needs the true
   * count, to know which space is in use.
   */
  static void endSpinning(MVStore closed) {
    try {
      COUNT.setInt(CURRENT.get(closed), Integer.MAX_VALUE / 2);
    } catch (IllegalAccessException madeAccessible) {
      throw new IllegalStateException(madeAccessible);
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException otherRelease) {
      throw new IllegalStateException("This release of H2 has no field " + name, otherRelease);
    }
  }
}
