package dev.termin.quote.promise;

import dev.termin.core.RankQueue;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.Timetable;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One try at making room for the enquiry that leaves most of a large plan alone.
 *
 * <p>Some work is <em>firm</em>: what is pinned, some chosen orders, and the enquiry. It lifts out
 * of the plan whatever is in its way. A lifted operation takes the gap in which it ends soonest, if
 * the rest of its order can then follow in time. Otherwise it becomes firm too, in the first place
 * that other firm work leaves, and lifts others in its turn.
 */
final class Displacement {
  private record Slot(int mode, long start, long end) {}

  private final Enquiry enquiry;
  private final Instance instance;
  private final Timetable all;
  private final Timetable firmOnly;
  private final BitSet booked = new BitSet();
  private final BitSet firm = new BitSet();

  private final int[] byRank;
  private final int[] rank;
  private final RankQueue lifted;
  private int stuck;

  /**
   * Books the plan.
   *
   * @param byRank all operations by planned start, each after those that must precede it
   */
  Displacement(Enquiry enquiry, Instance instance, int[] byRank) {
    this.enquiry = enquiry;
    this.instance = instance;
    this.byRank = byRank;
    all = new Timetable(instance);
    firmOnly = new Timetable(instance);

    rank = new int[instance.size];
    lifted = new RankQueue(instance.size);
    stuck = instance.none;
    for (int i = 0; i < instance.size; i++) {
      int op = byRank[i];
      rank[op] = i;
      if (op < enquiry.first()) {
        book(slotIn(enquiry.plan().schedule(), op), instance.pinned[op]);
      }
    }
  }

  /** Makes planned operations firm where they are. */
  void keep(BitSet operations) {
    for (int op : operations.stream().filter(it -> !firm.get(it)).toArray()) {
      firm.set(op);
      firmOnly.book(all.mode[op], all.start[op]);
    }
  }

  /** Puts the enquiry where firm work lets it end soonest, and tells that end. */
  long admitEnquiry() {
    for (int op : Arrays.stream(byRank).filter(it -> it >= enquiry.first()).toArray()) {
      Slot slot = soonest(firmOnly, op, instance.readyTime(op, all.end));
      if (slot == null) {
        return Instance.OPEN;
      }
      force(slot);
    }
    return all.end[enquiry.last()];
  }

  /** Finds places for all that was lifted, and tells an operation that has none, or else none. */
  int settle() {
    while (stuck == instance.none && !lifted.isEmpty()) {
      int op = byRank[lifted.least()];
      lifted.remove(rank[op]);
      long ready = instance.readyTime(op, all.end);
      Slot gap = soonest(all, op, ready);
      if (gap != null && restCanFollow(op, gap.end)) {
        book(gap, false);
        liftLinked(op);
        continue;
      }
      Slot taken = soonest(firmOnly, op, ready);
      if (taken == null) {
        return op;
      }
      force(taken);
    }
    return stuck;
  }

  /** The settled schedule. It can lack a setup where work was taken from between two others. */
  Schedule schedule() {
    return all.toSchedule();
  }

  private @Nullable Slot soonest(Timetable table, int op, long ready) {
    Slot best = null;
    for (int mode = instance.firstMode[op]; mode < instance.firstMode[op + 1]; mode++) {
      long start =
          table.firstFit(mode, Math.max(Math.max(ready, instance.release[op]), laggedStart(mode)));
      long end = instance.end(mode, start);
      boolean inTime = start <= instance.lastStart[op] && end <= instance.deadline[op];
      best = inTime && (best == null || end < best.end) ? new Slot(mode, start, end) : best;
    }
    return best;
  }

  private long laggedStart(int mode) {
    long first = 0;
    for (TimeLags.Lag lag : instance.lags.into[instance.taskOf[mode]]) {
      first =
          booked.get(lag.from())
              ? Math.max(first, instance.lags.firstStart(lag, mode, all.start, all.end, all.mode))
              : first;
    }
    return first;
  }

  private boolean restCanFollow(int op, long end) {
    long ready = end;
    for (int next = instance.routeAfter[op];
        next != instance.none;
        next = instance.routeAfter[next]) {
      if (booked.get(next) && all.start[next] >= ready) {
        return true;
      }
      Slot gap = firm.get(next) ? null : soonest(all, next, ready);
      if (gap == null) {
        return false;
      }
      ready = gap.end;
    }
    return true;
  }

  private void force(Slot slot) {
    int machine = instance.machine[slot.mode];
    boolean clearing = machine != Mode.NO_MACHINE;
    while (clearing) {
      int before = all.before(machine, slot.end - 1);
      int after = all.after(machine, slot.end - 1);
      if (isLoose(before)
          && instance.startAfter(slot.mode, slot.start, before, all.end[before]) > slot.start) {
        lift(before);
      } else if (isLoose(after)
          && instance.endBefore(slot.mode, after, all.start[after]) < slot.end) {
        lift(after);
      } else {
        clearing = false;
      }
    }
    for (int op = 0; op < instance.size && instance.demands[slot.mode].length > 0; op++) {
      if (booked.get(op)
          && isLoose(op)
          && all.start[op] < slot.end
          && all.end[op] > slot.start
          && holdsWhatIsLacking(op, slot)) {
        lift(op);
      }
    }
    book(slot, true);
    liftLinked(instance.taskOf[slot.mode]);
  }

  private boolean holdsWhatIsLacking(int op, Slot slot) {
    return Arrays.stream(instance.demands[all.mode[op]])
            .anyMatch(
                held ->
                    Arrays.stream(instance.demands[slot.mode])
                        .anyMatch(it -> it.resource() == held.resource()))
        && all.firstStaffed(slot.mode, slot.start) != slot.start;
  }

  private void liftLinked(int op) {
    for (TimeLags.Lag lag : instance.lags.from[op]) {
      int other = lag.to();
      if (booked.get(other)
          && isLoose(other)
          && instance.lags.firstStart(lag, all.mode[other], all.start, all.end, all.mode)
              > all.start[other]) {
        lift(other);
      }
    }
    separate(op, instance.routeBefore[op], op, 0);
    separate(op, op, instance.routeAfter[op], 0);
    for (PrecedenceNetwork.Arc link : instance.arcsInto[op]) {
      separate(op, link.before(), op, link.lag());
    }
    for (PrecedenceNetwork.Arc link : instance.arcsFrom[op]) {
      separate(op, op, link.after(), link.lag());
    }
  }

  private void separate(int placed, int before, int after, long lag) {
    int other = placed == before ? after : before;
    if (booked.get(other) && all.end[before] + lag > all.start[after]) {
      if (firm.get(other)) {
        stuck = placed;
      } else {
        lift(other);
      }
    }
  }

  private boolean isLoose(int op) {
    return op != instance.none && !firm.get(op);
  }

  private void lift(int op) {
    all.cancel(op);
    booked.clear(op);
    lifted.add(rank[op]);
  }

  private void book(Slot slot, boolean firmly) {
    int op = instance.taskOf[slot.mode];

    all.book(slot.mode, slot.start);
    booked.set(op);
    if (firmly) {
      firm.set(op);
      firmOnly.book(slot.mode, slot.start);
    }
  }

  private Slot slotIn(Schedule schedule, int op) {
    int mode = instance.mode(op, schedule.mode(op));
    return new Slot(mode, schedule.start(op), instance.end(mode, schedule.start(op)));
  }
}
