package dev.termin.quote.solver;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.Alternative;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.Setups;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.Arrays;
import java.util.List;

/**
 * The earliest end of a tiny shop's last operation: every sequence and alternative, each operation
 * at the first tick that its place in the sequence allows. No later start can help that end.
 */
final class EverySequence {
  private final JobShop shop;
  private final PrecedenceGraph graph;
  private final List<WorkingTime> times;
  private final long[] starts;
  private final long[] ends;
  private final int[] alternatives;
  private final int[] lastOn;
  private final int[] waitingFor;
  private double best = Double.POSITIVE_INFINITY;

  private EverySequence(JobShop shop) {
    this.shop = shop;
    graph = shop.precedenceGraph();
    times = shop.machines().stream().map(Machine::workingTime).toList();
    starts = new long[shop.operations().size()];
    ends = new long[starts.length];
    alternatives = new int[starts.length];
    waitingFor = new int[starts.length];
    lastOn = new int[times.size()];
    Arrays.fill(lastOn, -1);
    for (int op = 0; op < starts.length; op++) {
      release(op, 1);
    }
  }

  /** Infinity if the shop, whose orders must all have deadlines, is infeasible. */
  static double earliestEnd(JobShop shop) {
    EverySequence search = new EverySequence(shop);
    search.extend(0, 0);
    return search.best;
  }

  private void extend(int placed, long lastStart) {
    if (placed == starts.length
        && ScheduleChecker.violations(shop, new ShopSchedule(starts, alternatives)).isEmpty()) {
      best = Math.min(best, shop.grid().time(ends[placed - 1]));
    }
    for (int op = 0; op < starts.length; op++) {
      List<Alternative> ways = shop.operations().get(op).alternatives();
      for (int index = 0; waitingFor[op] == 0 && index < ways.size(); index++) {
        Alternative way = ways.get(index);
        if (place(op, way) && starts[op] >= lastStart) {
          int before = lastOn[way.machine()];
          alternatives[op] = index;
          lastOn[way.machine()] = way.duration() > 0 ? op : before;
          waitingFor[op]--;
          release(op, -1);
          extend(placed + 1, starts[op]);
          release(op, 1);
          waitingFor[op]++;
          lastOn[way.machine()] = before;
        }
      }
    }
  }

  private void release(int op, int change) {
    for (int next : graph.successors(op)) {
      waitingFor[next] += change;
    }
  }

  private boolean place(int op, Alternative way) {
    Operation given = shop.operations().get(op);
    WorkingTime time = way.duration() == 0 ? WorkingTime.ALWAYS : times.get(way.machine());
    int before = way.duration() == 0 ? -1 : lastOn[way.machine()];
    Setups setups = way.duration() == 0 ? Setups.NONE : shop.machines().get(way.machine()).setups();
    int family = before < 0 ? setups.initialFamily() : shop.operations().get(before).family();
    long free = before < 0 ? 0 : ends[before];
    for (long start = Math.max(free, readyTime(op)); start <= shop.deadlineOf(op); start++) {
      starts[op] = start;
      ends[op] = time.completes(time.workBefore(start) + way.duration());
      if ((given.pin() == null ? start % shop.grid().step() == 0 : start == given.pin().start())
          && time.nextWorking(start) == start
          && (given.pausable() || ends[op] - start == way.duration())
          && time.workBefore(start) - time.workBefore(free)
              >= setups.between(family, given.family())) {
        return ends[op] <= shop.deadlineOf(op);
      }
    }
    return false;
  }

  private long readyTime(int op) {
    long ready = shop.releaseOf(op);
    for (int before : graph.predecessors(op)) {
      ready = Math.max(ready, ends[before]);
    }
    for (Precedence link : shop.precedences()) {
      ready = link.after() == op ? Math.max(ready, ends[link.before()] + link.lag()) : ready;
    }
    return ready;
  }
}
