package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.core.Sorting;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;

/**
 * Bounds the time that a state still needs by its remaining work, in O(width) for each weighting.
 *
 * <p>A <em>weighting</em> gives each task a share, such that tasks that can run together never have
 * more than 1 in all. The remaining durations times the shares are then a lower bound. The first
 * weightings are the shares of the busiest resources, and the tasks that take over half of one and
 * so cannot overlap. Better ones come from {@link OverlapProgram}, and displace the least useful.
 */
final class WorkBound {
  private static final int FROM_RESOURCES = 6;
  private static final int MOST = 16;

  /** Covers the rounding in sums of 100,000 terms. */
  private static final double ROUNDING = 1e-10;

  private final ChainSpace space;

  // By place, then by weighting: the task's share, and the work from it to the end of its chain.
  private final double[] shares;
  private final double[] workAhead;

  /** How many weightings there is room for: an even number. */
  private final int room;

  private final int[] wins;
  private int count;

  WorkBound(ChainSpace space) {
    this.space = space;
    TaskNetwork network = space.network;
    int fromResources = Math.min(FROM_RESOURCES, 2 * network.capacity.length);
    room = OverlapProgram.suits(network) ? MOST : fromResources;
    shares = new double[space.places * room];
    workAhead = new double[space.places * room];
    wins = new int[room];
    double[] lessWork = new double[2 * network.capacity.length];
    for (int task = 0; task < network.size; task++) {
      for (int i = 0; i < network.resources[task].length; i++) {
        int resource = network.resources[task][i];
        lessWork[2 * resource] -= share(task, i, false) * (double) network.duration[task];
        lessWork[2 * resource + 1] -= share(task, i, true) * (double) network.duration[task];
      }
    }
    int[] busiest = Sorting.ascending(lessWork);
    for (int i = 0; i < busiest.length && count < fromResources; i++) {
      // For a machine, which takes one task at a time, both weightings are the same.
      if (busiest[i] % 2 == 0 || lessWork[busiest[i]] != lessWork[busiest[i] - 1]) {
        add(resourceShares(busiest[i] / 2, busiest[i] % 2 == 1));
      }
    }
  }

  /** Adds a weighting, given by task. */
  void add(double[] shareOfTask) {
    int weighting = count < room ? count++ : leastUseful();
    for (int place = space.places - 1; place >= 0; place--) {
      if (space.task[place] != ChainSpace.END) {
        int at = place * room + weighting;
        shares[at] = shareOfTask[space.task[place]];
        workAhead[at] = workAhead[at + room] + shares[at] * (double) space.duration[place];
      }
    }
    wins[weighting] = Arrays.stream(wins).sum() / count;
  }

  /** The least time that the state's remaining work takes. */
  double timeNeeded(State state) {
    double most = 0;
    int winner = 0;
    // Two weightings at a time, for sums that stay in registers and do not wait for each other.
    for (int i = 0; i < count; i += 2) {
      double even = 0;
      double odd = 0;
      for (int chain = 0; chain < space.width; chain++) {
        int at = state.place[chain] * room + i;
        double done = (double) (state.time - state.start[chain]);
        even += workAhead[at] - done * shares[at];
        odd += workAhead[at + 1] - done * shares[at + 1];
      }
      if (even > most || odd > most) {
        winner = even >= odd ? i : i + 1;
        most = even >= odd ? even : odd;
      }
    }
    if (most > 0 && ++wins[winner] > 1 << 12) {
      Arrays.setAll(wins, i -> wins[i] / 2);
    }
    return Math.max(0, most - ROUNDING * (most + (double) state.time * space.width));
  }

  private int leastUseful() {
    int least = 0;
    for (int i = 1; i < count; i++) {
      least = wins[i] < wins[least] ? i : least;
    }
    return least;
  }

  private double[] resourceShares(int resource, boolean rounded) {
    double[] shareOfTask = new double[space.network.size];
    for (int task = 0; task < shareOfTask.length; task++) {
      for (int i = 0; i < space.network.resources[task].length; i++) {
        if (space.network.resources[task][i] == resource) {
          shareOfTask[task] = share(task, i, rounded);
        }
      }
    }
    return shareOfTask;
  }

  /** The share of its resource that a demand takes, or that share rounded to 0, ½ or 1. */
  private double share(int task, int demand, boolean rounded) {
    long amount = space.network.amounts[task][demand];
    long capacity = space.network.capacity[space.network.resources[task][demand]];
    return rounded ? (1 + Long.signum(2 * amount - capacity)) / 2.0 : (double) amount / capacity;
  }
}
