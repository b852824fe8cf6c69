package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that may break rules. Each of its threads leases a span of time that no other has, and
 * changes only the work inside it. Thread-safe.
 */
final class Draft {
  private static final int TASKS_PER_LANE = 110;
  private static final int SAMPLE = 128;

  /** A lease may have so many times its thread's even share of the tasks. */
  private static final double LONGEST_SHARED = 1.2;

  /** So many leases go where there is trouble, and are shorter. Those that mend are shorter yet. */
  private static final double TROUBLED_LEASES = 0.32;

  private static final double TROUBLED_LENGTH = 0.47;
  private static final double MENDING_LENGTH = 0.3;

  /** A span, and a copy of all times and modes from when it was leased. */
  static final class Lease {
    final long from;
    final long to;
    final Phases.Regime regime;
    final boolean mends;
    final long[] start;
    final long[] end;
    final int[] mode;

    private Lease(long from, long to, Phases.Regime regime, boolean mends, Draft draft) {
      this.from = from;
      this.to = to;
      this.regime = regime;
      this.mends = mends;
      start = draft.start.clone();
      end = draft.end.clone();
      mode = draft.mode.clone();
    }
  }

  final Instance instance;
  final Scales scales;
  final Phases phases;
  final Weights weights;

  private final long[] start;
  private final long[] end;
  private final int[] mode;

  // By task, as its last lease found it. Until then, a task of a relaxed start counts as broken.
  private final BitSet broken = new BitSet();
  private final BitSet tardy = new BitSet();
  private final List<Lease> leases = new ArrayList<>();
  private final int threads;

  Draft(Scales scales, Schedule schedule, Phases phases, int threads) {
    this.scales = scales;
    this.phases = phases;
    this.threads = threads;
    instance = scales.instance;
    weights = new Weights(scales);
    start = Arrays.copyOf(schedule.starts(), instance.size + 1);
    start[instance.none] = Instance.OPEN;
    mode = instance.modes(schedule);
    end = new long[instance.size + 1];
    for (int task = 0; task < instance.size; task++) {
      end[task] = instance.end(mode[task], start[task]);
    }
    broken.set(0, phases.refines ? 0 : instance.size);
    for (int task = 0; task < instance.size; task++) {
      tardy.set(
          task,
          scales.stage.costs.at(task, start[task], end[task])
                  > scales.stage.costs.penalties.baseCost(task)
              && !scales.duesAreHard);
    }
  }

  /** A free span around some task, by preference a troubled one; null if it finds none. */
  synchronized @Nullable Lease lease(SplittableRandom random) {
    boolean closing = tardy.isEmpty() || phases.isClosing();
    double share = (double) TASKS_PER_LANE * instance.machines / instance.size;
    int centre = closing ? drawFree(broken.stream(), random) : instance.none;
    boolean mends = centre != instance.none;
    if (!mends && random.nextDouble() < TROUBLED_LEASES) {
      centre = drawFree(IntStream.concat(broken.stream(), tardy.stream()), random);
    }
    if (centre != instance.none) {
      share *= (mends ? MENDING_LENGTH : TROUBLED_LENGTH) * random.nextDouble(0.5, 1.5);
    }
    for (int tries = 0; centre == instance.none && tries < SAMPLE; tries++) {
      int task = random.nextInt(instance.size);
      centre = isFree(task) ? task : centre;
    }
    Phases.Regime regime = closing ? phases.closing(mends) : phases.open();
    return centre == instance.none
        ? null
        : leaseAround(
            centre,
            threads == 1 ? share : Math.min(share, LONGEST_SHARED / threads),
            regime,
            mends,
            random);
  }

  /** Takes over what the lease now says of its tasks. */
  synchronized void giveBack(Lease lease, Booking[] bookings) {
    for (Booking booking : bookings) {
      int task = booking.task;
      start[task] = lease.start[task];
      end[task] = lease.end[task];
      mode[task] = lease.mode[task];
      broken.set(task, booking.broken);
      tardy.set(task, booking.from > booking.onTime);
    }
    leases.remove(lease);
  }

  synchronized boolean isMended() {
    return broken.isEmpty();
  }

  synchronized boolean isOnTime() {
    return tardy.isEmpty();
  }

  /** How many of the targets are missed, from 0 to 1. */
  synchronized double tardyShare() {
    return (double) tardy.cardinality() / Math.max(1, scales.targets);
  }

  synchronized Schedule toSchedule() {
    return instance.toSchedule(start, mode);
  }

  private int drawFree(IntStream tasks, SplittableRandom random) {
    int drawn = instance.none;
    double sum = 0;
    for (int task : tasks.filter(this::isFree).toArray()) {
      double trouble = weights.troubleOf(task);
      sum += trouble;
      drawn = random.nextDouble() * sum < trouble ? task : drawn;
    }
    return drawn;
  }

  private boolean isFree(int task) {
    for (Lease lease : leases) {
      if (end[task] >= lease.from && start[task] <= lease.to) {
        return false;
      }
    }
    return true;
  }

  /** The span holds about a share of the tasks, going by a sample of their starts. */
  private Lease leaseAround(
      int centre, double share, Phases.Regime regime, boolean mends, SplittableRandom random) {
    long[] sample =
        random.ints(SAMPLE, 0, instance.size).mapToLong(task -> start[task]).sorted().toArray();
    int width = Math.max(2, (int) Math.min(2 * SAMPLE, share * SAMPLE));
    int rank = (int) Arrays.stream(sample).filter(time -> time < start[centre]).count();
    int first = rank - 1 - (int) (width * random.nextDouble(0.25, 0.75));
    long from = first <= 0 ? 0 : sample[first];
    long to =
        first + width + 1 >= SAMPLE
            ? scales.horizon
            : Math.max(end[centre], sample[first + width + 1]);
    for (Lease other : leases) {
      if (other.to < start[centre]) {
        from = Math.max(from, other.to + 1);
      } else {
        to = Math.min(to, other.from - 1);
      }
    }
    Lease lease = new Lease(from, to, regime, mends, this);
    leases.add(lease);
    return lease;
  }
}
