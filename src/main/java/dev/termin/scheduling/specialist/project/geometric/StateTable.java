package dev.termin.scheduling.specialist.project.geometric;

import java.util.Arrays;

/**
 * The states that a search has reached, as numbered rows of longs, and the test for dominance.
 *
 * <p>A state dominates another if it has finished the same tasks or more, is no later, and each
 * current task that they share starts no later. Whatever completes the other then completes it too,
 * since a running task can be taken back. This covers the cutset rule of Demeulemeester and
 * Herroelen (1992) and left shifts. States with the same {@link StateKey} form a list in a hash
 * table, the earliest first.
 */
final class StateTable {
  static final int NONE = -1;

  // A row: the parent and the next in the list, the time, the key, then each chain's start.
  private static final int LINKS = 0;
  private static final int TIME = 1;
  private static final int KEY = 2;

  /** Pages of 256 KB at most are never copied, and never too large for the collector to move. */
  private static final int PAGE_LONGS = 1 << 15;

  private static final long LOW = 0xFFFF_FFFFL;
  private static final int NO_CHAIN = -1;

  private final ChainSpace space;
  private final StateKey key;
  private final int starts;
  private final int rowLongs;
  private final int pageBits;
  private long[][] pages = new long[1][];
  private int size;

  /** The key's hash in the high half, and its first row plus one in the low. */
  private long[] slots = new long[16];

  private int lists;
  private long[] closed = new long[1];

  StateTable(ChainSpace space) {
    this.space = space;
    key = new StateKey(space);
    starts = KEY + key.words.length;
    rowLongs = starts + space.width;
    pageBits = 31 - Integer.numberOfLeadingZeros(Math.max(1, PAGE_LONGS / rowLongs));
    pages[0] = new long[rowLongs];
  }

  int size() {
    return size;
  }

  /** The memory in use, and what the next growth of the hash table takes on top. */
  long bytes() {
    return Long.BYTES * ((long) size * rowLongs + 3L * slots.length + 3L * closed.length);
  }

  /** Stores the state and closes those that it dominates. {@link #NONE} if it is dominated. */
  int add(State state, int parent) {
    key.pack(state);
    int hash = key.hash();
    int slot = find(hash);
    int first = (int) slots[slot] - 1;
    int earlier = NONE;
    int later = first;
    for (; later != NONE && time(later) <= state.time; later = next(later)) {
      if (startsNoLater(later, state, NO_CHAIN)) {
        return NONE;
      }
      earlier = time(later) < state.time ? later : earlier;
    }
    int row = append(state, links(parent, earlier == NONE ? first : next(earlier)));
    if (earlier == NONE) {
      first = row;
    } else {
      link(earlier, row);
    }
    dropDominatedAfter(row, state);
    boolean isNewList = slots[slot] == 0;
    slots[slot] = (long) hash << 32 | (first + 1);
    if (isNewList && ++lists > slots.length / 2) {
      growSlots();
    }
    return row;
  }

  /** Whether a stored state that has finished one task more dominates this one. */
  boolean isOvertaken(State state) {
    key.pack(state);
    for (int chain = 0; chain < space.width; chain++) {
      if (state.isReady(chain)) {
        key.add(chain, 1);
        int row = (int) slots[find(key.hash())] - 1;
        for (; row != NONE && time(row) <= state.time; row = next(row)) {
          if (startsNoLater(row, state, chain)) {
            return true;
          }
        }
        key.add(chain, -1);
      }
    }
    return false;
  }

  void read(int row, State state) {
    long[] page = page(row);
    int offset = offset(row);
    state.time = page[offset + TIME];
    key.unpack(page, offset + KEY, state);
    System.arraycopy(page, offset + starts, state.start, 0, space.width);
  }

  int parent(int row) {
    return (int) (page(row)[offset(row) + LINKS] >> 32);
  }

  /** Notes that the state needs no more work. */
  void close(int row) {
    closed[row >> 6] |= 1L << row;
  }

  boolean isClosed(int row) {
    return (closed[row >> 6] & 1L << row) != 0;
  }

  private void dropDominatedAfter(int added, State state) {
    int kept = added;
    for (int row = next(added); row != NONE; row = next(row)) {
      if (startsNoSooner(row, state)) {
        close(row);
        link(kept, next(row));
      } else {
        kept = row;
      }
    }
  }

  private boolean startsNoLater(int row, State state, int exceptChain) {
    long[] page = page(row);
    int offset = offset(row) + starts;
    long signs = 0;
    for (int chain = 0; chain < space.width; chain++) {
      signs |= chain == exceptChain ? 0 : state.start[chain] - page[offset + chain];
    }
    return signs >= 0;
  }

  private boolean startsNoSooner(int row, State state) {
    long[] page = page(row);
    int offset = offset(row) + starts;
    long signs = 0;
    for (int chain = 0; chain < space.width; chain++) {
      signs |= page[offset + chain] - state.start[chain];
    }
    return signs >= 0;
  }

  /** The slot of the packed key, or the free one where it belongs. */
  private int find(int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && hasKey((int) slots[slot] - 1))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean hasKey(int row) {
    return key.isStoredAt(page(row), offset(row) + KEY);
  }

  private int append(State state, long links) {
    int row = size++;
    int number = row >> pageBits;
    int offset = offset(row);
    if (number == pages.length) {
      pages = Arrays.copyOf(pages, 2 * number);
    }
    if (number > 0 && offset == 0) {
      pages[number] = new long[rowLongs << pageBits];
    } else if (offset == pages[number].length) {
      pages[number] = Arrays.copyOf(pages[number], 2 * offset);
    }
    if (row >> 6 == closed.length) {
      closed = Arrays.copyOf(closed, 2 * closed.length);
    }
    long[] page = pages[number];
    page[offset + LINKS] = links;
    page[offset + TIME] = state.time;
    System.arraycopy(key.words, 0, page, offset + KEY, key.words.length);
    System.arraycopy(state.start, 0, page, offset + starts, space.width);
    return row;
  }

  private void growSlots() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private static long links(int parent, int next) {
    return (long) parent << 32 | (next & LOW);
  }

  private void link(int row, int next) {
    page(row)[offset(row) + LINKS] = links(parent(row), next);
  }

  private long time(int row) {
    return page(row)[offset(row) + TIME];
  }

  private int next(int row) {
    return (int) page(row)[offset(row) + LINKS];
  }

  private long[] page(int row) {
    return pages[row >> pageBits];
  }

  private int offset(int row) {
    return (row & ((1 << pageBits) - 1)) * rowLongs;
  }
}
