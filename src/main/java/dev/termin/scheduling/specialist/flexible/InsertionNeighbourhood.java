package dev.termin.scheduling.specialist.flexible;

import dev.termin.core.IntList;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.specialist.TabuList;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.MachineSequences;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Picks and makes the best move on a critical path: one of its operations goes to another place on
 * its own machine or on an alternative one, after Mastrolilli and Gambardella, "Effective
 * neighbourhood functions for the flexible job shop problem" (2000).
 *
 * <p>A move is judged by how far the operations that it touches would start behind their latest
 * starts. That is counted in working time, so that a night on the path does not look like a delay.
 * Not thread-safe.
 */
final class InsertionNeighbourhood {
  /**
   * In a large shop, a sample of the path and the places nearby keep a move as cheap as an update.
   */
  private static final int MAX_OPERATIONS = 48;

  private static final int MAX_PLACES = 16;

  private final Instance instance;
  private final CriticalPaths paths;
  private final MachineSequences shop;
  private final TabuList tabu;
  private final SplittableRandom random;
  private final IntList path = new IntList();

  /**
   * A slower machine counts as so much delay. That pays where all machines are full, and harms
   * elsewhere.
   */
  boolean sparesWork;

  private long gainToAspire;
  private long delayNow;
  private long bestChange;
  private long bestOwnChange;
  private int ties;
  private int forbiddenMoves;
  private int chosenMode;
  private int chosenBefore;

  InsertionNeighbourhood(Instance instance, CriticalPaths paths, SplittableRandom random) {
    this.instance = instance;
    this.paths = paths;
    this.shop = paths.shop;
    this.random = random;
    // Pairs of operations, and behind them pairs of an operation and a machine.
    tabu =
        new TabuList(
            instance.size, IntStream.range(0, instance.size + instance.machines).toArray());
  }

  void forget() {
    tabu.clear();
  }

  /**
   * Makes the best move that is not forbidden, or else a forbidden one at random.
   *
   * @param gain a forbidden move is allowed if it promises to gain more than this
   * @param atRandom takes any move instead
   * @return false if the path offers no move
   */
  boolean makeBest(long gain, int tenure, boolean atRandom) {
    gainToAspire = gain;
    bestChange = Long.MAX_VALUE;
    ties = 0;
    forbiddenMoves = 0;
    paths.criticalPath(path, random);
    int count = atRandom ? 1 : Math.min(path.size(), MAX_OPERATIONS);
    for (int i = 0; i < count; i++) {
      int op = path.get(count == path.size() ? i : random.nextInt(path.size()));
      if (instance.machine[paths.modes[op]] != Mode.NO_MACHINE) {
        weighMovesOf(op);
      }
    }
    if (ties == 0 && forbiddenMoves == 0) {
      return false;
    }
    make(tenure);
    return true;
  }

  private void weighMovesOf(int op) {
    int own = paths.modes[op];
    delayNow = instance.workBetween(own, paths.latestStart[op], paths.start[op]);
    weighLaterPlaces(op, own);
    weighEarlierPlaces(op, own);
    if (instance.hasChoice(op)) {
      long leftBehind = delayOnceGone(op);
      for (int mode = instance.firstMode[op]; mode < instance.firstMode[op + 1]; mode++) {
        if (mode != own) {
          weighOtherMachine(op, mode, leftBehind);
        }
      }
    }
  }

  private void weighLaterPlaces(int op, int mode) {
    long ready = paths.readyOffMachine(mode);
    long latest = paths.latestOffMachine(mode);
    int before = shop.machineBefore[op];
    long machineFree = paths.end[before];
    long passedDelay = Long.MIN_VALUE;
    boolean forbidden = false;
    int passed = shop.machineAfter[op];
    for (int i = 0; i < MAX_PLACES && passed != instance.none && !mayFollow(op, passed); i++) {
      int its = paths.modes[passed];
      long start = instance.startAfter(its, paths.readyOffMachine(its), before, machineFree);
      passedDelay =
          Math.max(passedDelay, instance.workBetween(its, paths.latestOffMachine(its), start));
      if (passedDelay - delayNow > bestChange) {
        return;
      }
      forbidden |= tabu.isForbidden(passed, op);
      before = passed;
      machineFree = instance.end(its, start);
      passed = shop.machineAfter[passed];
      long lastStart =
          Math.min(latest, paths.latestBefore(mode, passed, paths.latestStart[passed]));
      long delay =
          instance.workBetween(
              mode, lastStart, instance.startAfter(mode, ready, before, machineFree));
      weighOnOwnMachine(mode, before, delay, passedDelay, forbidden);
    }
  }

  private void weighEarlierPlaces(int op, int mode) {
    long ready = paths.readyOffMachine(mode);
    long latest = paths.latestOffMachine(mode);
    int next = shop.machineAfter[op];
    long latestOfNext = paths.latestStart[next];
    long passedDelay = Long.MIN_VALUE;
    boolean forbidden = false;
    int passed = shop.machineBefore[op];
    for (int i = 0; i < MAX_PLACES && passed != instance.none && !mayPrecede(passed, op); i++) {
      int its = paths.modes[passed];
      latestOfNext =
          Math.min(paths.latestOffMachine(its), paths.latestBefore(its, next, latestOfNext));
      passedDelay =
          Math.max(
              passedDelay, instance.workBetween(its, latestOfNext, paths.readyOffMachine(its)));
      if (passedDelay - delayNow > bestChange) {
        return;
      }
      forbidden |= tabu.isForbidden(op, passed);
      next = passed;
      passed = shop.machineBefore[passed];
      long lastStart = Math.min(latest, paths.latestBefore(mode, next, latestOfNext));
      long delay =
          instance.workBetween(
              mode, lastStart, instance.startAfter(mode, ready, passed, paths.end[passed]));
      weighOnOwnMachine(mode, passed, delay, passedDelay, forbidden);
    }
  }

