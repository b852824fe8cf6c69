package dev.termin.scheduling.specialist.project.geometric;

import java.util.Arrays;

/**
 * A point of the chains' space and the time at which a path reaches it: the paper's x and L(x).
 * Mutable, so that a search needs only a few.
 */
final class State {
  static final long NEVER = Long.MAX_VALUE;

  private final ChainSpace space;

  /** For each chain, the place of its first unfinished task: its current task. */
  final int[] place;

  /** For each chain, when its current task started; {@link #time} if it is not running. */
  final long[] start;

  long time;

  /** How many tasks are finished. */
  int finished;

  /** How many tasks wait for nothing but their release. */
  int unreleased;

  /** The origin, with the milestones that need not wait already passed. */
  State(ChainSpace space) {
    this.space = space;
    place = Arrays.copyOf(space.first, space.width);
    start = new long[space.width];
    passMilestones();
  }

  boolean isComplete() {
    return finished == space.network.size;
  }

  /** Whether the chain has a current task, and all its predecessors are finished. */
  boolean isReady(int chain) {
    for (int before : space.awaited[place[chain]]) {
      if (place[space.chain[before]] <= before) {
        return false;
      }
    }
    return space.task[place[chain]] != ChainSpace.END;
  }

  /** When the chain's current task ends, if it runs from now on. */
  long end(int chain) {
    return start[chain] + space.duration[place[chain]];
  }

  /** The end of the critical path; {@link #NEVER} if a deadline is already lost. */
  long pathBound() {
    long bound = time;
    for (int chain = 0; chain < place.length; chain++) {
      int current = place[chain];
      if (start[chain] > space.lastStart[current]) {
        return NEVER;
      }
      bound = Math.max(bound, start[chain] + space.tail[current]);
    }
    return bound;
  }

  /**
   * Becomes the state that follows another if the given chains work until the next event. A running
   * task of any other chain is taken back, as if it had never started.
   */
  void follow(State from, int[] working, int count, long nextChange) {
    time = nextChange;
    for (int i = 0; i < count; i++) {
      time = Math.min(time, from.end(working[i]));
    }
    finished = from.finished;
    for (int chain = 0; chain < place.length; chain++) {
      place[chain] = from.place[chain];
      start[chain] = time;
    }
    for (int i = 0; i < count; i++) {
      int chain = working[i];
      if (from.end(chain) == time) {
        place[chain]++;
        finished++;
      } else {
        start[chain] = from.start[chain];
      }
    }
    passMilestones();
  }

  /** Notes the starts of the tasks that finished on the step from the given places to here. */
  void recordStarts(int[] placesBefore, long[] starts) {
    for (int chain = 0; chain < place.length; chain++) {
      for (int passed = placesBefore[chain]; passed < place[chain]; passed++) {
        starts[space.task[passed]] = time - space.duration[passed];
      }
    }
  }

  private void passMilestones() {
    int before;
    do {
      before = finished;
      unreleased = 0;
      for (int chain = 0; chain < place.length; chain++) {
        while (space.duration[place[chain]] == 0 && isReleased(chain) && isReady(chain)) {
          place[chain]++;
          finished++;
        }
        if (!isReleased(chain) && isReady(chain)) {
          unreleased++;
        }
      }
    } while (finished > before);
  }

  boolean isReleased(int chain) {
    return space.head[place[chain]] <= time;
  }
}
