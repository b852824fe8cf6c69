package dev.termin.scheduling.specialist.factory;

import dev.termin.core.IntList;
import dev.termin.core.Sorting;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Lays the work that lies wholly inside a lease out in lanes. */
final class LaneBuilder {

  private final Scales scales;
  private final Instance instance;
  private final Draft.Lease lease;
  private final Lane[] lanes;
  private final long[] aimed;

  private LaneBuilder(Scales scales, Draft.Lease lease) {
    this.scales = scales;
    this.lease = lease;
    instance = scales.instance;
    lanes = new Lane[instance.machines];
    aimed = scales.aims.wanted();
  }

  /** Each task in its present mode, lane by lane. */
  static Booking[] build(Scales scales, Draft.Lease lease) {
    return new LaneBuilder(scales, lease).build();
  }

  private Booking[] build() {
    long[] start = lease.start;
    long[] end = lease.end;
    int[] before = new int[instance.machines];
    Arrays.fill(before, instance.none);
    int[] after = before.clone();
    IntList inside = new IntList();
    for (int task = 0; task < instance.size; task++) {
      int machine = instance.machine[lease.mode[task]];
      if (start[task] >= lease.from && end[task] <= lease.to) {
        inside.add(task);
      } else if (machine != Mode.NO_MACHINE && start[task] < lease.from) {
        before[machine] = end[task] > end[before[machine]] ? task : before[machine];
      } else if (machine != Mode.NO_MACHINE) {
        after[machine] = start[task] < start[after[machine]] ? task : after[machine];
      }
    }
    Arrays.setAll(lanes, machine -> open(machine, instance.machineTime(machine), before[machine]));
    int[] tasks =
        sorted(
            sorted(inside.toArray(), task -> start[task]),
            task -> instance.machine[lease.mode[task]]);
    Booking[] bookings = Arrays.stream(tasks).mapToObj(this::book).toArray(Booking[]::new);
    for (int machine = 0; machine < lanes.length; machine++) {
      close(lanes[machine], after[machine]);
    }
    return bookings;
  }

  private static int[] sorted(int[] tasks, IntToLongFunction key) {
    int[] order = Sorting.ascending(Arrays.stream(tasks).mapToLong(key).toArray());
    return Arrays.stream(order).map(index -> tasks[index]).toArray();
  }

  private Booking book(int task) {
    int first = instance.firstMode[task];
    Booking[] all = new Booking[instance.firstMode[task + 1] - first];
    Arrays.setAll(all, index -> bookingOf(first + index));
    for (int index = 0; index < all.length && all.length > 1; index++) {
      all[index].alternatives = Arrays.copyOf(all, all.length - 1);
      if (index < all.length - 1) {
        all[index].alternatives[index] = all[all.length - 1];
      }
    }
    Booking booking = all[lease.mode[task] - first];
    Lane lane = booking.lane;
    booking.from = lane.positionOf(lease.start[task]);
    booking.to = lane.positionOf(lease.end[task]);
    int place = lane.machine == Mode.NO_MACHINE ? 1 : lane.size;
    booking.setup = lane.setup(lane.row[place - 1], booking);
    lane.insert(place, booking);
    return booking;
  }

  private Booking bookingOf(int mode) {
    int task = instance.taskOf[mode];
    int machine = instance.machine[mode];
    WorkingTime time = instance.workingTime(mode);
    Lane lane =
        machine == Mode.NO_MACHINE
            ? close(open(machine, time, instance.none), instance.none)
            : lanes[machine];
    Booking booking = new Booking(task, mode, lane, instance.duration[mode]);
    booking.pinned = instance.hasPin(task);
    booking.hasDemands = instance.demands[mode].length > 0;
    booking.hasUses = instance.uses[mode].length > 0;
    booking.irregular =
        instance.step > 1
            || !instance.model.tasks().get(task).pausable()
            || (time != lane.time
                && time.workBetween(lease.from, lease.to)
                    != lane.time.workBetween(lease.from, lease.to));
    if (scales.due[task] < scales.horizon) {
      boolean onStart = scales.stage.costs.penalties.isDueOnStart(task);
      booking.onTime =
          lane.lastPositionBy(
              onStart ? scales.due[task] : instance.startToEndBy(mode, scales.due[task]));
    }
    if (aimed[mode] < scales.horizon) {
      booking.withinAim = lane.lastPositionBy(aimed[mode]);
    }
    if (scales.stage.windows.allowPlanIn(mode) && instance.plannedStart[task] < scales.horizon) {
      booking.planned = lane.positionOf(instance.plannedStart[task]);
    }
    return booking;
  }

  /** A lane that begins behind a task, which may be none. */
  private Lane open(int machine, WorkingTime time, int task) {
    Lane lane = new Lane(instance, machine, time, lease.from, lease.to);
    Booking edge = edge(lane, task);
    edge.to = lane.positionOf(lease.end[task]);
    lane.insert(0, edge);
    return lane;
  }

  private Lane close(Lane lane, int task) {
    Booking edge = edge(lane, task);
    edge.from = lane.positionOf(lease.start[task]);
    edge.setup = lane.setup(lane.row[lane.size - 1], edge);
    lane.insert(lane.size, edge);
    return lane;
  }

  private static Booking edge(Lane lane, int task) {
    Booking edge = new Booking(task, -1, lane, 0);
    edge.pinned = true;
    return edge;
  }
}
