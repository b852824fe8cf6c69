package dev.termin.scheduling.search.state;

import dev.termin.core.Score;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.Timetable;
import java.util.stream.IntStream;

/**
 * A schedule under change. Each task has a place in its machine's sequence and a <em>hold</em>, and
 * starts as soon after that as its predecessors, its machine and its resources allow. Holds keep
 * work at its planned start, or from being early.
 *
 * <p>A move {@link #lift}s tasks and {@link #place}s them again. {@link #propagate} then retimes
 * only what that disturbs, and {@link #rollBack} undoes it all. Every rule holds afterwards, but
 * for the limits that {@link RunningScore#OVERRUN} measures. Not thread-safe.
 */
public final class IncrementalSchedule {
  /** A task that is retimed this often in one move lies on a cycle. */
  private static final int MAX_VISITS = 8;

  /** After so many visits a task's time lags give way, and count as overrun. */
  private static final int VISITS_WITH_LAGS = 4;

  private static final int VISITS_WITH_LAGS_AT_LOAD = 64;

  /** So many tasks behind a gap on a machine close it, whether or not that is of use yet. */
  private static final int CLOSING_UP = 5;

  /** Beyond so many, tasks that could start sooner are left to {@link #compact}. */
  private static final int MAX_ADVANCED = 40;

  private static final int MAX_DELAYED_FOR_A_GAIN = 1_000;

  public final Stage stage;
  public final Instance instance;
  public final Timetable table;
  public final RunningScore score;
  public final long[] start;
  public final long[] end;

  private final int none;
  private final long[] hold;
  private final boolean[] lifted;

  private final RetimingQueue waiting;
  private final Floats floats;
  private final Journal journal;
  private boolean loaded;

  public IncrementalSchedule(Stage stage) {
    this.stage = stage;
    instance = stage.instance;
    none = instance.none;
    table = new Timetable(instance);
    score = new RunningScore(stage, table);
    start = table.start;
    end = table.end;
    hold = new long[none];
    lifted = new boolean[none + 1];
    waiting = new RetimingQueue(none);
    floats = new Floats(stage, table);
    journal = new Journal(table, score, hold);
  }

  /**
   * Takes the modes and sequences of a schedule, valid or not, and starts each task as soon as is
   * of use. A valid one costs no more than it did.
   */
  public void load(Schedule schedule) {
    if (loaded) {
      table.clear();
    }
    loaded = true;
    int[] order = instance.orderBy(schedule.starts());
    for (int task : order) {
      if (instance.pinned[task]) {
        table.mode[task] = instance.firstMode[task];
        table.setStart(task, instance.release[task]);
        table.claim(task);
      }
    }
    for (int task : order) {
      int mode = instance.mode(task, schedule.mode(task));
      long given = schedule.start(task);
      boolean asPlanned =
          mode == instance.plannedMode[task] && given >= instance.plannedStart[task];
      hold[task] = Math.min(given, stage.costs.onTimeFrom[mode]);
      hold[task] = Math.max(hold[task], asPlanned ? instance.plannedStart[task] : 0);
      // Time lags can only push, so what they have pushed stays.
      hold[task] = instance.lags.into[task].length > 0 ? given : hold[task];
      table.release(task);
      table.append(mode);
      table.setStart(task, table.firstSupplied(mode, firstStart(task)));
      table.claim(task);
    }
    score.recount();
    if (!instance.lags.isEmpty()) {
      begin();
      instance.lags.all.forEach(lag -> wake(lag.to(), 0));
      while (!waiting.isEmpty()) {
        retime(waiting.peek(), VISITS_WITH_LAGS_AT_LOAD, waiting.remove());
      }
      commit();
    }
    floats.compute(order, score);
  }

  /**
   * Closes the gaps that moves have left, and computes the floats anew. O(n), and no move is open.
   */
  public void compact() {
    int[] order = instance.orderBy(start);
    for (int task : order) {
      int mode = table.mode[task];
      long at = firstStart(task);
      if (at < start[task] && instance.lags.into[task].length == 0) {
        table.release(task);
        table.setStart(task, table.firstSupplied(mode, at));
        table.claim(task);
      }
    }
    score.recount();
    floats.compute(order, score);
  }

