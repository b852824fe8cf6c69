package dev.termin.scheduling.specialist.project.modes;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.Cooling;
import dev.termin.scheduling.search.Typical;
import dev.termin.scheduling.timing.Instance;
import java.util.SplittableRandom;

/**
 * One thread's simulated annealing of an {@link ActivityList} and its modes. After each sweep along
 * the list it turns time around, which justifies the schedule. A step of the budget is one move
 * tried. Not thread-safe.
 */
final class ListAnnealing {
  private static final double GROWTH = 4;
  private static final double MOVES_PER_TASK = 100_000;
  private static final int MOVES_PER_PLACE = 2;
  private static final int TRIES_TO_ADVANCE = 4;
  private static final int MAX_ADVANCE = 30;

  /** Temperatures, in typical durations. */
  private static final double HOTTEST = 0.06;

  private static final double COLDEST = 0.01;

  private final Stage stage;
  private final ModeTable table;
  private final Instance instance;
  private final SplittableRandom random;
  private final Cooling cooling;
  private final ModeChoice modes;
  private final ActivityList list;
  private final double typicalDuration;
  private boolean loaded;
  private int shortest;

  ListAnnealing(Stage stage, ModeTable table, Budget whole, SplittableRandom random) {
    this.stage = stage;
    this.table = table;
    this.random = random;
    instance = stage.instance;
    cooling = new Cooling(whole, GROWTH, MOVES_PER_TASK * instance.size);
    modes = new ModeChoice(table, random);
    typicalDuration = Typical.of(stage).duration() / (double) table.slot;
    list = new ActivityList(table, modes, typicalDuration);
  }

  /** Searches until the turn is over, or else leaves that to others until it can begin. */
  void advance(Budget turn) {
    int moves = MOVES_PER_PLACE * list.size;
    do {
      if ((!loaded || cooling.progress() >= 1) && !beginRound()) {
        turn.spend(1);
        return;
      }
      sweep(typicalDuration * HOTTEST * Math.pow(COLDEST / HOTTEST, cooling.progress()));
      loaded = list.turnAround(shortest - 1);
      offerIfShorter();
      cooling.count(moves);
    } while (!stage.isDone() && turn.spend(moves));
  }

  private boolean beginRound() {
    Incumbent.Found<Schedule> best = stage.incumbent.best();
    if (best != null) {
      modes.load(instance.modes(best.schedule()));
      int[] order = instance.orderBy(best.schedule().starts());
      loaded = list.load(order, table.horizon) && list.load(order, list.makespan - 1);
      shortest = table.horizon + 1;
    }
    if (loaded) {
      cooling.beginRound();
      offerIfShorter();
    }
    return loaded;
  }

  private void sweep(double temperature) {
    for (; list.cursor < list.size; list.advanceCursor()) {
      for (int i = 0; i < MOVES_PER_PLACE; i++) {
        System.arraycopy(list.tasks, 0, list.trial, 0, list.size);
        int task = list.tasks[list.cursor];
        int first =
            random.nextBoolean() && instance.hasChoice(task)
                ? changeMode(task)
                : random.nextBoolean() ? defer(task) : advanceAnother();
        double allowed = list.energy - temperature * Math.log(1 - random.nextDouble());
        if (first >= 0 && list.takeTrial(first, allowed)) {
          modes.keep();
          offerIfShorter();
        } else {
          modes.undo();
        }
      }
    }
  }

  // Each move returns the first place that it affects, or -1 if it finds nothing.

  private int changeMode(int task) {
    int first = modes.propose(task) ? list.size : -1;
    for (int i = 0; i < modes.changes; i++) {
      first = Math.min(first, list.placeOf[modes.changed[i]]);
    }
    return first;
  }

  private int defer(int task) {
    int place = list.cursor;
    int limit = list.size;
    for (int follower : list.followersOf(task)) {
      limit = Math.min(limit, list.placeOf[follower]);
    }
    if (limit <= place + 1) {
      return -1;
    }
    int to = place + 1 + distanceBelow(limit - place - 1);
    System.arraycopy(list.tasks, place + 1, list.trial, place, to - place);
    list.trial[to] = task;
    return place;
  }

  private int advanceAnother() {
    int place = list.cursor;
    for (int tries = 0; tries < TRIES_TO_ADVANCE && place + 1 < list.size; tries++) {
      int from = place + 1 + distanceBelow(Math.min(list.size - place - 1, MAX_ADVANCE));
      int last = -1;
      for (int leader : list.leadersOf(list.tasks[from])) {
        last = Math.max(last, list.placeOf[leader]);
      }
      if (last < place) {
        System.arraycopy(list.tasks, place, list.trial, place + 1, from - place);
        list.trial[place] = list.tasks[from];
        return place;
      }
    }
    return -1;
  }

  private int distanceBelow(int limit) {
    return Math.min(random.nextInt(limit), random.nextInt(limit));
  }

  private void offerIfShorter() {
    if (!loaded || list.makespan >= shortest) {
      return;
    }
    shortest = list.makespan;
    double end = instance.model.grid().time(table.calendar.time.completes(shortest * table.slot));
    if (end < stage.incumbent.objective()) {
      stage.offerIfValid(
          table.calendar.onClock(list.starts(), modes.mode, stage.windows),
          Method.LOCAL_SEARCH.name());
    }
  }
}
