package dev.termin.duedate.solver.ontime;

import dev.termin.core.IntList;
import dev.termin.core.PrecedenceGraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Decomposes the order that precedences generate, if it is series-parallel, in expected time and
 * memory linear in the orders and arcs (Valdes, Tarjan and Lawler, 1982). Redundant and repeated
 * arcs do not matter.
 *
 * <p>In such an order, the arcs that are not redundant lead to an order's shallowest successors,
 * and form <em>junctions</em> at which everything that ends precedes everything that starts. With
 * orders as edges between junctions, series and parallel reductions leave one edge. At last the
 * arcs that were set aside are checked against the result.
 */
final class SeriesParallelRecognition {
  private final PrecedenceGraph graph;
  private final Decomposition tree;

  // A junction is numbered by the least order that starts at it; these two come on top.
  private final int source;
  private final int sink;

  // By edge, which is a node of the tree.
  private final int[] from;
  private final int[] to;

  // By junction. The exclusive or of its edges names the edge once only one is left.
  private final int[] inCount;
  private final int[] outCount;
  private final int[] inEdges;
  private final int[] outEdges;
  private final Map<Long, Integer> edgeBetween = new HashMap<>();

  private SeriesParallelRecognition(PrecedenceGraph graph) {
    this.graph = graph;
    int size = graph.size();
    tree = new Decomposition(size);
    source = size;
    sink = size + 1;
    from = new int[2 * size];
    to = new int[2 * size];
    inCount = new int[size + 2];
    outCount = new int[size + 2];
    inEdges = new int[size + 2];
    outEdges = new int[size + 2];
  }

  static Optional<Decomposition> decompose(PrecedenceGraph graph) {
    var recognition = new SeriesParallelRecognition(graph);
    return recognition.findJunctions() && recognition.reduce() && recognition.keepsEveryArc()
        ? Optional.of(recognition.tree)
        : Optional.empty();
  }

  private boolean findJunctions() {
    int[] depth = depths();
    int[] seenFrom = new int[graph.size()];
    int[] starting = new int[graph.size()];
    Arrays.fill(seenFrom, -1);
    Arrays.fill(from, source);
    Arrays.fill(to, sink);
    for (int order = 0; order < graph.size(); order++) {
      int junction = sink;
      for (int next : graph.successors(order)) {
        if (junction == sink
            || depth[next] < depth[junction]
            || (depth[next] == depth[junction] && next < junction)) {
          junction = next;
        }
      }
      if (junction == sink) {
        continue;
      }
      // The first order to end here settles which start here, and the others must agree.
      to[order] = junction;
      boolean isNew = starting[junction] == 0;
      int count = 0;
      for (int next : graph.successors(order)) {
        if (depth[next] == depth[junction] && seenFrom[next] != order) {
          if (from[next] != (isNew ? source : junction)) {
            return false;
          }
          seenFrom[next] = order;
          from[next] = junction;
          count++;
        }
      }
      if (!isNew && count != starting[junction]) {
        return false;
      }
      starting[junction] = count;
    }
    return true;
  }

  private int[] depths() {
    int[] depth = new int[graph.size()];
    for (int order : graph.topologicalOrder()) {
      for (int next : graph.successors(order)) {
        depth[next] = Math.max(depth[next], depth[order] + 1);
      }
    }
    return depth;
  }

  private boolean reduce() {
    IntList pending = new IntList();
    for (int order = 0; order < graph.size(); order++) {
      connect(order, from[order], to[order]);
      pending.add(order);
    }
    while (!pending.isEmpty()) {
      int junction = pending.removeLast();
      if (inCount[junction] == 1 && outCount[junction] == 1) {
        int before = inEdges[junction];
        int after = outEdges[junction];
        count(before, -1);
        count(after, -1);
        connect(tree.join(before, after, true), from[before], to[after]);
        pending.add(from[before]);
        pending.add(to[after]);
      }
    }
    return tree.isWhole();
  }

  /** Adds the edge, joined with the one that is already there. */
  private void connect(int node, int start, int end) {
    long ends = start * (sink + 1L) + end;
    Integer twin = edgeBetween.get(ends);
    int edge = node;
    if (twin != null) {
      count(twin, -1);
      edge = tree.join(twin, node, false);
    }
    from[edge] = start;
    to[edge] = end;
    edgeBetween.put(ends, edge);
    count(edge, 1);
  }

  private void count(int edge, int change) {
    outCount[from[edge]] += change;
    outEdges[from[edge]] ^= edge;
    inCount[to[edge]] += change;
    inEdges[to[edge]] ^= edge;
  }

  private boolean keepsEveryArc() {
    int[] plain = tree.places(false);
    int[] mirrored = tree.places(true);
    for (int order = 0; order < graph.size(); order++) {
      for (int next : graph.successors(order)) {
        if (plain[order] > plain[next] || mirrored[order] > mirrored[next]) {
          return false;
        }
      }
    }
    return true;
  }
}
