package dev.termin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TurnQueueTest {
  private static final long TURN = 1_000_000;

  @Property(seed = "1", tries = 100)
  void solvesGetEqualTimeWhateverTheirThreads(
      @ForAll @IntRange(min = 1, max = 4) int cores,
      @ForAll @Size(min = 4, max = 8) List<@IntRange(min = 1, max = 4) Integer> threads) {
    TurnQueue queue = new TurnQueue();
    List<Share> solves = Stream.generate(TurnQueueTest::veteran).limit(threads.size()).toList();
    for (int solve = 0; solve < solves.size(); solve++) {
      for (int thread = 0; thread < threads.get(solve); thread++) {
        queue.add(new Worker(solves.get(solve)), 0);
      }
    }
    Queue<Worker> running = new ArrayDeque<>();
    int turnsEach = 200;
    for (int turn = 0; turn < turnsEach * solves.size(); turn++) {
      while (running.size() < cores) {
        Worker next = queue.next(turn * TURN);
        next.share.permitsHeld++;
        running.add(next);
      }
      Worker done = running.remove();
      done.share.permitsHeld--;
      done.share.usedNanos += TURN;
      queue.add(done, turn * TURN);
    }
    for (Share solve : solves) {
      assertThat(solve.usedNanos - TurnQueue.HEAD_START_NANOS)
          .isCloseTo(turnsEach * TURN, withinPercentage(3));
    }
  }

  @Example
  void newcomersGoFirstButStarveNobody() {
    TurnQueue queue = new TurnQueue();
    Worker patient = new Worker(veteran());
    queue.add(patient, 0);
    for (long now = 0; now < TurnQueue.PATIENCE_NANOS; now += TURN) {
      Worker newcomer = new Worker(new Share(0));
      queue.add(newcomer, now);
      assertThat(queue.next(now)).isSameAs(newcomer);
    }
    queue.add(new Worker(new Share(0)), TurnQueue.PATIENCE_NANOS);
    assertThat(queue.next(TurnQueue.PATIENCE_NANOS)).isSameAs(patient);
  }

  private static Share veteran() {
    Share share = new Share(0);
    share.usedNanos = TurnQueue.HEAD_START_NANOS;
    return share;
  }
}
