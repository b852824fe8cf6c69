package dev.termin.scheduling.timing.flow;

import org.jspecify.annotations.Nullable;

/**
 * The tasks that move together when one of them is pressed to one side: those that it touches on
 * that side, and those that press on it from the other. The group grows breadth first, and shifts
 * for as long as none of its members resists more than it is pressed.
 */
final class Group {
  /** The group has gone as far as it was asked to. */
  static final int ARRIVED = -1;

  private final Arcs arcs;
  private final Slopes slopes;
  private final int side;
  private final int sign;
  private final long[] resistance;
  private final int[] members;
  private final boolean[] isMember;

  /** By member: the arc that led to it, or its complement if it was followed backwards. */
  private final int[] via;

  private final int[] border;
  private int size;
  private int borderSize;

  /** What all shifts have cost, in units of {@link Slopes}. The caller resets it. */
  double spent;

  Group(Arcs arcs, Slopes slopes, int side) {
    this.arcs = arcs;
    this.slopes = slopes;
    this.side = side;
    sign = side == Slopes.LATER ? 1 : -1;
    resistance = slopes.resistance[side];
    members = new int[resistance.length];
    isMember = new boolean[resistance.length + 1];
    via = new int[resistance.length];
    border = new int[arcs.force.length + resistance.length];
  }

  /** How much more force the task takes before it yields; below 0 if it wants to move. */
  long spare(int task) {
    return resistance[task] - sign * arcs.push[task];
  }

  boolean has(int task) {
    return isMember[task];
  }

  void begin(int root) {
    for (int i = 0; i < size; i++) {
      isMember[members[i]] = false;
    }
    size = 0;
    borderSize = 0;
    add(root, 0);
  }

  /**
   * Grows and shifts until a member can take up force, and returns that member.
   *
   * @param distance how far the root is forced to go; ignored without a rival
   * @param rival a group that is forced the other way; meeting it also ends the growth. Without
   *     one, the root moves of its own accord, and is returned once it is content.
   */
  int advance(long distance, @Nullable Group rival) {
    long left = rival == null ? Long.MAX_VALUE : distance;
    for (int scanned = 0; ; ) {
      for (; scanned < size; scanned++) {
        int task = members[scanned];
        if (spare(task) > 0 || (rival != null && rival.isMember[task])) {
          return task;
        }
        addNeighbours(task);
      }
      long shift = Math.min(left, room());
      int resisting = shift(shift);
      left -= shift;
      if (left == 0) {
        return ARRIVED;
      } else if (rival == null && spare(members[0]) >= 0) {
        return members[0];
      } else if (resisting >= 0) {
        return resisting;
      }
      addTouched();
    }
  }

  /** The most force that can pass from the root to a member. */
  long capacityTo(int member) {
    long capacity = Slopes.WALL;
    for (int task = member; task != members[0]; task = parent(task)) {
      capacity = via[task] < 0 ? Math.min(capacity, arcs.force[~via[task]]) : capacity;
    }
    return capacity;
  }

  void pass(int member, long amount) {
    for (int task = member; task != members[0]; task = parent(task)) {
      arcs.addForce(via[task] < 0 ? ~via[task] : via[task], via[task] < 0 ? -amount : amount);
    }
  }

  private int parent(int task) {
    return via[task] < 0 ? arcs.ends[side][~via[task]] : arcs.ends[1 - side][via[task]];
  }

  private void add(int task, int arc) {
    isMember[task] = true;
    via[task] = arc;
    members[size++] = task;
  }

  private void addNeighbours(int task) {
    int[] first = arcs.firstLeaving[side];
    for (int i = first[task]; i < first[task + 1]; i++) {
      int arc = arcs.leaving[side][i];
      int other = arcs.ends[side][arc];
      if (!isMember[other]) {
        if (arcs.slack(arc) == 0) {
          add(other, arc);
        } else {
          border[borderSize++] = arc;
        }
      }
    }
    first = arcs.firstLeaving[1 - side];
    for (int i = first[task]; i < first[task + 1]; i++) {
      int arc = arcs.leaving[1 - side][i];
      if (arcs.force[arc] > 0 && !isMember[arcs.ends[1 - side][arc]]) {
        add(arcs.ends[1 - side][arc], ~arc);
      }
    }
  }

  /** How far the group can go before it touches another task or a slope changes. */
  private long room() {
    long room = Long.MAX_VALUE;
    int kept = 0;
    for (int i = 0; i < borderSize; i++) {
      int arc = border[i];
      if (!isMember[arcs.ends[side][arc]]) {
        room = Math.min(room, arcs.slack(arc));
        border[kept++] = arc;
      }
    }
    borderSize = kept;
    long[] corner = slopes.corner[side];
    for (int i = 0; i < size; i++) {
      room = Math.min(room, sign * (corner[members[i]] - arcs.start[members[i]]));
    }
    return room;
  }

  /** Returns a member that now resists, or -1. */
  private int shift(long distance) {
    long[] start = arcs.start;
    long[] back = slopes.resistance[1 - side];
    long[] corner = slopes.corner[side];
    long slope = 0;
    int resisting = -1;
    for (int i = 0; i < size; i++) {
      int task = members[i];
      slope += resistance[task];
      if (back[task] != -resistance[task]) {
        back[task] = -resistance[task];
        slopes.corner[1 - side][task] = start[task];
      }
      start[task] += sign * distance;
      if (start[task] == corner[task]) {
        slopes.locate(task, start[task]);
        resisting = resisting < 0 && spare(task) > 0 ? task : resisting;
      }
    }
    spent += (double) slope * (double) distance;
    return resisting;
  }

  private void addTouched() {
    for (int i = 0; i < borderSize; i++) {
      int arc = border[i];
      if (arcs.slack(arc) == 0 && !isMember[arcs.ends[side][arc]]) {
        add(arcs.ends[side][arc], arc);
      }
    }
  }
}
