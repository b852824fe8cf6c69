package dev.termin.scheduling.specialist.project.geometric;

import java.util.Arrays;

/**
 * What states must share to be compared, packed into a few longs: each chain's finished tasks, the
 * number of unreleased tasks, and the period between two changes of a capacity. Without the last
 * two, a state that merely waited would be dominated by its own parent. Mutable.
 */
final class StateKey {
  /** The key of the state that was packed last. */
  final long[] words;

  private final ChainSpace space;

  // By field.
  private final int[] word;
  private final int[] shift;
  private final long[] mask;

  StateKey(ChainSpace space) {
    this.space = space;
    int fields = space.width + 2;
    word = new int[fields];
    shift = new int[fields];
    mask = new long[fields];
    int last = 0;
    int used = 0;
    for (int field = 0; field < fields; field++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(largestValue(field));
      if (used + bits > Long.SIZE) {
        last++;
        used = 0;
      }
      word[field] = last;
      shift[field] = used;
      mask[field] = (1L << bits) - 1;
      used += bits;
    }
    words = new long[last + 1];
  }

  void pack(State state) {
    Arrays.fill(words, 0);
    for (int chain = 0; chain < space.width; chain++) {
      add(chain, state.place[chain] - space.first[chain]);
    }
    add(space.width, state.unreleased);
    add(space.width + 1, space.network.outages.periodAt(state.time));
  }

  /** Changes a field. A chain's field has its number. */
  void add(int field, long amount) {
    words[word[field]] += amount << shift[field];
  }

  /** Gives the state the places of the key that is stored from an index on. */
  void unpack(long[] stored, int from, State state) {
    state.finished = 0;
    for (int chain = 0; chain < space.width; chain++) {
      int finished = field(stored, from, chain);
      state.place[chain] = space.first[chain] + finished;
      state.finished += finished;
    }
    state.unreleased = field(stored, from, space.width);
  }

  boolean isStoredAt(long[] stored, int from) {
    for (int i = 0; i < words.length; i++) {
      if (stored[from + i] != words[i]) {
        return false;
      }
    }
    return true;
  }

  int hash() {
    long hash = 0;
    for (long part : words) {
      hash = (hash + part) * 0x9E37_79B9_7F4A_7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0x9E37_79B9_7F4A_7C15L) >>> 32);
  }

  private int field(long[] stored, int from, int field) {
    return (int) (stored[from + word[field]] >>> shift[field] & mask[field]);
  }

  private int largestValue(int field) {
    if (field < space.width) {
      return space.first[field + 1] - space.first[field] - 1;
    }
    return field == space.width ? space.width : space.network.outages.lastPeriod();
  }
}