  /** Makes work that is ahead of its plan wait for that, as far as its float allows. */
  public void holdBackToPlan() {
    int[] order = instance.orderBy(start);
    floats.compute(
        order,
        score,
        task ->
            table.mode[task] == instance.plannedMode[task]
                && start[task] == instance.plannedStart[task]);
    for (int task : order) {
      if (table.mode[task] == instance.plannedMode[task]) {
        hold[task] =
            Math.max(hold[task], Math.min(instance.plannedStart[task], floats.harmless[task]));
      }
      table.release(task);
    }
    for (int task : order) {
      table.setStart(task, table.firstSupplied(table.mode[task], firstStart(task)));
      table.claim(task);
    }
    score.recount();
  }

  public boolean keepsLimits() {
    return score.keepsLimits();
  }

  /** Offers the schedule to the stage if it keeps all limits, and tells whether that took it. */
  public boolean offer() {
    return score.keepsLimits()
        && stage.offer(exactScore(), Method.LOCAL_SEARCH.name(), table::toSchedule);
  }

  /** The score from the times alone. */
  public Score exactScore() {
    long setupTime = IntStream.range(0, none).mapToLong(table::setupOf).sum();
    return stage.scoreOf(start, end, table.mode, setupTime);
  }

  /** The first start that the mode's window and its task's predecessors allow. */
  public long ready(int mode) {
    return Math.max(stage.windows.earliest[mode], instance.readyTime(instance.taskOf[mode], end));
  }

  public long holdOf(int task) {
    return hold[task];
  }

  public boolean isLifted(int task) {
    return lifted[task];
  }

  /** Whether a move may lift the task now. */
  public boolean canLift(int task) {
    return task != none && !lifted[task] && !instance.pinned[task];
  }

  /** Opens a move. */
  public void begin() {
    score.begin();
  }

  /** Takes a task off its machine and resources. It must be placed before the move propagates. */
  public void lift(int task) {
    int follower = table.next[task];
    journal.noteUnlink(task);
    table.cancel(task);
    lifted[task] = true;

    rescore(follower);
    wake(follower, CLOSING_UP);
  }

  /** Puts a lifted task behind another on the mode's machine, or else first. */
  public void place(int mode, int behind, long newHold) {
    long from = instance.startAfter(mode, Math.max(newHold, ready(mode)), behind, end[behind]);
    place(mode, behind, newHold, table.firstSupplied(mode, from));
  }

  /** Likewise, with the start that it is expected to get. */
  public void place(int mode, int behind, long newHold, long expectedStart) {
    int task = instance.taskOf[mode];
    journal.noteLink(task);
    table.link(mode, behind);
    lifted[task] = false;
    hold[task] = newHold;
    table.setStart(task, expectedStart);
    table.claim(task);
    score.update(task);
    rescore(table.next[task]);
    wake(task, 1);
    wakeFollowers(task, true, 0);
  }

  public void setHold(int task, long newHold) {
    journal.touch(task);
    wake(task, newHold < hold[task] ? 2 : 0);
    hold[task] = newHold;
  }

