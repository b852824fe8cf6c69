package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Sorting;
import java.util.Arrays;

/** A stable sort of task lists by time, which for short lists allocates nothing. */
final class TimeOrder {
  private static final int MAX_TASKS_IN_BUCKETS = 512;

  private final int[] places;

  TimeOrder(int size) {
    places = new int[size > MAX_TASKS_IN_BUCKETS ? 0 : 4 * size + 4];
  }

  /** Sorts the list into another array, by times from 0 to the latest. */
  void sort(int[] list, long[] times, long latest, int[] sorted) {
    if (places.length == 0) {
      long[] keys = new long[list.length];
      Arrays.setAll(keys, i -> times[list[i]]);
      int[] order = Sorting.ascending(keys);
      Arrays.setAll(sorted, i -> list[order[i]]);
      return;
    }
    int shift = Long.SIZE - Long.numberOfLeadingZeros(latest / (places.length - 1));
    int buckets = (int) (latest >> shift) + 1;
    Arrays.fill(places, 0, buckets, 0);
    for (long time : times) {
      places[(int) (time >> shift)]++;
    }
    for (int bucket = 0, before = 0; bucket < buckets; bucket++) {
      int count = places[bucket];
      places[bucket] = before;
      before += count;
    }
    for (int task : list) {
      sorted[places[(int) (times[task] >> shift)]++] = task;
    }
    for (int i = 1; shift > 0 && i < sorted.length; i++) {
      int task = sorted[i];
      int place = i;
      for (; place > 0 && times[sorted[place - 1]] > times[task]; place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = task;
    }
  }
}
