package dev.termin.run.database;

import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Gives the unused space in an open H2 file back to the disk. H2 would do so on the thread that
 * delays its writes, which {@code WRITE_DELAY=0} turns off.
 */
final class H2Compaction {
  private static final int WANTED_PERCENT = 60;
  private static final long TOLERATED_BYTES = 1 << 20;

  /** Writers wait while so much is moved. */
  private static final int STEP_BYTES = 16 << 20;

  private H2Compaction() {}

  /**
   * Takes one bounded step. Unlike {@link MVStore#compactFile}, it keeps H2's retention time, for
   * which old data stay in case a power cut drops the writes that replaced them.
   */
  static void step(MVStore store) {
    RandomAccessStore file = (RandomAccessStore) store.getFileStore();
    if (file.size() <= TOLERATED_BYTES) {
      return;
    }
    if (store.compact(WANTED_PERCENT, STEP_BYTES)) {
      store.commit();
    }
    file.compactMoveChunks(WANTED_PERCENT, STEP_BYTES, store);
  }
}
