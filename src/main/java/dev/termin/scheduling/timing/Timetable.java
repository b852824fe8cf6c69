package dev.termin.scheduling.timing;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Schedule;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The work that is booked on each machine, resource and material, and the gaps in it that fit a
 * task with its setups. Not thread-safe.
 *
 * <p>{@link #book} and {@link #cancel} are all that most callers need. A search that shifts work
 * takes their parts: a place in a machine's sequence, a time, and a claim on the resources and
 * materials.
 */
public final class Timetable {
  /** By task, as booked. */
  public final long[] start;

  public final long[] end;
  public final int[] mode;

  /** By task, its neighbours on its machine, or {@link Instance#none}. */
  public final int[] previous;

  public final int[] next;

  public final Stocks stocks;
  private final Instance instance;
  private final int none;
  private final int[][] sequence;
  private final int[] count;
  private final ResourceProfile[] profiles;
  private final boolean[] claiming;
  private final boolean[] stocked;
  private final boolean hasSupplies;

  public Timetable(Instance instance) {
    this.instance = instance;
    none = instance.none;
    start = new long[none + 1];
    end = new long[none + 1];
    start[none] = Instance.OPEN;
    mode = Arrays.copyOf(instance.firstMode, none);
    previous = new int[none + 1];
    next = new int[none + 1];
    Arrays.fill(previous, none);
    Arrays.fill(next, none);
    sequence = new int[instance.machines][0];
    count = new int[instance.machines];
    profiles =
        instance.model.resources().stream()
            .map(resource -> new ResourceProfile(instance, resource))
            .toArray(ResourceProfile[]::new);
    claiming = new boolean[none];
    stocked = new boolean[none];
    stocks = new Stocks(instance);
    hasSupplies = profiles.length > 0 || instance.has(Feature.MATERIALS);
  }

  /** With all that the schedule has booked. */
  public static Timetable of(Instance instance, Schedule schedule) {
    Timetable table = new Timetable(instance);
    for (int task : Sorting.ascending(schedule.starts())) {
      if (schedule.has(task)) {
        table.book(instance.mode(task, schedule.mode(task)), schedule.start(task));
      }
    }
    return table;
  }

  public Schedule toSchedule() {
    return instance.toSchedule(start, mode);
  }

  /** Takes back every booking. */
  public void clear() {
    IntStream.range(0, none).forEach(this::release);
    Arrays.fill(count, 0);
    Arrays.fill(previous, none);
    Arrays.fill(next, none);
  }

  /** Books the mode at a start, whatever else is there. */
  public void book(int taken, long at) {
    int task = instance.taskOf[taken];
    link(taken, before(instance.machine[taken], at));
    setStart(task, at);
    claim(task);
  }

  public void cancel(int task) {
    release(task);
    unlink(task);
  }

  /**
   * Gives a task that is on no machine the mode, and the place behind another task or else first.
   */
  public void link(int taken, int behind) {
    insert(taken, behind == none ? 0 : placeOf(instance.machine[taken], behind) + 1);
  }

  /** Likewise, behind all that is there. */
  public void append(int taken) {
    insert(taken, instance.machine[taken] == NO_MACHINE ? 0 : count[instance.machine[taken]]);
  }

  private void insert(int taken, int place) {
    int task = instance.taskOf[taken];
    int machine = instance.machine[taken];
    mode[task] = taken;
    if (machine == NO_MACHINE) {
      return;
    }
    if (count[machine] == sequence[machine].length) {
      sequence[machine] = Arrays.copyOf(sequence[machine], 2 * count[machine] + 4);
    }
    join(task, at(machine, place));
    join(at(machine, place - 1), task);
    int[] row = sequence[machine];
    System.arraycopy(row, place, row, place + 1, count[machine]++ - place);
    row[place] = task;
  }

  public void unlink(int task) {
    int machine = machineOf(task);
    if (machine != NO_MACHINE) {
      int place = placeOf(machine, task);
      int[] row = sequence[machine];
      System.arraycopy(row, place + 1, row, place, --count[machine] - place);
      join(previous[task], next[task]);
      previous[task] = none;
      next[task] = none;
    }
  }

  /** The task must hold no claim. */
  public void setStart(int task, long at) {
    start[task] = at;
    end[task] = instance.end(mode[task], at);
  }

  /** Takes what the task demands from its resources and materials, unless it has. */
  public void claim(int task) {
    setClaim(task, true);
  }

  /** Likewise, from its materials alone. */
  public void claimMaterials(int task) {
    setStocked(task, true);
  }

  /** Gives that back, unless it has. */
  public void release(int task) {
    setClaim(task, false);
  }

  public int machineOf(int task) {
    return instance.machine[mode[task]];
  }

  /** The setup before a task, in its present place. */
  public long setupOf(int task) {
    return task == none ? 0 : instance.setup(machineOf(task), previous[task], task);
  }

  /** The first start from {@code ready} on at which the mode fits, moving nothing. */
  public long firstFit(int wanted, long ready) {
    return firstFit(wanted, ready, Integer.MAX_VALUE);
  }

  /**
   * Likewise, but of a longer sequence it tries only so many gaps from {@code ready} on, and so
   * many at the end. Filling a busy machine then takes linear time.
   */
  public long firstFit(int wanted, long ready, int gaps) {
    long fit = firstGap(wanted, ready, gaps);
    for (long supplied = firstSupplied(wanted, fit); supplied != fit; ) {
      fit = firstGap(wanted, supplied, gaps);
      supplied = firstSupplied(wanted, fit);
    }
    return fit;
  }

  /** Whether the mode fits at just this start, moving nothing. */
  public boolean fitsAt(int wanted, long at) {
    int before = before(instance.machine[wanted], at);
    int after = nextOn(instance.machine[wanted], before);
    return instance.startAfter(wanted, at, before, end[before]) == at
        && (after == none
            || instance.end(wanted, at) <= instance.endBefore(wanted, after, start[after]))
        && firstSupplied(wanted, at) == at;
  }

  /** The last start up to {@code by} at which the mode fits; below 0 if there is none. */
  public long lastFit(int wanted, long by) {
    long fit = lastGap(wanted, instance.finishable(wanted, instance.startBy(wanted, by)));
    for (long supplied = lastSupplied(wanted, fit); supplied != fit; ) {
      fit = lastGap(wanted, supplied);
      supplied = lastSupplied(wanted, fit);
    }
    return fit;
  }

  /**
   * The first start, from a valid one on, at which the resources and the stocks can serve the mode.
   */
  public long firstSupplied(int wanted, long from) {
    if (!hasSupplies) {
      return from;
    }
    long at = firstStaffed(wanted, from);
    for (long tried = -1; at != tried && instance.uses[wanted].length > 0; ) {
      tried = at;
      at = firstStaffed(wanted, stocks.firstFit(wanted, at));
    }
    return at;
  }

  /** Likewise, by the resources alone. */
  public long firstStaffed(int wanted, long from) {
    Mode.Demand[] demands = instance.demands[wanted];
    long at = from;
    for (int i = 0, agreed = 0; agreed < demands.length; i = (i + 1) % demands.length) {
      long fit = profiles[demands[i].resource()].firstFit(wanted, demands[i].amount(), at);
      agreed = fit == at ? agreed + 1 : 1;
      at = fit;
    }
    return at;
  }

  /** The last start up to a valid one at which they can; below 0 if there is none. */
  public long lastSupplied(int wanted, long by) {
    long at = lastStaffed(wanted, by);
    for (long tried = -1; at != tried && at >= 0 && instance.uses[wanted].length > 0; ) {
      tried = at;
      at = lastStaffed(wanted, stocks.lastFit(wanted, at));
    }
    return at;
  }

  /**
   * From a time on, how long the resources could serve the mode without a lack; at most until
   * another.
   */
  public long staffedUntil(int wanted, long from, long until) {
    long end = until;
    for (Mode.Demand demand : instance.demands[wanted]) {
      end = profiles[demand.resource()].freeUntil(wanted, demand.amount(), from, end);
    }
    return end;
  }

  private long lastStaffed(int wanted, long by) {
    Mode.Demand[] demands = instance.demands[wanted];
    long at = by;
    for (int i = 0, agreed = 0; agreed < demands.length && at >= 0; i = (i + 1) % demands.length) {
      long fit = profiles[demands[i].resource()].lastFit(wanted, demands[i].amount(), at);
      agreed = fit == at ? agreed + 1 : 1;
      at = fit;
    }
    return at;
  }

  /** Whether the task's neighbours, with it gone, would have time for the setup between them. */
  public boolean canCancel(int task) {
    int after = next[task];
    int before = previous[task];
    return after == none
        || instance.startAfter(mode[after], 0, before, end[before]) <= start[after];
  }

  /** The task that starts last up to a time on a machine, or {@link Instance#none}. */
  public int before(int machine, long time) {
    return machine == NO_MACHINE ? none : at(machine, firstStartingAfter(machine, time) - 1);
  }

  /** The task that starts first after a time on a machine, or {@link Instance#none}. */
  public int after(int machine, long time) {
    return machine == NO_MACHINE ? none : at(machine, firstStartingAfter(machine, time));
  }

  /** The last task on a machine, or {@link Instance#none}. */
  public int lastOn(int machine) {
    return machine == NO_MACHINE ? none : at(machine, count[machine] - 1);
  }

  /** The task behind another on a machine; behind {@link Instance#none}, its first. */
  public int nextOn(int machine, int task) {
    return task != none ? next[task] : machine == NO_MACHINE ? none : at(machine, 0);
  }

  /** By how much the mode would lengthen its machine's setups, behind that task. */
  public long addedSetup(int wanted, int behind) {
    int machine = instance.machine[wanted];
    if (!instance.hasSetups(machine)) {
      return 0;
    }
    int task = instance.taskOf[wanted];
    int after = nextOn(machine, behind);
    long onward = after == none ? 0 : instance.setup(machine, task, after) - setupOf(after);
    return instance.setup(machine, behind, task) + onward;
  }

  private long firstGap(int wanted, long ready, int gaps) {
    int machine = instance.machine[wanted];
    if (machine == NO_MACHINE) {
      return instance.startFrom(wanted, ready);
    }
    for (int place = firstStartingAfter(machine, ready), tried = 0; ; place++, tried++) {
      place = tried == gaps ? Math.max(place, count[machine] - gaps) : place;
      int before = at(machine, place - 1);
      int after = at(machine, place);
      if (after == none || start[after] - end[before] >= instance.duration[wanted]) {
        long fit = instance.startAfter(wanted, ready, before, end[before]);
        if (after == none
            || instance.end(wanted, fit) <= instance.endBefore(wanted, after, start[after])) {
          return fit;
        }
      }
    }
  }

  private long lastGap(int wanted, long by) {
    int machine = instance.machine[wanted];
    if (machine == NO_MACHINE || by < 0) {
      return by;
    }
    for (int place = firstStartingAfter(machine, by); place >= 0; place--) {
      int before = at(machine, place - 1);
      int after = at(machine, place);
      if (after == none || start[after] - end[before] >= instance.duration[wanted]) {
        long free = after == none ? Instance.OPEN : instance.endBefore(wanted, after, start[after]);
        long fit = Math.min(by, instance.startToEndBy(wanted, free));
        if (fit >= instance.startAfter(wanted, 0, before, end[before])) {
          return fit;
        }
      }
    }
    return -1;
  }

  private void setClaim(int task, boolean held) {
    if (!hasSupplies) {
      return;
    }
    setStocked(task, held);
    if (claiming[task] != held) {
      claiming[task] = held;
      for (Mode.Demand demand : instance.demands[mode[task]]) {
        profiles[demand.resource()].add(
            mode[task], start[task], end[task], held ? -demand.amount() : demand.amount());
      }
    }
  }

  private void setStocked(int task, boolean held) {
    if (stocked[task] != held) {
      stocked[task] = held;
      stocks.add(mode[task], start[task], end[task], held ? 1 : -1);
    }
  }

  private void join(int first, int second) {
    if (first != none) {
      next[first] = second;
    }
    if (second != none) {
      previous[second] = first;
    }
  }

  private int at(int machine, int place) {
    return place < 0 || place >= count[machine] ? none : sequence[machine][place];
  }

  /** In the midst of a move the starts are not quite in order, so it looks around the guess. */
  private int placeOf(int machine, int task) {
    int guess = firstStartingAfter(machine, start[task]) - 1;
    for (int away = 0; away <= count[machine]; away++) {
      if (at(machine, guess - away) == task) {
        return guess - away;
      }
      if (at(machine, guess + away) == task) {
        return guess + away;
      }
    }
    throw new IllegalStateException("Task " + task + " is not on its machine");
  }

  private int firstStartingAfter(int machine, long time) {
    int[] row = sequence[machine];
    int low = 0;
    for (int high = count[machine]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (start[row[middle]] > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
