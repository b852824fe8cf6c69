package dev.termin.scheduling.specialist.project.geometric;

import java.util.Arrays;

/**
 * Meets as much demand as possible from supplies, over arcs without a limit. What cannot be
 * delivered stays wherever it got to.
 *
 * <p>The push-relabel method of Goldberg and Tarjan, "A new approach to the maximum-flow problem"
 * (1988), first in first out, with exact distances renewed at intervals: O(nodes³) at worst, and
 * close to linear on precedence networks.
 */
final class PushRelabel {
  private final int nodes;
  private final int[] excess;
  private final int[] flow;

  // The edges of each node: an arc that leaves it, or the complement (~) of one that enters.
  private final int[] firstEdge;
  private final int[] edgeArc;
  private final int[] edgeEnd;

  private final int[] distance;
  private final int[] currentEdge;
  private final int[] queue;
  private int front;
  private int queued;

  /** Completes a flow, given the supplies that it leaves. A negative supply is a demand. */
  PushRelabel(int[] supply, int[] from, int[] to, int[] firstFlow) {
    nodes = supply.length;
    excess = supply.clone();
    flow = firstFlow.clone();
    firstEdge = new int[nodes + 1];
    for (int arc = 0; arc < from.length; arc++) {
      firstEdge[from[arc]]++;
      firstEdge[to[arc]]++;
    }
    for (int node = 0; node < nodes; node++) {
      firstEdge[node + 1] += firstEdge[node];
    }
    edgeArc = new int[2 * from.length];
    edgeEnd = new int[2 * from.length];
    for (int arc = 0; arc < from.length; arc++) {
      addEdge(from[arc], to[arc], arc);
      addEdge(to[arc], from[arc], ~arc);
    }
    distance = new int[nodes];
    currentEdge = new int[nodes];
    queue = new int[nodes];
    do {
      measureDistances();
      for (long work = 0; queued > 0 && work < nodes + edgeArc.length; ) {
        int node = queue[front];
        front = (front + 1) % nodes;
        queued--;
        work += discharge(node);
      }
    } while (queued > 0);
  }

  int on(int arc) {
    return flow[arc];
  }

  boolean isSatisfied(int node) {
    return excess[node] >= 0;
  }

  private void addEdge(int node, int end, int arc) {
    int edge = --firstEdge[node];
    edgeArc[edge] = arc;
    edgeEnd[edge] = end;
  }

  /** Queues the farthest supplies first, so that those on one way travel together. */
  private void measureDistances() {
    Arrays.fill(distance, nodes);
    System.arraycopy(firstEdge, 0, currentEdge, 0, nodes);
    int reached = 0;
    for (int node = 0; node < nodes; node++) {
      if (excess[node] < 0) {
        distance[node] = 0;
        queue[reached++] = node;
      }
    }
    for (int done = 0; done < reached; done++) {
      int node = queue[done];
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        if (distance[edgeEnd[edge]] == nodes && room(~edgeArc[edge]) > 0) {
          distance[edgeEnd[edge]] = distance[node] + 1;
          queue[reached++] = edgeEnd[edge];
        }
      }
    }
    int[] active = Arrays.stream(queue, 0, reached).filter(node -> excess[node] > 0).toArray();
    front = 0;
    for (queued = 0; queued < active.length; queued++) {
      queue[queued] = active[active.length - 1 - queued];
    }
  }

  /** Pushes the node's excess on, and returns the work that this took. */
  private long discharge(int node) {
    long work = 1;
    while (excess[node] > 0 && distance[node] < nodes) {
      int edge = currentEdge[node];
      if (edge == firstEdge[node + 1]) {
        relabel(node);
        work += edge - firstEdge[node];
      } else if (distance[edgeEnd[edge]] < distance[node] && room(edgeArc[edge]) > 0) {
        push(node, edgeEnd[edge], edgeArc[edge]);
      } else {
        currentEdge[node]++;
      }
    }
    return work;
  }

  private void push(int node, int end, int arc) {
    int amount = Math.min(excess[node], room(arc));
    flow[arc < 0 ? ~arc : arc] += arc < 0 ? -amount : amount;
    excess[node] -= amount;
    if (excess[end] <= 0 && excess[end] + amount > 0) {
      queue[(front + queued++) % nodes] = end;
    }
    excess[end] += amount;
  }

  private void relabel(int node) {
    distance[node] = nodes;
    currentEdge[node] = firstEdge[node];
    for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (room(edgeArc[edge]) > 0) {
        distance[node] = Math.min(distance[node], distance[edgeEnd[edge]] + 1);
      }
    }
  }

  private int room(int arc) {
    return arc < 0 ? flow[~arc] : Integer.MAX_VALUE;
  }
}
