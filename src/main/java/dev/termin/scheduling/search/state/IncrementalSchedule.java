package dev.termin.scheduling.search.state;

import dev.termin.core.Score;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.Timetable;

/**
 * A schedule under change. Each task has a place in its machine's sequence and a <em>hold</em>, and
 * starts as soon after that as its predecessors, its machine, its resources and its materials
 * allow. Holds keep work at its planned start, or from being early or dear.
 *
 * <p>A move {@link #lift}s tasks and {@link #place}s them again. {@link #propagate} then retimes
 * only what that disturbs, and {@link #rollBack} undoes it all. Every rule holds afterwards, but
 * for the limits that {@link RunningScore#OVERRUN} and {@link RunningScore#SHORTAGE} measure. Not
 * thread-safe.
 */
public final class IncrementalSchedule {
  /** A task that is retimed this often in one move lies on a cycle. */
  private static final int MAX_VISITS = 8;

  /** After so many visits a task's time lags give way, and count as overrun. */
  private static final int VISITS_WITH_LAGS = 4;

  private static final int VISITS_WITH_LAGS_AT_LOAD = 64;
  private static final int RETIMINGS_PER_TASK_AT_LOAD = 20;

  /** So many tasks behind a gap on a machine close it, whether or not that is of use yet. */
  private static final int CLOSING_UP = 5;

  /** Beyond so many, tasks that could start sooner are left to {@link #compact}. */
  private static final int MAX_ADVANCED = 40;

  private static final int MAX_STARVED = 6;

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
  private final boolean hasLags;
  private final boolean hasMaterials;

  public IncrementalSchedule(Stage stage) {
    this.stage = stage;
    instance = stage.instance;
    none = instance.none;
    table = new Timetable(instance);
    score = new RunningScore(stage, table);
    start = table.start;
    end = table.end;
    hold = new long[none];
    hasLags = !instance.lags.isEmpty();
    hasMaterials = instance.has(Feature.MATERIALS);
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
    // Work that is still to come may have lags to what comes before it, or make its material.
    for (int task : order) {
      if (instance.pinned[task] || hasLags || hasMaterials) {
        table.mode[task] = instance.mode(task, schedule.mode(task));
        table.setStart(task, instance.pinned[task] ? instance.release[task] : schedule.start(task));
        table.claimMaterials(task);
      }
      if (instance.pinned[task]) {
        table.claim(task);
      }
    }
    for (int task : order) {
      int mode = instance.mode(task, schedule.mode(task));
      long given = schedule.start(task);
      boolean asPlanned = instance.isAsPlanned(mode) && given >= instance.plannedStart[task];
      hold[task] = Math.min(given, stage.costs.waitsUntil(mode));
      hold[task] = Math.max(hold[task], asPlanned ? instance.plannedStart[task] : 0);

      table.release(task);
      table.append(mode);
      table.setStart(task, firstSupplied(task, laggedStart(task)));
      table.claim(task);
    }
    score.recount();
    if (hasLags) {
      mendLags();
    }
    floats.compute(order, score);
  }

  /** Pushes work until its lags hold. Where that does not settle, they stay broken. */
  private void mendLags() {
    begin();
    instance.lags.all.forEach(lag -> wake(lag.to(), 0));
    for (long left = 1_000 + (long) RETIMINGS_PER_TASK_AT_LOAD * none;
        left > 0 && !waiting.isEmpty();
        left--) {
      retime(waiting.peek(), VISITS_WITH_LAGS_AT_LOAD, waiting.remove());
    }
    if (waiting.isEmpty()) {
      score.readShortage();
      commit();
    } else {
      rollBack();
    }
  }

  /**
   * Closes the gaps that moves have left, and computes the floats anew. O(n), and no move is open.
   */
  public void compact() {
    int[] order = instance.orderBy(start);
    for (int task : order) {
      long at = laggedStart(task);
      if (at < start[task]) {
        table.release(task);
        table.setStart(task, Math.min(start[task], firstSupplied(task, at)));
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
            instance.isAsPlanned(table.mode[task]) && start[task] == instance.plannedStart[task]);
    for (int task : order) {
      if (instance.isAsPlanned(table.mode[task])) {
        hold[task] =
            Math.max(hold[task], Math.min(instance.plannedStart[task], floats.harmless[task]));
      }
      table.release(task);
      table.claimMaterials(task);
    }
    for (int task : order) {
      table.release(task);
      table.setStart(task, firstSupplied(task, laggedStart(task)));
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
    return stage.scoreOf(start, end, table.mode, table::setupOf);
  }

  /** The first start that the mode's window and its task's predecessors allow. */
  public long ready(int mode) {
    long ready =
        Math.max(stage.windows.earliest[mode], instance.readyTime(instance.taskOf[mode], end));
    return hasLags ? Math.max(ready, instance.lags.readyTime(mode, start, end, table.mode)) : ready;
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
    if (hasMaterials) {
      score.readShortage();
    }
    boolean delayOnlyHurts = !stage.costs.waitingCanPay() && score.sum(RunningScore.SHORTAGE) == 0;
    double foreseen = 0;
    for (int rounds = 0; !waiting.isEmpty() || (hasMaterials && wakeStarved(rounds++)); ) {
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
    score.recountIfSwamped();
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

  /** The first start that keeps the maximum lags too, as the other tasks stand. */
  private long laggedStart(int task) {
    long first = firstStart(task);
    int mode = table.mode[task];
    return hasLags && !instance.pinned[task]
        ? instance.startFrom(
            mode, Math.max(first, instance.lags.firstStart(mode, start, end, table.mode)))
        : first;
  }

  /** Pinned work does not wait for material, which others must leave to it. */
  private long firstSupplied(int task, long from) {
    return instance.pinned[task] && instance.uses[table.mode[task]].length > 0
        ? table.firstStaffed(table.mode[task], from)
        : table.firstSupplied(table.mode[task], from);
  }

  /**
   * Sends the last consumer before a shortage to look for a later start, and tells whether there is
   * one.
   */
  private boolean wakeStarved(int round) {
    score.readShortage();
    int starved =
        score.sum(RunningScore.SHORTAGE) == 0 || round >= MAX_STARVED
            ? none
            : table.stocks.lastConsumerBeforeShortage(start, table.mode);
    wake(starved, RetimingQueue.PUSH_ONLY);
    return starved != none;
  }

  private void retime(int task, int visitsWithLags, int pulled) {
    int mode = table.mode[task];
    boolean lagged = hasLags && instance.lags.into[task].length > 0;
    long at =
        lagged && journal.visits(task) < visitsWithLags ? laggedStart(task) : firstStart(task);
    at =
        pulled > 0 && (!lagged || journal.visits(task) < visitsWithLags)
            ? at
            : Math.max(at, start[task]);
    boolean shares = instance.sharesSupplies(mode);
    // Work that the move has not touched still has its resources where it is.
    if (at == start[task]
        && !lagged
        && (!shares || (!journal.isTouched(task) && instance.uses[mode].length == 0))) {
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
      at = firstSupplied(task, at);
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
            || stage.costs.waitingCanPay()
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
