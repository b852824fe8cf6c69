package dev.termin.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Which of the items 0 to {@code size() - 1} must come before which. Immutable. */
public final class PrecedenceGraph {
  private static final int[] NONE = {};

  private final int[][] successors;
  private final int[][] predecessors;

  private PrecedenceGraph(int[][] successors, int[][] predecessors) {
    this.successors = successors;
    this.predecessors = predecessors;
  }

  public static Builder builder(int size) {
    return new Builder(size);
  }

  public int size() {
    return successors.length;
  }

  /** The items that directly follow this one. The caller must not change the array. */
  public int[] successors(int item) {
    return successors[item];
  }

  /** The items that directly precede this one. The caller must not change the array. */
  public int[] predecessors(int item) {
    return predecessors[item];
  }

  /** The items, each after its predecessors. Those on or behind a cycle are missing. */
  public int[] topologicalOrder() {
    int[] waitingFor = new int[size()];
    int[] order = new int[size()];
    int count = 0;
    for (int item = 0; item < size(); item++) {
      waitingFor[item] = predecessors[item].length;
      if (waitingFor[item] == 0) {
        order[count++] = item;
      }
    }
    for (int done = 0; done < count; done++) {
      for (int next : successors[order[done]]) {
        if (--waitingFor[next] == 0) {
          order[count++] = next;
        }
      }
    }
    return count == size() ? order : Arrays.copyOf(order, count);
  }

  /** The members of one cycle, each before the next; empty if there is no cycle. */
  public List<Integer> findCycle() {
    boolean[] clear = new boolean[size()];
    for (int item : topologicalOrder()) {
      clear[item] = true;
    }
    int item = 0;
    while (item < size() && clear[item]) {
      item++;
    }
    if (item == size()) {
      return List.of();
    }
    // Every stuck item has a stuck predecessor, so walking back must come round.
    boolean[] visited = new boolean[size()];
    List<Integer> walk = new ArrayList<>();
    while (!visited[item]) {
      visited[item] = true;
      walk.add(item);
      item = Arrays.stream(predecessors[item]).filter(i -> !clear[i]).findFirst().orElseThrow();
    }
    List<Integer> cycle = new ArrayList<>(walk.subList(walk.indexOf(item), walk.size()));
    Collections.reverse(cycle);
    Collections.rotate(cycle, 1);
    return cycle;
  }

  /** Collects arcs. An arc given twice is kept twice. */
  public static final class Builder {
    private final int size;
    private final IntList befores = new IntList();
    private final IntList afters = new IntList();

    private Builder(int size) {
      this.size = size;
    }

    public Builder add(int before, int after) {
      befores.add(before);
      afters.add(after);
      return this;
    }

    public PrecedenceGraph build() {
      return new PrecedenceGraph(group(befores, afters), group(afters, befores));
    }

    private int[][] group(IntList keys, IntList values) {
      int[] count = new int[size];
      for (int arc = 0; arc < keys.size(); arc++) {
        count[keys.get(arc)]++;
      }
      int[][] groups = new int[size][];
      Arrays.setAll(groups, item -> count[item] == 0 ? NONE : new int[count[item]]);
      for (int arc = keys.size() - 1; arc >= 0; arc--) {
        int key = keys.get(arc);
        groups[key][--count[key]] = values.get(arc);
      }
      return groups;
    }
  }
}
