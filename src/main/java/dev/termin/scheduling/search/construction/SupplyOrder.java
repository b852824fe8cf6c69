package dev.termin.scheduling.search.construction;

import dev.termin.core.IntList;
import dev.termin.core.MinHeap;
import dev.termin.core.RankQueue;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Mends an order of the tasks so that each comes after what produces its material. A task that
 * lacks some is held back, with all that follows it. If everything left is held back, the first
 * goes all the same.
 */
final class SupplyOrder {
  private final Instance instance;
  private final int[] modes;
  private final int[] given;
  private final int[] rank;
  private final int[] waitingFor;
  private final long[] balance;
  private final RankQueue free;
  private final RankQueue held;

  /** By material: the tasks that lack it, by how much they consume. */
  private final MinHeap[] lacking;

  private final BitSet isHeld = new BitSet();

  private SupplyOrder(Instance instance, int[] modes, int[] given) {
    this.instance = instance;
    this.modes = modes;
    this.given = given;
    rank = new int[instance.size];
    waitingFor = new int[instance.size];
    balance = instance.model.materials().stream().mapToLong(Material::supply).toArray();
    free = new RankQueue(instance.size);
    held = new RankQueue(instance.size);
    lacking = new MinHeap[balance.length];
    Arrays.setAll(lacking, unused -> new MinHeap());
    for (int i = 0; i < given.length; i++) {
      rank[given[i]] = i;
      waitingFor[given[i]] = instance.countAhead(given[i]);
      if (waitingFor[given[i]] == 0) {
        free.add(i);
      }
    }
  }

  static int[] of(Instance instance, int[] modes, int[] order) {
    return new SupplyOrder(instance, modes, order).build();
  }

  private int[] build() {
    IntList order = new IntList();
    while (order.size() < given.length) {
      boolean forced = free.isEmpty();
      RankQueue queue = forced ? held : free;
      int task = given[queue.least()];
      queue.remove(rank[task]);
      isHeld.clear(task);
      if (forced || !holdIfLacking(task)) {
        order.add(task);
        admit(task);
      }
    }
    return order.toArray();
  }

  private boolean holdIfLacking(int task) {
    for (Mode.Use use : instance.uses[modes[task]]) {
      if (use.consumed() > Math.max(0, balance[use.material()])) {
        lacking[use.material()].add(use.consumed(), task);
        held.add(rank[task]);
        isHeld.set(task);
        return true;
      }
    }
    return false;
  }

  private void admit(int task) {
    for (Mode.Use use : instance.uses[modes[task]]) {
      balance[use.material()] += use.net();
      MinHeap waiting = lacking[use.material()];
      // Waking all that wait for each delivery would take quadratic time.
      for (long left = 4 * balance[use.material()];
          !waiting.isEmpty() && waiting.peekKey() <= Math.min(left, balance[use.material()]); ) {
        left -= waiting.peekKey();
        wake(waiting.poll());
      }
    }
    instance.forEachFollower(
        task,
        follower -> {
          if (--waitingFor[follower] == 0) {
            free.add(rank[follower]);
          }
        });
  }

  private void wake(int task) {
    if (isHeld.get(task)) {
      isHeld.clear(task);
      held.remove(rank[task]);
      free.add(rank[task]);
    }
  }
}
