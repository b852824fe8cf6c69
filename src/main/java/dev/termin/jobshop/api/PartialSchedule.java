package dev.termin.jobshop.api;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A caller's schedule, which may lack operations. Those that it has can still be checked. */
final class PartialSchedule {
  private final JobShop shop;
  private final long[] starts;
  private final int[] alternatives;
  private final BitSet placed = new BitSet();

  PartialSchedule(JobShop shop) {
    this.shop = shop;
    starts = new long[shop.operations().size()];
    alternatives = new int[starts.length];
  }

  void place(int operation, long start, int alternative) {
    starts[operation] = start;
    alternatives[operation] = alternative;
    placed.set(operation);
  }

  boolean has(int operation) {
    return placed.get(operation);
  }

  boolean isComplete() {
    return placed.cardinality() == starts.length;
  }

  /** What it means on the machines. The operations that it lacks take no time there. */
  ScheduledWork work() {
    return new ScheduledWork(
        isComplete() ? shop : withoutUnplacedWork(), new ShopSchedule(starts, alternatives));
  }

  /** The rules that the placed operations of {@link #work()} break among themselves. */
  List<ScheduleChecker.Violation> violations(ScheduledWork work) {
    return ScheduleChecker.violations(work).stream()
        .filter(violation -> violation.operations().stream().allMatch(placed::get))
        // An operation's deadline and its order's are told as one.
        .distinct()
        .toList();
  }

  private JobShop withoutUnplacedWork() {
    List<Operation> operations = new ArrayList<>(shop.operations());
    for (int index = placed.nextClearBit(0);
        index < starts.length;
        index = placed.nextClearBit(index + 1)) {
      Operation absent = operations.get(index);
      operations.set(
          index,
          new Operation(
              absent.id(), absent.order(), absent.first().machine(), 0, Limits.NONE, null));
    }
    return new JobShop(
        shop.grid(),
        shop.objective(),
        shop.machines(),
        shop.orders(),
        operations,
        shop.precedences());
  }
}
