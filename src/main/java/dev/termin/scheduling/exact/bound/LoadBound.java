package dev.termin.scheduling.exact.bound;

import static dev.termin.scheduling.timing.Instance.OPEN;

import dev.termin.core.IntList;
import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Shows that windows cannot be kept, from the work that they ask of machines in their working time.
 * It also asks the {@link SupplyBound} and the {@link WeightedLoadBound}. Not thread-safe.
 *
 * <p>What has one mode left must fit its machine, were it free to interrupt work. It must also fit
 * with one change to each of its families but the first. What can choose among some machines must
 * fit them together.
 */
public final class LoadBound {
  private static final int MAX_GROUPS = 64;

  private final Instance instance;
  private final JacksonPreemptiveSchedule jackson;
  private final IntList[] boundTo;
  private final List<BitSet> groups;
  private final SetupBound setups;
  private final SupplyBound supplies;
  private final WeightedLoadBound weighted;

  // By task, over its open modes.
  private final long[] firstStart;
  private final long[] lastEnd;
  private final long[] leastWork;
  private final BitSet[] choices;

  public LoadBound(Instance instance) {
    this.instance = instance;
    jackson = new JacksonPreemptiveSchedule(instance.size);
    boundTo = new IntList[instance.machines];
    Arrays.setAll(boundTo, unused -> new IntList());
    firstStart = new long[instance.size];
    lastEnd = new long[instance.size];
    leastWork = new long[instance.size];
    choices = new BitSet[instance.size];
    Arrays.setAll(choices, unused -> new BitSet());

    for (int mode = 0; mode < instance.taskOf.length; mode++) {
      if (instance.machine[mode] != Mode.NO_MACHINE) {

        choices[instance.taskOf[mode]].set(instance.machine[mode]);
      }
    }
    groups = groups(choices);
    setups = new SetupBound(instance);
    supplies = new SupplyBound(instance);
    weighted = new WeightedLoadBound(instance);
  }

  /**
   * False only if no schedule keeps the windows.
   *
   * @param earliest by mode, like {@code latest}
   */
  public boolean mayFit(long[] earliest, long[] latest) {
    Arrays.stream(boundTo).forEach(IntList::clear);
    for (int task = 0; task < instance.size; task++) {
      choices[task].clear();
      if (!readModes(task, earliest, latest)) {
        return false;
      }
    }
    for (IntList modes : boundTo) {
      if (!fitsOneMachine(modes, earliest, latest) || !fitsWithSetups(modes)) {
        return false;
      }
    }
    if (!supplies.mayFit(earliest, latest)) {
      return false;
    }
    if (groups.isEmpty()) {
      return true;
    }
    int[] byLastEnd = Sorting.ascending(lastEnd);
    return groups.stream().allMatch(group -> fitsTogether(group, byLastEnd))
        && weighted.mayFit(earliest, latest);
  }

  private boolean readModes(int task, long[] earliest, long[] latest) {
    firstStart[task] = OPEN;
    lastEnd[task] = 0;
    leastWork[task] = OPEN;
    int open = -1;
    int openModes = 0;
    boolean needsMachine = true;
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      if (earliest[mode] <= latest[mode] && instance.end(mode, earliest[mode]) <= OPEN) {
        open = mode;
        firstStart[task] = Math.min(firstStart[task], earliest[mode]);
        lastEnd[task] = Math.max(lastEnd[task], instance.end(mode, latest[mode]));
        leastWork[task] = Math.min(leastWork[task], instance.duration[mode]);
        if (instance.machine[mode] != Mode.NO_MACHINE) {
          choices[task].set(instance.machine[mode]);
        }
        openModes++;
        needsMachine &= instance.machine[mode] != Mode.NO_MACHINE;
      }
    }
    if (!needsMachine) {
      choices[task].clear();
    } else if (openModes == 1) {
      boundTo[instance.machine[open]].add(open);
    }
    return open >= 0;
  }

  private boolean fitsOneMachine(IntList modes, long[] earliest, long[] latest) {
    for (int i = 0; i < modes.size(); i++) {
      int mode = modes.get(i);
      int machine = instance.machine[mode];
      jackson.add(
          instance.taskOf[mode],
          workBefore(machine, earliest[mode]),
          instance.duration[mode],
          workBefore(machine, instance.end(mode, latest[mode])));
    }
    return jackson.lateness() <= 0;
  }

  private boolean fitsWithSetups(IntList modes) {
    if (modes.size() < 2 || !instance.hasSetups(instance.machine[modes.get(0)])) {
      return true;
    }
    int machine = instance.machine[modes.get(0)];
    long[] ends = new long[modes.size()];
    Arrays.setAll(ends, i -> lastEnd[instance.taskOf[modes.get(i)]]);
    Set<Integer> families = new HashSet<>();
    long from = OPEN;
    long work = 0;
    long longestChange = 0;
    for (int i : Sorting.ascending(ends)) {
      int task = instance.taskOf[modes.get(i)];
      long change = families.add(instance.family(task)) ? setups.changeTo(task, machine) : 0;
      longestChange = Math.max(longestChange, change);
      from = Math.min(from, firstStart[task]);
      work += change + leastWork[task];
      if (ends[i] < OPEN
          && work - longestChange > workBefore(machine, ends[i]) - workBefore(machine, from)) {
        return false;
      }
    }
    return true;
  }

  private boolean fitsTogether(BitSet group, int[] byLastEnd) {
    long from = OPEN;
    long work = 0;
    for (int task : byLastEnd) {
      if (lastEnd[task] < OPEN && !choices[task].isEmpty() && liesWithin(choices[task], group)) {
        from = Math.min(from, firstStart[task]);
        work += leastWork[task];
        if (work > capacity(group, from, lastEnd[task])) {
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
      capacity += workBefore(machine, to) - workBefore(machine, from);
    }
    return capacity;
  }

  private long workBefore(int machine, long time) {
    return time >= OPEN ? OPEN : instance.machineTime(machine).workBefore(time);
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
    return Stream.concat(tied.stream(), commonest).distinct().limit(MAX_GROUPS).toList();
  }
}