  private void weighOtherMachine(int op, int mode, long leftBehind) {
    long ready = paths.readyOffMachine(mode);
    long latest = paths.latestOffMachine(mode);
    long leastChange =
        Math.max(leftBehind, instance.workBetween(mode, latest, ready))
            - delayNow
            + addedWork(mode);
    if (leastChange > bestChange) {
      return;
    }
    boolean forbidden = tabu.isForbidden(op, instance.size + instance.machine[mode]);
    int before = instance.none;
    int next = shop.nextOn(instance.machine[mode], before);
    // With setups, the place before an operation that is over by then can still be the better one.
    int spared = instance.hasSetups(instance.machine[mode]) ? 1 : 0;
    while (next != instance.none
        && (spared == 0 ? paths.end[next] <= ready : endsBy(shop.machineAfter[next], ready))) {
      before = next;
      next = shop.machineAfter[next];
    }
    for (int i = 0; i < MAX_PLACES && (before == instance.none || !mayFollow(op, before)); i++) {
      if (next == instance.none || !mayPrecede(next, op)) {
        long lastStart = Math.min(latest, paths.latestBefore(mode, next, paths.latestStart[next]));
        long delay =
            instance.workBetween(
                mode, lastStart, instance.startAfter(mode, ready, before, paths.end[before]));
        weigh(mode, before, delay, leftBehind, forbidden);
      }
      if (next == instance.none) {
        return;
      }
      before = next;
      next = shop.machineAfter[next];
    }
  }

  private boolean endsBy(int op, long time) {
    return op != instance.none && paths.end[op] <= time;
  }

  /** The delay of the next operation on the machine, if this one were gone. */
  private long delayOnceGone(int op) {
    int next = shop.machineAfter[op];
    if (next == instance.none) {
      return Long.MIN_VALUE;
    }
    int mode = paths.modes[next];
    int before = shop.machineBefore[op];
    long start = instance.startAfter(mode, paths.readyOffMachine(mode), before, paths.end[before]);
    return instance.workBetween(mode, paths.latestStart[next], start);
  }

  /** Most moves inside a block change nothing, and would keep the search busy with that. */
  private void weighOnOwnMachine(
      int mode, int before, long delay, long othersDelay, boolean forbidden) {
    if (Math.max(delay, othersDelay) != delayNow) {
      weigh(mode, before, delay, othersDelay, forbidden);
    }
  }

  private void weigh(int mode, int before, long delay, long othersDelay, boolean forbidden) {
    long change = Math.max(delay, othersDelay) - delayNow + addedWork(mode);
    long ownChange = delay - delayNow;
    if (change > bestChange || (change == bestChange && ownChange > bestOwnChange)) {
      return;
    }
    boolean take;
    if (forbidden && -change <= gainToAspire) {
      take = ties == 0 && random.nextInt(++forbiddenMoves) == 0;
    } else {
      ties = change < bestChange || ownChange < bestOwnChange ? 1 : ties + 1;
      bestChange = change;
      bestOwnChange = ownChange;
      take = ties == 1 || random.nextInt(ties) == 0;
    }
    if (take) {
      chosenMode = mode;
      chosenBefore = before;
    }
  }

  private long addedWork(int mode) {
    return sparesWork
        ? instance.duration[mode] - instance.duration[paths.modes[instance.taskOf[mode]]]
        : 0;
  }

  /** False only if the other operation waits for none of this one's successors. */
  private boolean mayFollow(int op, int other) {
    for (PrecedenceNetwork.Arc link : instance.arcsFrom[op]) {
      if (mayLead(link.after(), other)) {
        return true;
      }
    }
    return mayLead(instance.routeAfter[op], other);
  }

  /** False only if none of this operation's predecessors waits for the other. */
  private boolean mayPrecede(int other, int op) {
    for (PrecedenceNetwork.Arc link : instance.arcsInto[op]) {
      if (mayLead(other, link.before())) {
        return true;
      }
    }
    return mayLead(other, instance.routeBefore[op]);
  }

  private boolean mayLead(int from, int to) {
    if (from == instance.none || to == instance.none) {
      return false;
    }
    return from == to
        || (shop.position[from] < shop.position[to]
            && Math.min(paths.end[from], Instance.OPEN) <= paths.start[to]
            && paths.latestStart[from] <= paths.latestStart[to]);
  }

  private void make(int tenure) {
    int op = instance.taskOf[chosenMode];
    tabu.tick();
    if (chosenMode != paths.modes[op]) {
      tabu.forbid(op, instance.size + instance.machine[paths.modes[op]], tenure);
    } else if (chosenBefore != instance.none && shop.position[chosenBefore] > shop.position[op]) {
      for (int passed = chosenBefore; passed != op; passed = shop.machineBefore[passed]) {
        tabu.forbid(op, passed, tenure);
      }
    } else {
      for (int passed = shop.machineBefore[op];
          passed != chosenBefore;
          passed = shop.machineBefore[passed]) {
        tabu.forbid(passed, op, tenure);
      }
    }
    paths.move(chosenMode, chosenBefore);
  }
}
