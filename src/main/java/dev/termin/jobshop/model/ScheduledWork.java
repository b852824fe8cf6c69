package dev.termin.jobshop.model;

import dev.termin.core.Sorting;
import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import java.util.Arrays;
import java.util.List;

/**
 * What a schedule means on the machines: when each operation ends, what comes before it, and its
 * setup. For the checker and for results; the solvers work these out for themselves.
 */
public final class ScheduledWork {
  /** Stands before a machine's first operation. */
  public static final int NOTHING = -1;

  private final JobShop shop;
  private final ShopSchedule schedule;
  private final List<WorkingTime> workingTimes;
  private final long[] ends;
  private final int[] previous;

  public ScheduledWork(JobShop shop, ShopSchedule schedule) {
    this.shop = shop;
    this.schedule = schedule;
    workingTimes = shop.machines().stream().map(Machine::workingTime).toList();
    ends = new long[shop.operations().size()];
    previous = new int[ends.length];
    int[] holder = new int[shop.machines().size()];
    Arrays.fill(holder, NOTHING);
    for (int operation : Sorting.ascending(schedule.starts())) {
      ends[operation] = start(operation);
      previous[operation] = NOTHING;
      if (duration(operation) > 0) {
        WorkingTime time = workingTime(machine(operation));
        ends[operation] = time.completes(time.workBefore(start(operation)) + duration(operation));
        int before = holder[machine(operation)];
        previous[operation] = before;
        if (before == NOTHING || ends[operation] > ends[before]) {
          holder[machine(operation)] = operation;
        }
      }
    }
  }

  public JobShop shop() {
    return shop;
  }

  public ShopSchedule schedule() {
    return schedule;
  }

  public WorkingTime workingTime(int machine) {
    return workingTimes.get(machine);
  }

  public int machine(int operation) {
    return chosen(operation).machine();
  }

  public long duration(int operation) {
    return chosen(operation).duration();
  }

  public long start(int operation) {
    return schedule.start(operation);
  }

  /** When its work is done, if it pauses over every break. */
  public long end(int operation) {
    return ends[operation];
  }

  /** Of the operations that start sooner on its machine, the one that ends last. */
  public int previous(int operation) {
    return previous[operation];
  }

  /** The working time that the setup before it takes. */
  public long setup(int operation) {
    if (duration(operation) == 0) {
      return 0;
    }
    Setups setups = shop.machines().get(machine(operation)).setups();
    int before = previous[operation];
    int from = before == NOTHING ? setups.initialFamily() : shop.operations().get(before).family();
    return setups.between(from, shop.operations().get(operation).family());
  }

  /** The last moment at which its setup can begin; its start if it has none. */
  public long setupStart(int operation) {
    long setup = setup(operation);
    WorkingTime time = workingTime(machine(operation));
    return setup == 0
        ? start(operation)
        : time.resumesAfter(time.workBefore(start(operation)) - setup);
  }

  /** The spans in which it is worked on; none if it takes no time. */
  public List<Span> pieces(int operation) {
    return workingTime(machine(operation)).spans(start(operation), end(operation));
  }

  private Alternative chosen(int operation) {
    return shop.operations().get(operation).alternatives().get(schedule.alternative(operation));
  }
}
