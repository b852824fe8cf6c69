package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.core.IntList;
import dev.termin.core.PrecedenceGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a precedence order into the fewest chains: stage 1 of Servakh, "An efficiently solvable
 * case of project scheduling with renewable resources" (2000). By Dilworth's theorem their number
 * is the order's width.
 *
 * <p>The paper matches each task with a later one in the transitive closure. Here the closure is
 * never built: each task sends out one token, which travels along the precedences, and each task
 * takes in at most one, whose sender it then follows in a chain. A maximum flow of tokens is that
 * matching, in O(tasks + arcs) memory.
 */
public final class ChainCover {
  private static final int NONE = -1;

  private final PrecedenceGraph graph;
  private final int[] order;
  private final PushRelabel flow;

  /** A task's arcs in the flow: first the one that passes it by, then one to each successor. */
  private final int[] firstArc;

  // The tokens that have arrived at each task, as linked lists.
  private final int[] firstToken;
  private final int[] lastToken;
  private final int[] nextToken;

  private ChainCover(PrecedenceGraph graph) {
    this.graph = graph;
    int size = graph.size();
    firstArc = new int[size];
    IntList from = new IntList();
    IntList to = new IntList();
    for (int task = 0; task < size; task++) {
      firstArc[task] = from.size();
      from.add(task);
      to.add(size + task);
      for (int after : graph.successors(task)) {
        from.add(size + task);
        to.add(after);
      }
    }
    int[] supply = new int[2 * size];
    Arrays.setAll(supply, node -> node < size ? -1 : 1);
    order = graph.topologicalOrder();
    int[] guess = sendGreedily(supply, from.size());
    flow = new PushRelabel(supply, from.toArray(), to.toArray(), guess);
    firstToken = new int[size];
    lastToken = new int[size];
    nextToken = new int[size];
    Arrays.fill(firstToken, NONE);
  }

  /** The chains of a graph without a cycle, each in precedence order, by their first task. */
  public static int[][] of(PrecedenceGraph graph) {
    return new ChainCover(graph).chains();
  }

  /**
   * A first flow, which changes the supplies: each task serves its successors, and sends the tokens
   * that are left down the longest way. Push-relabel alone is slow to find such long journeys.
   */
  private int[] sendGreedily(int[] supply, int arcs) {
    int size = graph.size();
    int[] depth = new int[size];
    for (int i = size - 1; i >= 0; i--) {
      for (int after : graph.successors(order[i])) {
        depth[order[i]] = Math.max(depth[order[i]], depth[after] + 1);
      }
    }
    int[] sent = new int[arcs];
    for (int task : order) {
      int passing = Math.max(0, supply[task]);
      sent[firstArc[task]] = passing;
      supply[task] -= passing;
      supply[size + task] += passing;
      int[] successors = graph.successors(task);
      for (int round = 0; round < 2; round++) {
        for (int i = 0; i < successors.length; i++) {
          int after = successors[i];
          boolean isLongest = depth[after] + 1 == depth[task];
          int wanted = round == 0 ? Math.max(0, -supply[after]) : isLongest ? size : 0;
          int tokens = Math.min(wanted, supply[size + task]);
          sent[firstArc[task] + 1 + i] += tokens;
          supply[size + task] -= tokens;
          supply[after] += tokens;
        }
      }
    }
    return sent;
  }

  private int[][] chains() {
    int[] follower = new int[graph.size()];
    Arrays.fill(follower, NONE);
    boolean[] follows = new boolean[graph.size()];
    for (int task : order) {
      follows[task] = flow.isSatisfied(task);
      if (follows[task]) {
        follower[take(task)] = task;
      }
      give(task, task);
      passOn(task);
    }
    List<int[]> chains = new ArrayList<>();
    IntList chain = new IntList();
    for (int first = 0; first < graph.size(); first++) {
      if (!follows[first]) {
        chain.clear();
        for (int task = first; task != NONE; task = follower[task]) {
          chain.add(task);
        }
        chains.add(chain.toArray());
      }
    }
    return chains.toArray(int[][]::new);
  }

  /** The busiest arc gets all that is left in one piece, so a long shared stretch costs little. */
  private void passOn(int task) {
    int[] successors = graph.successors(task);
    int arcs = firstArc[task] + 1;
    int busiest = 0;
    for (int i = 1; i < successors.length; i++) {
      busiest = flow.on(arcs + i) > flow.on(arcs + busiest) ? i : busiest;
    }
    for (int i = 0; i < successors.length; i++) {
      for (int left = i == busiest ? 0 : flow.on(arcs + i); left > 0; left--) {
        give(successors[i], take(task));
      }
    }
    if (successors.length > 0 && firstToken[task] != NONE) {
      prepend(successors[busiest], firstToken[task], lastToken[task]);
    }
  }

  private int take(int task) {
    int token = firstToken[task];
    firstToken[task] = nextToken[token];
    return token;
  }

  private void give(int task, int token) {
    prepend(task, token, token);
  }

  private void prepend(int task, int first, int last) {
    if (firstToken[task] == NONE) {
      lastToken[task] = last;
    }
    nextToken[last] = firstToken[task];
    firstToken[task] = first;
  }
}
