package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.core.Incumbent;
import dev.termin.core.MinHeap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search over the states of a chain space, in small steps.
 *
 * <p>Mostly it expands the state with the least bound (A*), which is then a bound for the project.
 * That alone would find no schedule before the best, so now and then it sweeps from the origin to
 * the goal instead, and expands the most promising state for each number of finished tasks.
 */
final class ShortestPath {
  private static final int EXPANSIONS_PER_SWEEP_STEP = 3;

  /** The search works this many times as long as the linear programs that sharpen its bound. */
  private static final int SEARCH_PER_LEARNING = 3;

  /** Two heap entries of 12 bytes, in arrays that double, one of them while it is copied. */
  private static final int QUEUE_BYTES_PER_STATE = 60;

  private static final int MAX_STATES = 1 << 28;

  private final ChainSpace space;
  private final Incumbent<long[]> incumbent;
  private final Consumer<long[]> schedules;
  private final long memoryBytes;
  private final StateTable table;
  private final WorkBound workBound;
  private final State state;
  private final State next;
  private final Moves moves;

  /** A priority is a bound, followed by so many bits that break ties. */
  private final int tieBits;

  private final MinHeap open = new MinHeap();
  private final @Nullable MinHeap[] openByFinished;
  private @Nullable OverlapProgram program;
  private int row;
  private long provedBound = -1;

  /** The longest makespan that is still of interest. */
  private long target;

  private int sweptTo;
  private long expansions;
  private long work;
  private long learnAt;
  private long lastLearning;

  /** The rows below this were queued before the last weighting was known. */
  private int boundedBeforeLearning;

  ShortestPath(
      ChainSpace space, Incumbent<long[]> incumbent, Consumer<long[]> schedules, long memoryBytes) {
    this.space = space;
    this.incumbent = incumbent;
    this.schedules = schedules;
    this.memoryBytes = memoryBytes;
    table = new StateTable(space);
    workBound = new WorkBound(space);
    state = new State(space);
    next = new State(space);
    moves = new Moves(space, state);
    target = space.network.horizon;
    tieBits = Math.min(20, Long.numberOfLeadingZeros(target + 1) - 1);
    long size = space.network.size;
    openByFinished = new MinHeap[space.network.size];
    learnAt = OverlapProgram.suits(space.network) ? 20_000 + size * size * size : Long.MAX_VALUE;
    row = StateTable.NONE;
    reach(state);
  }

  boolean isOutOfMemory() {
    return table.size() >= MAX_STATES
        || table.bytes() + (long) QUEUE_BYTES_PER_STATE * table.size() > memoryBytes;
  }

  /** Tries one move or takes up one state, and returns the elementary operations that it took. */
  long step() {
    long before = work;
    work += 20 + 4L * space.width;
    if (moves.isExhausted()) {
      takeUpState();
    } else if (moves.tryNext(next)) {
      reach(next);
    }
    return work - before;
  }

  private void takeUpState() {
    target = Math.min(target, (long) Math.floor(incumbent.valueToReach()));
    if (open.isEmpty() || open.peekKey() >> tieBits > target) {
      incumbent.close();
      return;
    }
    if (open.peekKey() >> tieBits > provedBound) {
      provedBound = open.peekKey() >> tieBits;
      incumbent.raiseBound((double) provedBound);
    }
    MinHeap queue = expansions % EXPANSIONS_PER_SWEEP_STEP == 0 ? sweepQueue() : open;
    long queuedAs = queue.peekKey();
    row = queue.poll();
    if (table.isClosed(row)) {
      return;
    }
    table.read(row, state);
    if (queue == open && work >= learnAt) {
      learn();
    }
    long priority = row < boundedBeforeLearning ? priority(state) : queuedAs;
    long bound = priority >> tieBits;
    if (bound <= target && bound > queuedAs >> tieBits) {
      queue.add(priority, row);
      return;
    }
    table.close(row);
    work += 200;
    if (bound <= target && !table.isOvertaken(state)) {
      expansions++;
      sweptTo += queue == open ? 0 : 1;
      moves.begin(target);
    }
  }

  /** The next queue of the sweep that holds anything of interest. */
  private MinHeap sweepQueue() {
    for (int tried = 0; tried < openByFinished.length; tried++, sweptTo++) {
      sweptTo %= openByFinished.length;
      MinHeap queue = openByFinished[sweptTo];
      if (queue != null && !queue.isEmpty() && queue.peekKey() >> tieBits <= target) {
        return queue;
      }
      work += 2;
    }
    return open;
  }

  private void learn() {
    if (program == null) {
      program = new OverlapProgram(space);
    }
    double[] shares = program.weighting(state);
    double before =
        Math.max(workBound.timeNeeded(state), (double) (state.pathBound() - state.time));
    if (shares != null) {
      workBound.add(shares);
      boundedBeforeLearning = table.size();
    }
    // Where the program does not help, it is asked ever more rarely.
    boolean helped = workBound.timeNeeded(state) > before * 1.02;
    lastLearning = program.work() + (helped ? 0 : 2 * lastLearning);
    work += program.work();
    learnAt = work + SEARCH_PER_LEARNING * lastLearning;
  }

  /** Takes in a state that the current one leads to. */
  private void reach(State reached) {
    if (reached.isComplete()) {
      if (reached.time <= target) {
        schedules.accept(scheduleTo(reached));
        target = reached.time - 1;
      }
      return;
    }
    long priority = priority(reached);
    int added = priority >> tieBits > target ? StateTable.NONE : table.add(reached, row);
    if (added != StateTable.NONE) {
      open.add(priority, added);
      MinHeap queue = openByFinished[reached.finished];
      if (queue == null) {
        queue = new MinHeap();
        openByFinished[reached.finished] = queue;
      }
      queue.add(priority, added);
    }
  }

  /** By the bound; among equals, by how far the weaker of its two parts stays below it. */
  private long priority(State of) {
    long byPath = of.pathBound();
    if (byPath > target) {
      return Long.MAX_VALUE;
    }
    work += 40 + 16L * space.width;
    double needed = workBound.timeNeeded(of);
    long least = Math.max(byPath, of.time + (long) Math.ceil(needed));
    if (least > target) {
      return Long.MAX_VALUE;
    }
    double tightness = ((double) (byPath + of.time) + needed) / (2.0 * (double) least + 1);
    return least << tieBits | (long) (tightness * ((1 << tieBits) - 1));
  }

  /** Reads the schedule back along the path. */
  private long[] scheduleTo(State goal) {
    long[] starts = new long[space.network.size];
    State[] steps = {new State(space), new State(space)};
    State later = goal;
    int turn = 0;
    for (int on = row; on != StateTable.NONE; on = table.parent(on)) {
      State earlier = steps[turn++ % 2];
      table.read(on, earlier);
      later.recordStarts(earlier.place, starts);
      later = earlier;
    }
    return starts;
  }
}
