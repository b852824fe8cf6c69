package dev.termin.scheduling.specialist.project.population;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;

/**
 * Capacities and demands as bit fields of a few words, so that one subtraction tests all resources
 * of a word. Above each field stands a guard bit, which a demand that is too large borrows.
 */
public final class PackedDemands {
  /** For each word, its guard bits. */
  public final long[] guards;

  /** For each word, its capacities and guard bits. */
  public final long[] idle;

  /** For each task, the words that it needs, and at the same index of {@link #demands} how much. */
  final int[][] words;

  public final long[][] demands;

  /** For each resource, its word and the place of its field there. */
  final int[] wordOf;

  final int[] shiftOf;

  PackedDemands(TaskNetwork network) {
    this(network.capacity, network.resources, network.amounts);
  }

  /** Packs the amounts that each task needs of the resources at the same indices. */
  public PackedDemands(long[] capacity, int[][] needs, long[][] amounts) {
    int resources = capacity.length;
    wordOf = new int[resources];
    shiftOf = new int[resources];
    long[] allGuards = new long[resources];
    long[] allIdle = new long[resources];
    int count = 0;
    int usedBits = Long.SIZE;
    for (int resource = 0; resource < resources; resource++) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(capacity[resource]);
      if (usedBits + bits >= Long.SIZE) {
        count++;
        usedBits = 0;
      }
      wordOf[resource] = count - 1;
      shiftOf[resource] = usedBits;
      allGuards[count - 1] |= 1L << (usedBits + bits);
      allIdle[count - 1] |= (capacity[resource] | 1L << bits) << usedBits;
      usedBits += bits + 1;
    }
    guards = Arrays.copyOf(allGuards, count);
    idle = Arrays.copyOf(allIdle, count);
    words = new int[needs.length][];
    demands = new long[needs.length][];
    long[] packed = new long[count];
    int[] needed = new int[count];
    for (int task = 0; task < needs.length; task++) {
      int found = 0;
      for (int i = 0; i < needs[task].length; i++) {
        int resource = needs[task][i];
        if (packed[wordOf[resource]] == 0) {
          needed[found++] = wordOf[resource];
        }
        packed[wordOf[resource]] |= amounts[task][i] << shiftOf[resource];
      }
      words[task] = Arrays.copyOf(needed, found);
      demands[task] = new long[found];
      for (int i = 0; i < found; i++) {
        demands[task][i] = packed[needed[i]];
        packed[needed[i]] = 0;
      }
    }
  }
}
