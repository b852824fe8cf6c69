package dev.termin.scheduling.specialist.factory;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.timing.Instance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is free of each resource in a slice, which may be less than nothing. Time is cut into slots,
 * and the amounts are bit-sliced counters, so that one step handles a word of 64 slots. A move is
 * priced from masks alone, without booking it. Not thread-safe.
 */
final class Overload {
  /** For a typical duration, beside 1 for a typical penalty. */
  private static final double PRICE = 1.1;

  private final Weights weights;
  private final Scales scales;
  private final Instance instance;
  private final Draft.Lease lease;
  private final int firstWord;
  private final int words;

  /** By resource: for each word, the bits of what is free in two's complement, lowest first. */
  private final long[][] counters;

  private final int[] width;

  /** A layer is an amount of a resource that some work demands. These are each resource's first. */
  private final int[] firstLayer;

  // By cell, which is a layer's word.
  private final long[] lacking;
  private final long[] overloaded;
  private final long[] vacated;
  private final long[] taken;
  private final double[] price;
  private final int[] touched;
  private int touchedCount;

  /** What it costs that both lanes of the move take one slot. */
  private double clash;

  private final Map<WorkingTime, long[]> workingSlots = new HashMap<>();

  Overload(Draft draft, Draft.Lease lease) {
    weights = draft.weights;
    this.lease = lease;
    scales = draft.scales;
    instance = draft.instance;
    int resources = scales.amounts.length;
    firstWord = scales.wordOf(lease.from);
    words = scales.wordOf(lease.to) - firstWord + 1;
    counters = new long[resources][];
    width = new int[resources];
    firstLayer = new int[resources + 1];
    for (int resource = 0; resource < resources; resource++) {
      firstLayer[resource + 1] = firstLayer[resource] + scales.amounts[resource].length;
    }
    int cells = firstLayer[resources] * words;
    lacking = new long[cells];
    overloaded = new long[cells];
    vacated = new long[cells];
    taken = new long[cells];
    price = new double[cells];
    touched = new int[cells];
    for (int resource = 0; resource < resources; resource++) {
      long capacity = instance.model.resources().get(resource).capacity();
      width[resource] =
          Math.min(Long.SIZE, bitsOf(capacity) + bitsOf(Math.max(32, instance.machines)));
      int used = scales.amounts[resource].length == 0 ? 0 : words;
      counters[resource] = new long[used * width[resource]];
      for (int word = 0; word < used; word++) {
        change(resource, word, -1L, capacity);
      }
      for (Resource.Downtime away :
          used == 0 ? List.<Resource.Downtime>of() : scales.away.get(resource)) {
        change(resource, null, away.from(), away.to(), -away.amount());
      }
    }
    for (int task = 0; resources > 0 && task < instance.size; task++) {
      if (lease.end[task] > lease.from && lease.start[task] < lease.to) {
        add(lease.mode[task], lease.start[task], lease.end[task], 1);
      }
    }
  }

  /** Books a mode's work with the sign 1, and takes it back with -1. */
  void add(int mode, long start, long end, int sign) {
    for (Mode.Demand demand : instance.demands[mode]) {
      change(demand.resource(), pauses(mode, start, end), start, end, -sign * demand.amount());
    }
  }

