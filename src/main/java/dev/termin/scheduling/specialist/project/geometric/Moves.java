package dev.termin.scheduling.specialist.project.geometric;

/**
 * The directions in which a path may leave a state (the paper's δ), one at a time: the sets of
 * ready tasks that fit the resources and that no other ready task could join.
 *
 * <p>Smaller sets are not needed, because a later step may take a running task back. The tasks that
 * a set leaves out are a minimal delaying alternative (Demeulemeester and Herroelen, "A
 * branch-and-bound procedure for the multiple resource-constrained project scheduling problem",
 * 1992).
 */
final class Moves {
  private final ChainSpace space;
  private final State from;
  private final Load load;

  /** The load if every undecided task joined: a task stays out only if that would crowd it out. */
  private final Load greatestLoad;

  private final int[] optionChain;
  private final int[] optionTask;
  private final boolean[] joined;
  private final int[] working;

  /** The options that stay out although they fitted. */
  private final int[] declined;

  private int options;
  private int decided;
  private int workingCount;
  private int declinedCount;

  /** The next release, or the next change of a capacity. */
  private long nextChange;

  private boolean exhausted = true;

  /** The moves from whatever the state holds when {@link #begin} is called. */
  Moves(ChainSpace space, State from) {
    this.space = space;
    this.from = from;
    load = new Load(space.network);
    greatestLoad = new Load(space.network);
    optionChain = new int[space.width];
    optionTask = new int[space.width];
    joined = new boolean[space.width];
    working = new int[space.width];
    declined = new int[space.width];
  }

  /** Starts over, leaving out moves that delay a task beyond its deadline or the target. */
  void begin(long target) {
    load.clear(from.time);
    greatestLoad.clear(from.time);
    nextChange = space.network.outages.nextChange(from.time);
    long firstEnd = State.NEVER;
    int ready = 0;
    for (int chain = 0; chain < space.width; chain++) {
      if (!from.isReady(chain)) {
        continue;
      }
      if (from.isReleased(chain)) {
        optionChain[ready++] = chain;
        greatestLoad.add(space.task[from.place[chain]]);
        firstEnd = Math.min(firstEnd, from.end(chain));
      } else {
        nextChange = Math.min(nextChange, space.head[from.place[chain]]);
      }
    }
    long firstEvent = Math.min(firstEnd, nextChange);
    options = 0;
    decided = 0;
    workingCount = 0;
    declinedCount = 0;
    exhausted = false;
    for (int i = 0; i < ready; i++) {
      int chain = optionChain[i];
      int place = from.place[chain];
      int task = space.task[place];
      boolean canWait = firstEvent <= Math.min(space.lastStart[place], target - space.tail[place]);
      if (canWait && greatestLoad.crowds(task)) {
        optionChain[options] = chain;
        optionTask[options++] = task;
      } else {
        exhausted |= !load.admits(task);
        load.add(task);
        working[workingCount++] = chain;
      }
    }
  }

  boolean isExhausted() {
    return exhausted;
  }

  /** Tries one more set in O(width × resources). If it is a move, writes where it leads. */
  boolean tryNext(State to) {
    for (; decided < options; decided++) {
      int task = optionTask[decided];
      joined[decided] = load.admits(task);
      if (joined[decided]) {
        load.add(task);
        working[workingCount++] = optionChain[decided];
      } else {
        greatestLoad.remove(task);
      }
    }
    boolean isMove = isFull();
    if (isMove) {
      to.follow(from, working, workingCount, nextChange);
    }
    backtrack();
    return isMove;
  }

  private boolean isFull() {
    for (int i = declinedCount - 1; i >= 0; i--) {
      if (load.admits(optionTask[declined[i]])) {
        return false;
      }
    }
    return true;
  }

  private void backtrack() {
    for (int option = options - 1; option >= 0; option--) {
      int task = optionTask[option];
      if (joined[option]) {
        load.remove(task);
        workingCount--;
        if (greatestLoad.crowds(task)) {
          greatestLoad.remove(task);
          joined[option] = false;
          declined[declinedCount++] = option;
          decided = option + 1;
          return;
        }
      } else {
        greatestLoad.add(task);
        if (declinedCount > 0 && declined[declinedCount - 1] == option) {
          declinedCount--;
        }
      }
    }
    exhausted = true;
  }
}
