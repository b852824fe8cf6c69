package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the weighting (see {@link WorkBound}) that bounds a given state best.
 *
 * <p>It is the dual solution of the linear program of Mingozzi, Maniezzo, Ricciardelli and Bianco,
 * "An exact algorithm for the resource-constrained project scheduling problem based on a new
 * mathematical formulation" (1998): run sets of tasks that can overlap, with breaks allowed, so
 * that all work is done soonest. The revised simplex method solves it in O(tasks²) for each pivot,
 * and {@link HeaviestOverlap} supplies the columns. The shares are divided by the weight of the
 * heaviest set at the end, so the bound holds however the pivots were rounded.
 */
final class OverlapProgram {
  private static final int MAX_TASKS = 128;
  private static final long MAX_WORK = 20_000_000;
  private static final double TOLERANCE = 1e-7;

  /** Finished tasks keep a little work, so that the weighting also serves states that lack them. */
  private static final double FINISHED_PART = 0.01;

  private final ChainSpace space;
  private final int size;
  private final HeaviestOverlap overlap;
  private final double[][] inverse;
  private final double[] runTime;
  private final double[] entering;
  private final double[] shares;
  private long work;

  OverlapProgram(ChainSpace space) {
    this.space = space;
    size = space.network.size;
    overlap = new HeaviestOverlap(space);
    inverse = new double[size][size];
    runTime = new double[size];
    entering = new double[size];
    shares = new double[size];
  }

  static boolean suits(TaskNetwork network) {
    return network.size <= MAX_TASKS;
  }

  /** The elementary operations that the last call of {@link #weighting} took. */
  long work() {
    return work;
  }

  /** The share of each task, or null if finding them takes too long. */
  double @Nullable [] weighting(State state) {
    runEachTaskAlone(state);
    work = 0;
    while (true) {
      boolean isLast = work > MAX_WORK / 2;
      overlap.search(shares, isLast ? Double.POSITIVE_INFINITY : 1 + TOLERANCE, MAX_WORK - work);
      work += overlap.work();
      double heaviest = overlap.weight();
      if (overlap.isProved() && (isLast || heaviest <= 1 + TOLERANCE)) {
        double scale = Math.max(1, heaviest);
        return Arrays.stream(shares).map(share -> share > 0 ? share / scale : 0).toArray();
      }
      if (work >= MAX_WORK || !pivot(heaviest - 1)) {
        return null;
      }
    }
  }

  private void runEachTaskAlone(State state) {
    for (int place = 0; place < space.places; place++) {
      int task = space.task[place];
      if (task != ChainSpace.END) {
        int chain = space.chain[place];
        double left = (double) space.duration[place];
        if (place < state.place[chain]) {
          left *= FINISHED_PART;
        } else if (place == state.place[chain]) {
          left = (double) (state.end(chain) - state.time);
        }
        // Unequal times keep the simplex method from circling.
        runTime[task] = left * (1 + 1e-4 * Math.sqrt(task + 2));
        shares[task] = space.duration[place] > 0 ? 1 : 0;
        Arrays.fill(inverse[task], 0);
        inverse[task][task] = 1;
      }
    }
  }

  /** Brings the heaviest set into the basis. */
  private boolean pivot(double gain) {
    int leaving = -1;
    double time = Double.POSITIVE_INFINITY;
    for (int row = 0; row < size; row++) {
      entering[row] = overlap.sumOverMembers(inverse[row]);
      if (entering[row] > TOLERANCE && runTime[row] < time * entering[row]) {
        time = runTime[row] / entering[row];
        leaving = row;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    for (int task = 0; task < size; task++) {
      pivotRow[task] /= entering[leaving];
    }
    for (int row = 0; row < size; row++) {
      if (row != leaving && Math.abs(entering[row]) > TOLERANCE * TOLERANCE) {
        subtract(inverse[row], entering[row], pivotRow);
        runTime[row] = Math.max(0, runTime[row] - time * entering[row]);
        work += size / 4;
      }
    }
    runTime[leaving] = time;
    subtract(shares, gain, pivotRow);
    work += 8L * size;
    return true;
  }

  private static void subtract(double[] from, double factor, double[] row) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * row[i];
    }
  }
}
