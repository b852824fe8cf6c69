package dev.termin.scheduling.timing.flow;

import static dev.termin.scheduling.timing.flow.Slopes.EARLIER;
import static dev.termin.scheduling.timing.flow.Slopes.LATER;

/**
 * Shifts groups of tasks until the forces on the {@link Arcs} balance all {@link Slopes}. The
 * forces then prove that no start times cost less: they solve the dual, a flow of least convex
 * cost.
 *
 * <p>{@link #settle} is the method of successive shortest paths, and {@link #enforce} the
 * out-of-kilter step. Every shift goes to the next corner or contact, in O(size of the group), so
 * the unit of time does not matter.
 */
final class ConvexCostFlow {
  private final Arcs arcs;
  private final Slopes slopes;
  private final Group later;
  private final Group earlier;

  ConvexCostFlow(Arcs arcs, Slopes slopes) {
    this.arcs = arcs;
    this.slopes = slopes;
    later = new Group(arcs, slopes, LATER);
    earlier = new Group(arcs, slopes, EARLIER);
  }

  /** By how much the cost has risen since {@link #resetRise}. */
  double rise() {
    return (later.spent + earlier.spent) * slopes.unit();
  }

  void resetRise() {
    later.spent = 0;
    earlier.spent = 0;
  }

  /** Hands what the task wants to one side on to a neighbour that it touches there. */
  void lean(int task, int side) {
    long wanted = -(side == LATER ? later : earlier).spare(task);
    int[] first = arcs.firstLeaving[side];
    for (int i = first[task]; i < first[task + 1] && wanted > 0; i++) {
      if (arcs.slack(arcs.leaving[side][i]) == 0) {
        arcs.addForce(arcs.leaving[side][i], wanted);
        return;
      }
    }
  }

  /**
   * Takes one step towards the task's balance, and upsets no other's. The cost never rises.
   *
   * @return whether it was in balance already
   */
  boolean settle(int task) {
    Group group = later.spare(task) < 0 ? later : earlier;
    if (group.spare(task) >= 0) {
      return true;
    }
    group.begin(task);
    int taker = group.advance(0, null);
    if (taker != task) {
      long amount = Math.min(-group.spare(task), group.spare(taker));
      group.pass(taker, Math.min(amount, group.capacityTo(taker)));
    }
    return false;
  }

  /**
   * Gives a loose arc its length, and forces its ends apart at the least cost. All must be in
   * balance, and stay so.
   *
   * @return false, leaving a state that is of no use, if the limits forbid it or the {@link #rise}
   *     would pass the most allowed
   */
  boolean enforce(int arc, long length, double mostRise) {
    int head = arcs.ends[LATER][arc];
    int tail = arcs.ends[EARLIER][arc];
    long force = 0;
    for (long missing = missing(arc, length); missing > 0; missing = missing(arc, length)) {
      // The costs are convex, so the rest of the way is at least as steep.
      if (rise() + (double) force * (double) missing * slopes.unit() > mostRise) {
        return false;
      }
      later.begin(head);
      earlier.begin(tail);
      int ahead = later.advance(missing, earlier);
      if (ahead == Group.ARRIVED) {
        break;
      }
      int behind = earlier.has(ahead) ? ahead : earlier.advance(missing(arc, length), later);
      if (behind == Group.ARRIVED) {
        break;
      }
      long amount = Slopes.WALL;
      if (later.has(behind)) {
        ahead = behind;
      } else {
        amount = Math.min(later.spare(ahead), earlier.spare(behind));
      }
      amount = Math.min(amount, Math.min(later.capacityTo(ahead), earlier.capacityTo(behind)));
      if (amount > Slopes.WALL / 2) {
        return false;
      }
      later.pass(ahead, amount);
      earlier.pass(behind, amount);
      // The arc itself shows no force yet, or the groups would follow it.
      arcs.push[head] += amount;
      arcs.push[tail] -= amount;
      force += amount;
    }
    arcs.length[arc] = length;
    arcs.force[arc] = force;
    return true;
  }

  private long missing(int arc, long length) {
    return length - arcs.length[arc] - arcs.slack(arc);
  }
}
