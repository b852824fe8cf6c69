package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;

/**
 * The space with one axis for each chain. The tasks are laid out chain by chain in numbered
 * <em>places</em>, and one more place closes each chain. Nobody changes the arrays.
 */
final class ChainSpace {
  /** The task at the place that closes a chain. */
  static final int END = -1;

  final TaskNetwork network;
  final int width;
  final int places;

  /** The first place of each chain, and then the number of places. */
  final int[] first;

  // By place; see TaskNetwork.
  final int[] task;
  final int[] chain;
  final long[] duration;
  final long[] head;
  final long[] tail;
  final long[] lastStart;

  /** The places in other chains that must be passed first. */
  final int[][] awaited;

  ChainSpace(TaskNetwork network, int[][] chains) {
    this.network = network;
    width = chains.length;
    places = network.size + width;
    first = new int[width + 1];
    task = new int[places];
    chain = new int[places];
    Arrays.fill(task, END);
    int[] placeOf = new int[network.size];
    for (int axis = 0; axis < width; axis++) {
      first[axis + 1] = first[axis] + chains[axis].length + 1;
      Arrays.fill(chain, first[axis], first[axis + 1], axis);
      for (int i = 0; i < chains[axis].length; i++) {
        task[first[axis] + i] = chains[axis][i];
        placeOf[chains[axis][i]] = first[axis] + i;
      }
    }
    duration = byPlace(network.duration, 1);
    head = byPlace(network.head, 0);
    tail = byPlace(network.tail, 0);
    lastStart = byPlace(network.lastStart, Long.MAX_VALUE);
    awaited = new int[places][];
    Arrays.setAll(awaited, place -> awaitedBy(place, placeOf));
  }

  private long[] byPlace(long[] byTask, long atEnd) {
    long[] values = new long[places];
    Arrays.setAll(values, place -> task[place] == END ? atEnd : byTask[task[place]]);
    return values;
  }

  private int[] awaitedBy(int place, int[] placeOf) {
    if (task[place] == END) {
      return new int[0];
    }
    return Arrays.stream(network.precedences.predecessors(task[place]))
        .map(before -> placeOf[before])
        .filter(before -> chain[before] != chain[place])
        .toArray();
  }
}
