package dev.termin.jobshop.solver.total;

import dev.termin.core.Cost;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorPenalties;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** What the operations of a floor cost, and which algorithms that allows. Nobody changes it. */
final class TotalCosts {
  final Floor floor;
  final FloorPenalties penalties;

  /** By operation; one that costs nothing stands in where the shop has none. */
  final Target[] targets;

  /** By way, the first valid start that is not early; 0 if being early is free. */
  final long[] onTimeFrom;

  final boolean anyCanBeEarly;

  /** Whether {@link GroupTiming} finds the best start times: convex costs, and no breaks. */
  final boolean timingIsExact;

  TotalCosts(Floor floor) {
    this.floor = floor;
    penalties = new FloorPenalties(floor, Objective.MAX_PENALTY);
    Target free = new Target(0, 0, DueOn.END, Cost.NONE, Cost.NONE, 0);
    targets =
        floor.shop.operations().stream()
            .map(operation -> Objects.requireNonNullElse(operation.target(), free))
            .toArray(Target[]::new);
    onTimeFrom = IntStream.range(0, floor.operation.length).mapToLong(this::onTimeFrom).toArray();
    anyCanBeEarly = Arrays.stream(onTimeFrom).anyMatch(from -> from > 0);
    timingIsExact =
        Arrays.stream(targets)
                .allMatch(it -> it.earliness().isConvex() && it.tardiness().isConvex())
            && floor.shop.machines().stream().noneMatch(Machine::hasBreaks);
  }

  double at(int op, long start, long end) {
    return penalties.at(op, start, end);
  }

  /** The sum is compensated, as the result's is, so that a proof survives comparing the two. */
  double total(long[] starts, long[] ends) {
    return IntStream.range(0, floor.size).mapToDouble(op -> at(op, starts[op], ends[op])).sum();
  }

  /** No start of the way between two valid ones costs less. */
  double least(int way, long first, long last) {
    int op = floor.operation[way];
    long due = targets[op].due();
    return at(
        op,
        Math.max(first, Math.min(due, last)),
        Math.max(floor.end(way, first), Math.min(due, floor.end(way, last))));
  }

  private long onTimeFrom(int way) {
    Target target = targets[floor.operation[way]];
    if (target.earliness().isFree() || target.dueFrom() <= 0) {
      return 0;
    }
    boolean onStart = target.dueOn() == DueOn.START;
    return floor.startFrom(
        way, onStart ? target.dueFrom() : floor.startToEndFrom(way, target.dueFrom()));
  }
}
