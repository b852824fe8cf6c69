package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.core.MinHeap;

/**
 * One path through the space that stores no states, so that a project of any width gets a schedule.
 * At each event it starts what fits, the most urgent first. O(width × log width) for each event.
 */
final class GreedyPath {
  private final ChainSpace space;
  private final Load load;
  private final MinHeap waiting = new MinHeap();
  private final int[] working;
  private final long[] starts;
  private State state;
  private State spare;

  GreedyPath(ChainSpace space) {
    this.space = space;
    load = new Load(space.network);
    working = new int[space.width];
    starts = new long[space.network.size];
    state = new State(space);
    spare = new State(space);
  }

  /** Whether it has arrived, or missed a deadline. */
  boolean isOver() {
    return state.isComplete() || state.pathBound() == State.NEVER;
  }

  boolean hasArrived() {
    return state.isComplete();
  }

  long[] starts() {
    return starts;
  }

  void step() {
    load.clear(state.time);
    int count = 0;
    long nextChange = space.network.outages.nextChange(state.time);
    for (int chain = 0; chain < space.width; chain++) {
      int place = state.place[chain];
      // A running task that a downtime leaves no room for is taken back.
      if (state.start[chain] < state.time && load.admits(space.task[place])) {
        load.add(space.task[place]);
        working[count++] = chain;
      } else if (state.isReady(chain)) {
        if (!state.isReleased(chain)) {
          nextChange = Math.min(nextChange, space.head[place]);
        } else if (load.admits(space.task[place])) {
          waiting.add(space.lastStart[place], chain);
        }
      }
    }
    while (!waiting.isEmpty()) {
      int chain = waiting.poll();
      if (load.admits(space.task[state.place[chain]])) {
        load.add(space.task[state.place[chain]]);
        working[count++] = chain;
      }
    }
    State next = spare;
    next.follow(state, working, count, nextChange);
    next.recordStarts(state.place, starts);
    spare = state;
    state = next;
  }
}