  /**
   * Retimes all that the move disturbs.
   *
   * @param reach so many tasks may be delayed by a move that has gained nothing but setup time
   * @return false, with the move left half done, if it is impossible or the energy passes the limit
   */
  public boolean propagate(double maxEnergy, int reach) {
    int delayed = 0;
    int advanced = 0;
    boolean delayOnlyHurts = !stage.costs.anyCanBeEarly;
    double foreseen = 0;
    while (!waiting.isEmpty()) {
      if (!waiting.anyMayAdvance()
          && delayOnlyHurts
          && Math.max(score.energy(), foreseen) > maxEnergy) {
        return false;
      }
      int task = waiting.peek();
      int pull = waiting.remove();
      long before = start[task];
      retime(task, VISITS_WITH_LAGS, advanced < MAX_ADVANCED ? pull : RetimingQueue.PUSH_ONLY);
      delayed += start[task] > before ? 1 : 0;
      advanced += start[task] < before ? 1 : 0;
      if (journal.visits(task) > MAX_VISITS
          || delayed > (score.hasGained() ? MAX_DELAYED_FOR_A_GAIN : reach)) {
        return false;
      }
      long harmless = Math.max(before, floats.harmless[task]);
      if (!waiting.anyMayAdvance() && start[task] > harmless && !journal.isRelinked(task)) {
        long excess = instance.workBetween(table.mode[task], harmless, start[task]);
        foreseen = Math.max(foreseen, score.energy() + score.priceOfDelay() * (double) excess);
      }
    }
    return score.energy() <= maxEnergy;
  }

  public void commit() {
    journal.commit(floats);
  }

  public void rollBack() {
    waiting.clear();
    journal.undo(lifted);
  }

  private long firstStart(int task) {
    int mode = table.mode[task];
    int before = table.previous[task];
    return instance.startAfter(mode, Math.max(hold[task], ready(mode)), before, end[before]);
  }

  private void retime(int task, int visitsWithLags, int pulled) {
    int mode = table.mode[task];
    long at = firstStart(task);
    boolean lagged = instance.lags.into[task].length > 0;
    if (lagged && journal.visits(task) < visitsWithLags) {
      at = instance.startFrom(mode, Math.max(at, instance.lags.firstStart(mode, start, end)));
    }
    at =
        pulled > 0 && (!lagged || journal.visits(task) < visitsWithLags)
            ? at
            : Math.max(at, start[task]);
    boolean shares = instance.demands[mode].length > 0;
    if (at == start[task] && !shares && !lagged) {
      return;
    }
    journal.touch(task);
    if (shares) {
      table.release(task);
      long finish = instance.end(mode, at);
      giveWay(table.next[task], finish);
      giveWay(instance.routeAfter[task], finish);
      for (PrecedenceNetwork.Arc arc : instance.arcsFrom[task]) {
        giveWay(arc.after(), finish);
      }
      at = table.firstSupplied(mode, at);
    }
    if (at != start[task]) {
      boolean sooner = at < start[task];
      journal.noteVisit(task);
      table.setStart(task, at);
      wakeFollowers(task, sooner, pulled - 1);
    }
    table.claim(task);
    score.updateTime(task);
  }

  /** A follower that is about to be pushed must not keep its pusher from the resources. */
  private void giveWay(int follower, long until) {
    if (follower != none && start[follower] < until && !instance.pinned[follower]) {
      journal.touch(follower);
      table.release(follower);
      wake(follower, 1);
    }
  }

  /** Work that starts sooner pulls its followers along only where that can be of use. */
  private void wakeFollowers(int task, boolean sooner, int alongMachine) {
    int next = table.next[task];
    if (next != none) {
      wake(next, sooner ? Math.max(alongMachine, pullOn(next)) : 0);
    }
    int inRoute = instance.routeAfter[task];
    if (inRoute != none) {
      wake(inRoute, sooner ? pullOn(inRoute) : 0);
    }
    for (PrecedenceNetwork.Arc arc : instance.arcsFrom[task]) {
      wake(arc.after(), sooner ? pullOn(arc.after()) : 0);
    }
    for (TimeLags.Lag lag : instance.lags.from[task]) {
      wake(lag.to(), sooner ? 1 : 0);
    }
  }

  private int pullOn(int task) {
    boolean ofUse =
        floats.isCritical(task)
            || journal.isTouched(task)
            || stage.costs.anyCanBeEarly
            || hold[task] == instance.plannedStart[task];
    return ofUse ? 1 : 0;
  }

  private void wake(int task, int pull) {
    if (task != none) {
      waiting.add(task, start[task], pull);
    }
  }

  private void rescore(int task) {
    if (task != none) {
      journal.touch(task);
      score.update(task);
    }
  }
}
