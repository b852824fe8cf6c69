package dev.termin.duedate.solver.ontime;

import dev.termin.core.Budget;

/** Numbers by state, in open addressing that grows to 32 MB and no further. States are above 0. */
final class StateTable {
  private static final int MAX_SLOTS = 1 << 21;

  /** A slot takes 16, and the old arrays live on while the new ones fill. */
  private static final long GROWTH_BYTES_PER_SLOT = 24;

  private long[] states = new long[64];
  private double[] values = new double[64];
  private int size;

  /** NaN if the state is not known. */
  double get(long state) {
    int slot = slotOf(state);
    return states[slot] == 0 ? Double.NaN : values[slot];
  }

  /** Adds a new state; false if there is no room. */
  boolean add(long state, double value, Budget budget) {
    if (4 * size >= 3 * states.length) {
      if (states.length == MAX_SLOTS || !budget.reserve(GROWTH_BYTES_PER_SLOT * states.length)) {
        return false;
      }
      grow();
    }
    store(state, value);
    size++;
    return true;
  }

  private void grow() {
    long[] oldStates = states;
    double[] oldValues = values;
    states = new long[2 * oldStates.length];
    values = new double[states.length];
    for (int slot = 0; slot < oldStates.length; slot++) {
      if (oldStates[slot] != 0) {
        store(oldStates[slot], oldValues[slot]);
      }
    }
  }

  private void store(long state, double value) {
    int slot = slotOf(state);
    states[slot] = state;
    values[slot] = value;
  }

  private int slotOf(long state) {
    int mask = states.length - 1;
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (states[slot] != 0 && states[slot] != state) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
