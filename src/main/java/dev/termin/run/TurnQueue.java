package dev.termin.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides which waiting worker gets the next free core, in time linear in the waiting solves. Not
 * thread-safe.
 *
 * <p>Solves take turns, however many workers each has: the next is the one that holds the fewest
 * cores, and among those the one that has waited longest. A newcomer, which has had little core
 * time yet, goes ahead of them, so that a quick request does not wait behind long ones. A stream of
 * newcomers starves nobody, because every so often a turn is given in the regular order.
 */
final class TurnQueue {
  /** A solve is a newcomer until it has had this much core time. */
  static final long HEAD_START_NANOS = Duration.ofMillis(50).toNanos();

  /** Newcomers hold up the regular order for this long at most. */
  static final long PATIENCE_NANOS = Duration.ofMillis(20).toNanos();

  /** The solves with a waiting worker; the one that has waited longest is first. */
  private final List<Share> line = new ArrayList<>();

  private long heldUpSince;
  private volatile int size;

  /** How many workers wait. Any thread may ask. */
  int size() {
    return size;
  }

  void add(Worker worker, long now) {
    if (line.isEmpty()) {
      heldUpSince = now;
    }
    // To the back: a spare worker must not keep a place for a solve that has just had its turn.
    line.remove(worker.share);
    line.add(worker.share);
    worker.share.waiting.add(worker);
    resize(1);
  }

  /** Takes the worker out of the queue, if it is there. */
  void remove(Worker worker) {
    if (worker.share.waiting.remove(worker)) {
      resize(-1);
    }
    if (worker.share.waiting.isEmpty()) {
      line.remove(worker.share);
    }
  }

  /** Takes out the worker whose turn it is. The queue must not be empty. */
  Worker next(long now) {
    int place = leastServed();
    if (line.get(place).usedNanos >= HEAD_START_NANOS || now - heldUpSince >= PATIENCE_NANOS) {
      place = nextInRegularOrder();
      heldUpSince = now;
    }
    Share share = line.remove(place);
    Worker worker = share.waiting.remove();
    if (!share.waiting.isEmpty()) {
      line.add(share);
    }
    resize(-1);
    return worker;
  }

  private int leastServed() {
    int best = 0;
    for (int place = 1; place < line.size(); place++) {
      if (line.get(place).usedNanos < line.get(best).usedNanos) {
        best = place;
      }
    }
    return best;
  }

  private int nextInRegularOrder() {
    int best = 0;
    for (int place = 1; place < line.size(); place++) {
      if (line.get(place).permitsHeld < line.get(best).permitsHeld) {
        best = place;
      }
    }
    return best;
  }

  private void resize(int change) {
    int changed = size + change;
    size = changed;
  }
}
