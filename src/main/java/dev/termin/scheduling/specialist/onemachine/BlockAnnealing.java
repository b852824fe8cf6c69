package dev.termin.scheduling.specialist.onemachine;

import dev.termin.core.Budget;
import dev.termin.core.Sorting;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.Cooling;
import dev.termin.scheduling.search.Typical;
import dev.termin.scheduling.search.construction.Construction;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One thread's simulated annealing with exchanges of blocks. Most are or-opt moves, which are drawn
 * from neighbour lists so that two of their three new setups are short. Not thread-safe.
 */
final class BlockAnnealing {
  /** Moves for each step of the budget. Most end at a bound that takes constant time. */
  private static final int MOVES_PER_STEP = 16;

  private static final int BATCH = 64;
  private static final int NEIGHBOURS = 12;
  private static final int MAX_BLOCK = 4;
  private static final double GROWTH = 4;

  /** Many rounds of so many moves for each pair of tasks find more than a few long ones. */
  private static final double MOVES_PER_PAIR = 6_000;

  /** Temperatures, in what a typical setup costs the tasks that are late. */
  private static final double HOTTEST = 0.15;

  private static final double COLDEST = 0.025;

  private final Stage stage;
  private final SplittableRandom random;
  private final Sequence sequence;
  private final Cooling cooling;

  /** By task, those that follow it with the shortest setups. */
  private final int[][] neighbours;

  private final double typicalDelay;
  private double scale;
  private double least;

  BlockAnnealing(Stage stage, Budget whole, SplittableRandom random) {
    this.stage = stage;
    this.random = random;
    sequence = new Sequence(stage);
    int size = sequence.size;
    cooling = new Cooling(whole, GROWTH, MOVES_PER_PAIR * size * size);
    neighbours = new int[size + 1][];
    Arrays.setAll(neighbours, task -> Sorting.ascending(Arrays.copyOf(sequence.setup[task], size)));
    typicalDelay =
        Math.max(
            Arrays.stream(sequence.setup).flatMapToLong(Arrays::stream).average().orElseThrow(),
            Typical.of(stage).duration() / 8);
  }

  /** Searches until the turn is over. */
  void advance(Budget turn) {
    do {
      double progress = cooling.progress();
      if (progress >= 1) {
        beginRound();
        continue;
      }
      double temperature = scale * HOTTEST * Math.pow(COLDEST / HOTTEST, progress);
      for (int step = 0; step < BATCH; step++) {
        double allowed = -temperature * Math.log(1 - random.nextDouble());
        for (int move = 0; move < MOVES_PER_STEP; move++) {
          if (tryMove(allowed) && sequence.cost() < least) {
            least = sequence.cost();
            Schedule schedule = sequence.toSchedule();
            stage.offer(stage.scoreOf(schedule), Method.LOCAL_SEARCH.name(), () -> schedule);
          }
        }
      }
      cooling.count(BATCH * MOVES_PER_STEP);
    } while (!stage.isDone() && turn.spend(BATCH));
  }

  private void beginRound() {
    cooling.beginRound();
    sequence.load(Construction.startingPoint(stage));
    least = sequence.cost();
    scale = typicalDelay * sequence.slope();
  }

  private boolean tryMove(double allowed) {
    int behind = sequence.size + 1;
    int x = 1 + random.nextInt(behind);
    int kind = random.nextInt(4);
    int y = kind == 0 && random.nextBoolean() ? 1 + random.nextInt(behind) : placeOfNeighbour(x);
    if (kind == 0) {
      int a = Math.min(x, y);
      int c = Math.max(x, y);
      int b = a + 1 + random.nextInt(MAX_BLOCK) * random.nextInt(2);
      int d = c + 1 + random.nextInt(MAX_BLOCK) * random.nextInt(2);
      return b <= c && d <= behind && sequence.exchange(a, b, c, d, allowed);
    }
    int z = kind == 1 ? nearOneOf(x, y) : placeOfNeighbour(y);
    // The three cuts give the two drawn setups only in this cyclic order.
    int rises = (x < y ? 1 : 0) + (y < z ? 1 : 0) + (z < x ? 1 : 0);
    int a = Math.min(x, Math.min(y, z));
    int d = Math.max(x, Math.max(y, z));
    int b = x + y + z - a - d;
    return rises == 2 && a >= 1 && d <= behind && sequence.exchange(a, b, b, d, allowed);
  }

  /** A third cut that leaves one block short. */
  private int nearOneOf(int x, int y) {
    int length = 1 + random.nextInt(MAX_BLOCK) * random.nextInt(3);
    return random.nextBoolean() ? y + length : x - length;
  }

  /** The place of a task that would follow well on the one before a place. */
  private int placeOfNeighbour(int place) {
    int[] near = neighbours[sequence.taskAt[place - 1]];
    int rank =
        random.nextInt(
            random.nextInt(8) == 0 ? near.length + 1 : Math.min(near.length, NEIGHBOURS));
    return sequence.placeOf[rank == near.length ? sequence.size : near[rank]];
  }
}
