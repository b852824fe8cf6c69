package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import org.jspecify.annotations.Nullable;

/**
 * The shortest schedule of a project, as the shortest path through the space of its chains: stages
 * 2 and 3 of Servakh, "An efficiently solvable case of project scheduling with renewable resources"
 * (2000). Exponential in the number of chains, and for a fixed number polynomial in the tasks and
 * their durations.
 *
 * <p>The paper visits every whole-numbered point. This search visits only those at which a task
 * ends or is released or a capacity changes, so the time unit does not matter, and of those only
 * the ones that bounds and dominance leave. A greedy path gives the first schedule.
 */
public final class GeometricSearch {
  private static final String METHOD = "GEOMETRIC_DP";

  /** The elementary operations in one step of a budget, which is about a microsecond. */
  private static final int WORK_PER_STEP = 500;

  private static final int WORK_PER_LOOK_AT_BUDGET = 100 * WORK_PER_STEP;

  private final ChainSpace space;
  private final Incumbent<long[]> incumbent;
  private @Nullable GreedyPath greedy;

  /** Dropped when it outgrows the memory, which others can then use. */
  private @Nullable ShortestPath path;

  /**
   * Every task must fit on its own, and the chains must cover the project as those of {@link
   * ChainCover} do.
   */
  public GeometricSearch(
      TaskNetwork network, int[][] chains, Incumbent<long[]> incumbent, long memoryBytes) {
    this.incumbent = incumbent;
    space = new ChainSpace(network, chains);
    greedy = new GreedyPath(space);
    path = new ShortestPath(space, incumbent, this::offer, memoryBytes);
  }

  /** Searches until the turn is over, the incumbent is closed or the memory is used up. */
  public void advance(Budget turn) {
    boolean goesOn = !turn.isOver();
    while (goesOn && canGoOn()) {
      long work = 0;
      while (work < WORK_PER_LOOK_AT_BUDGET && canGoOn()) {
        work += step();
      }
      goesOn = turn.spend(Math.max(1, work / WORK_PER_STEP));
    }
  }

  /** Whether the search has stopped for good, short of a proof. Its schedule and bound stand. */
  public boolean isOutOfMemory() {
    return path == null;
  }

  private boolean canGoOn() {
    return !isOutOfMemory() && !incumbent.isClosed();
  }

  /** Does a little, and returns how much work that was. */
  private long step() {
    if (greedy != null) {
      if (greedy.isOver() || incumbent.best() != null) {
        if (greedy.hasArrived()) {
          offer(greedy.starts());
        }
        greedy = null;
      } else {
        greedy.step();
      }
      return 16L * space.width;
    }
    long work = path == null ? 0 : path.step();
    if (path != null && path.isOutOfMemory() && !incumbent.isClosed()) {
      path = null;
    }
    return work;
  }

  private void offer(long[] starts) {
    incumbent.offer((double) space.network.makespan(starts), METHOD, () -> starts);
  }
}