  /** What the overload costs in which a task takes part. */
  double costOf(int task) {
    int mode = lease.mode[task];
    int from = slot(lease.start[task]);
    int to = slot(lease.end[task]);
    double cost = 0;
    for (Mode.Demand demand : instance.demands[mode]) {
      int base = firstLayer[demand.resource()] * words;
      for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
        cost += price[base + word] * Long.bitCount(overloaded[base + word] & mask(word, from, to));
      }
    }
    return cost;
  }

  /** Notes that the move under trial takes a task from where it is. */
  void vacate(int task) {
    mark(vacated, lease.mode[task], lease.start[task], lease.end[task]);
  }

  /** Notes that it puts a mode's work there. */
  void take(int mode, long start, long end) {
    mark(taken, mode, start, end);
  }

  /** What the noted move adds to the cost. It then forgets the move. */
  double priceMove() {
    double change = clash;
    clash = 0;
    for (int i = 0; i < touchedCount; i++) {
      int cell = touched[i];
      long gone = vacated[cell];
      long come = taken[cell];
      change +=
          price[cell]
              * (Long.bitCount(come & ~gone & lacking[cell])
                  - Long.bitCount(gone & ~come & overloaded[cell]));
      vacated[cell] = 0;
      taken[cell] = 0;
    }
    touchedCount = 0;
    return change;
  }

  /** Raises the weights of the words that are overloaded, and lets the others fade. */
  void reweigh() {
    double perSlot =
        PRICE * lease.regime.strictness() * (double) (1L << scales.slotShift) / scales.duration;
    for (int resource = 0; resource < counters.length; resource++) {
      for (int word = 0; word < words && scales.amounts[resource].length > 0; word++) {
        weights.updateOverload(
            resource, firstWord + word, overloaded[firstLayer[resource] * words + word] != 0);
        for (int layer = firstLayer[resource]; layer < firstLayer[resource + 1]; layer++) {
          price[layer * words + word] = perSlot * weights.overload[resource][firstWord + word];
        }
      }
    }
  }

  private void mark(long[] masks, int mode, long start, long end) {
    int from = slot(start);
    int to = slot(end);
    long[] working = pauses(mode, start, end);
    for (Mode.Demand demand : instance.demands[mode]) {
      long[] amounts = scales.amounts[demand.resource()];
      for (int layer = 0; layer < amounts.length && amounts[layer] <= demand.amount(); layer++) {
        int base = (firstLayer[demand.resource()] + layer) * words;
        for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
          long mask = mask(word, from, to) & (working == null ? -1L : working[word]);
          int cell = base + word;
          if (mask != 0 && (vacated[cell] | taken[cell]) == 0) {
            touched[touchedCount++] = cell;
          }
          if (masks == taken) {
            clash += price[cell] * Long.bitCount(taken[cell] & mask & lacking[cell]);
          }
          masks[cell] |= mask;
        }
      }
    }
  }

  /** The slots in which the mode proceeds; null if it does not pause between the two times. */
  private long @Nullable [] pauses(int mode, long start, long end) {
    return end - start == instance.duration[mode]
        ? null
        : workingSlots.computeIfAbsent(instance.workingTime(mode), this::slotsOf);
  }

  private long[] slotsOf(WorkingTime time) {
    long[] slots = new long[words];
    for (Span span : time.spans(lease.from, lease.to)) {
      int from = slot(span.start());
      int to = slot(span.end());
      for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
        slots[word] |= mask(word, from, to);
      }
    }
    return slots;
  }

  private void change(int resource, long @Nullable [] working, long start, long end, long amount) {
    int from = slot(start);
    int to = slot(end);
    for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
      change(
          resource, word, mask(word, from, to) & (working == null ? -1L : working[word]), amount);
    }
  }

  private void change(int resource, int word, long mask, long amount) {
    long[] bits = counters[resource];
    int base = word * width[resource];
    long carry = 0;
    for (int bit = 0; bit < width[resource]; bit++) {
      long own = bits[base + bit];
      long added = mask & -((amount >> bit) & 1);
      bits[base + bit] = own ^ added ^ carry;
      carry = (own & added) | (carry & (own ^ added));
    }
    long negative = bits[base + width[resource] - 1];
    long[] amounts = scales.amounts[resource];
    for (int layer = 0; layer < amounts.length; layer++) {
      long borrow = 0;
      for (int bit = 0; bit < width[resource] - 1; bit++) {
        long wanted = -((amounts[layer] >> bit) & 1);
        borrow = (~bits[base + bit] & wanted) | (borrow & ~(bits[base + bit] ^ wanted));
      }
      int cell = (firstLayer[resource] + layer) * words + word;
      overloaded[cell] = negative;
      lacking[cell] = negative | borrow;
    }
  }

  /** Counted from the slice's first word, and kept inside the lease. */
  private int slot(long tick) {
    return scales.slotOf(Math.max(lease.from, Math.min(lease.to, tick))) - firstWord * Long.SIZE;
  }

  private static long mask(int word, int from, int to) {
    long fromOn = from > word * Long.SIZE ? -1L << from : -1L;
    return to < (word + 1) * Long.SIZE ? fromOn & ~(-1L << to) : fromOn;
  }

  private static int bitsOf(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
