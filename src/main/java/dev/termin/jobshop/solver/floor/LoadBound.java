package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.floor.Floor.OPEN;

import dev.termin.core.IntList;
import dev.termin.core.Sorting;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.solver.common.PreemptiveMachine;
import dev.termin.jobshop.solver.common.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Shows that windows cannot be kept, from the work that they ask of machines in their working time.
 * Setups are left out, which only makes the test milder. Not thread-safe.
 *
 * <p>What has one way left must fit its machine, were it free to interrupt work. What can choose
 * among some machines must fit them together.
 */
final class LoadBound {
  private static final int MOST_GROUPS = 64;

  private final Floor floor;
  private final PreemptiveMachine jackson;
  private final IntList[] boundTo;
  private final List<BitSet> groups;
  private final WorkingTime[] workingTime;

  // By operation, over its open ways.
  private final long[] firstStart;
  private final long[] lastEnd;
  private final long[] leastWork;
  private final BitSet[] choices;

  LoadBound(Floor floor) {
    this.floor = floor;
    jackson = new PreemptiveMachine(floor.size);
    boundTo = new IntList[floor.machines];
    Arrays.setAll(boundTo, unused -> new IntList());
    firstStart = new long[floor.size];
    lastEnd = new long[floor.size];
    leastWork = new long[floor.size];
    choices = new BitSet[floor.size];
    Arrays.setAll(choices, unused -> new BitSet());
    workingTime = new WorkingTime[floor.machines];
    for (int way = 0; way < floor.operation.length; way++) {
      if (floor.machine[way] != Routes.NO_MACHINE) {
        workingTime[floor.machine[way]] = floor.workingTime(way);
        choices[floor.operation[way]].set(floor.machine[way]);
      }
    }
    groups = groups(choices);
  }

  /**
   * False only if no schedule keeps the windows.
   *
   * @param earliest by way, like {@code latest}
   * @param done operations to leave out
   */
  boolean mayFit(long[] earliest, long[] latest, IntPredicate done) {
    Arrays.stream(boundTo).forEach(IntList::clear);
    for (int op = 0; op < floor.size; op++) {
      choices[op].clear();
      if (!done.test(op) && !readWays(op, earliest, latest)) {
        return false;
      }
    }
    for (IntList ways : boundTo) {
      if (!fitsOneMachine(ways, earliest, latest)) {
        return false;
      }
    }
    if (groups.isEmpty()) {
      return true;
    }
    int[] byLastEnd = Sorting.ascending(lastEnd);
    return groups.stream().allMatch(group -> fitsTogether(group, byLastEnd));
  }

  private boolean readWays(int op, long[] earliest, long[] latest) {
    firstStart[op] = OPEN;
    lastEnd[op] = 0;
    leastWork[op] = OPEN;
    int open = -1;
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      if (earliest[way] <= latest[way] && floor.end(way, earliest[way]) <= OPEN) {
        open = way;
        firstStart[op] = Math.min(firstStart[op], earliest[way]);
        lastEnd[op] = Math.max(lastEnd[op], floor.end(way, latest[way]));
        leastWork[op] = Math.min(leastWork[op], floor.duration[way]);
        if (floor.machine[way] != Routes.NO_MACHINE) {
          choices[op].set(floor.machine[way]);
        }
      }
    }
    if (choices[op].cardinality() == 1) {
      boundTo[floor.machine[open]].add(open);
    }
    return open >= 0;
  }

  private boolean fitsOneMachine(IntList ways, long[] earliest, long[] latest) {
    for (int i = 0; i < ways.size(); i++) {
      int way = ways.get(i);
      long work = floor.duration[way];
      jackson.add(
          floor.operation[way],
          floor.workBetween(way, 0, earliest[way]),
          work,
          floor.workBetween(way, 0, latest[way]) + work);
    }
    return jackson.lateness() <= 0;
  }

  private boolean fitsTogether(BitSet group, int[] byLastEnd) {
    long from = OPEN;
    long work = 0;
    for (int op : byLastEnd) {
      if (lastEnd[op] < OPEN && !choices[op].isEmpty() && liesWithin(choices[op], group)) {
        from = Math.min(from, firstStart[op]);
        work += leastWork[op];
        if (work > capacity(group, from, lastEnd[op])) {
          return false;
        }
      }
    }
    return true;
  }

  private long capacity(BitSet group, long from, long to) {
    long capacity = 0;
    for (int machine = group.nextSetBit(0);
        machine >= 0 && capacity < OPEN;
        machine = group.nextSetBit(machine + 1)) {
      capacity += workingTime[machine].workBefore(to) - workingTime[machine].workBefore(from);
    }
    return capacity;
  }

  private static boolean liesWithin(BitSet some, BitSet all) {
    for (int machine = some.nextSetBit(0); machine >= 0; machine = some.nextSetBit(machine + 1)) {
      if (!all.get(machine)) {
        return false;
      }
    }
    return true;
  }

  /** The machines that choices tie together, and the commonest choices themselves. */
  private static List<BitSet> groups(BitSet[] choices) {
    Map<BitSet, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(choices)
        .filter(choice -> choice.cardinality() > 1)
        .forEach(choice -> counts.merge((BitSet) choice.clone(), 1, Integer::sum));
    List<BitSet> tied = new ArrayList<>();
    for (BitSet choice : counts.keySet()) {
      BitSet joined = (BitSet) choice.clone();
      tied.stream().filter(choice::intersects).forEach(joined::or);
      tied.removeIf(choice::intersects);
      tied.add(joined);
    }
    Stream<BitSet> commonest =
        counts.keySet().stream()
            .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()));
    return Stream.concat(tied.stream(), commonest).distinct().limit(MOST_GROUPS).toList();
  }
}
