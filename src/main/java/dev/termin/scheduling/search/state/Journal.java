package dev.termin.scheduling.search.state;

import dev.termin.core.IntList;
import dev.termin.scheduling.timing.Timetable;

/** What the open move has changed, so that it can be undone. */
final class Journal {
  private static final int LINKED = -1;

  private final Timetable table;
  private final RunningScore score;
  private final long[] hold;
  private final IntList touched = new IntList();
  private final boolean[] isTouched;
  private final boolean[] isRelinked;
  private final int[] visits;
  private final long[] oldStart;
  private final long[] oldEnd;
  private final long[] oldHold;

  /** Triples: a task, and the mode and place that it left, or {@link #LINKED} for one it took. */
  private final IntList relinked = new IntList();

  Journal(Timetable table, RunningScore score, long[] hold) {
    this.table = table;
    this.score = score;
    this.hold = hold;
    isTouched = new boolean[hold.length];
    isRelinked = new boolean[hold.length];
    visits = new int[hold.length];
    oldStart = new long[hold.length];
    oldEnd = new long[hold.length];
    oldHold = new long[hold.length];
  }

  /** To be called before anything about the task changes. */
  void touch(int task) {
    if (!isTouched[task]) {
      isTouched[task] = true;
      touched.add(task);
      oldStart[task] = table.start[task];
      oldEnd[task] = table.end[task];
      oldHold[task] = hold[task];
      score.save(task);
    }
  }

  boolean isTouched(int task) {
    return isTouched[task];
  }

  boolean isRelinked(int task) {
    return isRelinked[task];
  }

  /** How often the move has given the task another start. */
  int visits(int task) {
    return visits[task];
  }

  void noteVisit(int task) {
    visits[task]++;
  }

  /** To be called before the task leaves its place. */
  void noteUnlink(int task) {
    touch(task);
    isRelinked[task] = true;
    note(task, table.mode[task], table.previous[task]);
  }

  void noteLink(int task) {
    note(task, LINKED, LINKED);
  }

  void commit(Floats floats) {
    while (!touched.isEmpty()) {
      int task = touched.removeLast();
      score.classify(task);
      if (isRelinked[task]) {
        floats.forget(task);
      }
      forget(task);
    }
    relinked.clear();
  }

  void undo(boolean[] lifted) {
    for (int i = 0; i < touched.size(); i++) {
      table.release(touched.get(i));
    }
    while (!relinked.isEmpty()) {
      int behind = relinked.removeLast();
      int mode = relinked.removeLast();
      int task = relinked.removeLast();
      if (mode == LINKED) {
        table.unlink(task);
      } else {
        table.link(mode, behind);
      }
    }
    while (!touched.isEmpty()) {
      int task = touched.removeLast();
      table.start[task] = oldStart[task];
      table.end[task] = oldEnd[task];
      hold[task] = oldHold[task];
      table.claim(task);
      score.restore(task);
      lifted[task] = false;
      forget(task);
    }
    score.restoreSums();
  }

  private void note(int task, int mode, int behind) {
    relinked.add(task);
    relinked.add(mode);
    relinked.add(behind);
  }

  private void forget(int task) {
    isTouched[task] = false;
    isRelinked[task] = false;
    visits[task] = 0;
  }
}
