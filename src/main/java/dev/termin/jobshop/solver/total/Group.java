package dev.termin.jobshop.solver.total;

import org.jspecify.annotations.Nullable;

/**
 * The operations that move together when one of them is pressed to one side: those that it touches
 * on that side, and those that press on it from the other. The group grows breadth first, and
 * shifts for as long as none of its members resists more than it is pressed.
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

  /** How much more force the operation takes before it yields; below 0 if it wants to move. */
  long spare(int op) {
    return resistance[op] - sign * arcs.push[op];
  }

  boolean has(int op) {
    return isMember[op];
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
        int op = members[scanned];
        if (spare(op) > 0 || (rival != null && rival.isMember[op])) {
          return op;
        }
        addNeighbours(op);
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
    for (int op = member; op != members[0]; op = parent(op)) {
      capacity = via[op] < 0 ? Math.min(capacity, arcs.force[~via[op]]) : capacity;
    }
    return capacity;
  }

  void pass(int member, long amount) {
    for (int op = member; op != members[0]; op = parent(op)) {
      arcs.addForce(via[op] < 0 ? ~via[op] : via[op], via[op] < 0 ? -amount : amount);
    }
  }

  private int parent(int op) {
    return via[op] < 0 ? arcs.ends[side][~via[op]] : arcs.ends[1 - side][via[op]];
  }

  private void add(int op, int arc) {
    isMember[op] = true;
    via[op] = arc;
    members[size++] = op;
  }

  private void addNeighbours(int op) {
    int[] first = arcs.firstLeaving[side];
    for (int i = first[op]; i < first[op + 1]; i++) {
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
    for (int i = first[op]; i < first[op + 1]; i++) {
      int arc = arcs.leaving[1 - side][i];
      if (arcs.force[arc] > 0 && !isMember[arcs.ends[1 - side][arc]]) {
        add(arcs.ends[1 - side][arc], ~arc);
      }
    }
  }

  /** How far the group can go before it touches another operation or a slope changes. */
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
      int op = members[i];
      slope += resistance[op];
      if (back[op] != -resistance[op]) {
        back[op] = -resistance[op];
        slopes.corner[1 - side][op] = start[op];
      }
      start[op] += sign * distance;
      if (start[op] == corner[op]) {
        slopes.locate(op, start[op]);
        resisting = resisting < 0 && spare(op) > 0 ? op : resisting;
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
