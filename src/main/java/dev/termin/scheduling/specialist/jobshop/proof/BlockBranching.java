package dev.termin.scheduling.specialist.jobshop.proof;

import dev.termin.core.IntList;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.Dispatcher;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Splits a node by the blocks of a critical path, after Grabowski, Nowicki and Smutnicki, "Block
 * algorithm for scheduling operations in a job-shop system" (1988).
 *
 * <p>A block is a run of the path on one machine. While every block keeps its first and its last
 * operation, the path is no shorter. So each branch puts another operation first or last in one
 * block, and keeps the ends that earlier branches replaced. The branches thus share no schedule,
 * and miss none that is better.
 */
final class BlockBranching {
  /** The first or the last place of a block. */
  private static final class End {
    final int[] block;
    final boolean front;

    End(int[] block, boolean front) {
      this.block = block;
      this.front = front;
    }

    int holder() {
      return front ? block[0] : block[block.length - 1];
    }

    boolean giveTo(int op, SearchNode node) {
      for (int other : block) {
        if (other != op && !(front ? node.decide(op, other) : node.decide(other, op))) {
          return false;
        }
      }
      return true;
    }
  }

  private record Branch(int end, int op, long slack) {}

  private final List<End> ends = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();

  /** The branches for a dispatched schedule in which {@code lateOp} misses its window. */
  BlockBranching(DisjunctiveGraph graph, SearchNode node, Dispatcher schedule, int lateOp) {
    List<int[]> blocks = blocks(graph, schedule, lateOp);
    blocks.sort(Comparator.comparingLong(block -> -work(block, graph)));
    for (int[] block : blocks) {
      addEnd(new End(block, true), graph, node);
      addEnd(new End(block, false), graph, node);
    }
    branches.sort(Comparator.comparingLong(branch -> -branch.slack));
  }

  int count() {
    return branches.size();
  }

  /** Makes the decisions of a branch; false if they contradict the node's. */
  boolean enter(int index, SearchNode node) {
    Branch branch = branches.get(index);
    for (End kept : ends.subList(0, branch.end)) {
      if (!kept.giveTo(kept.holder(), node)) {
        return false;
      }
    }
    return ends.get(branch.end).giveTo(branch.op, node);
  }

  private void addEnd(End end, DisjunctiveGraph graph, SearchNode node) {
    long work = work(end.block, graph);
    for (int op : end.block) {
      // The block's front is settled before its back, so its first operation cannot go last.
      if (op != end.holder() && op != end.block[0]) {
        long slack = slackIfMoved(op, end, graph, node) - work;
        if (slack >= 0) {
          branches.add(new Branch(ends.size(), op, slack));
        }
      }
    }
    ends.add(end);
  }

  /** The time that the block has if the operation takes this end; -1 if it may not. */
  private static long slackIfMoved(int op, End end, DisjunctiveGraph graph, SearchNode node) {
    long opens = end.front ? node.earliest[op] : Long.MAX_VALUE;
    long closes = end.front ? Long.MIN_VALUE : node.latest[op] + graph.duration[op];
    for (int other : end.block) {
      if (other == op) {
        continue;
      }
      if (end.front ? node.decided.isBefore(other, op) : node.decided.isBefore(op, other)) {
        return -1;
      }
      if (end.front) {
        closes = Math.max(closes, node.latest[other] + graph.duration[other]);
      } else {
        opens = Math.min(opens, node.earliest[other]);
      }
    }
    return closes - opens;
  }

  private static long work(int[] block, DisjunctiveGraph graph) {
    return Arrays.stream(block).mapToLong(op -> graph.duration[op]).sum();
  }

  /** Walks back from the late operation to one that waits for nothing but its window. */
  private static List<int[]> blocks(DisjunctiveGraph graph, Dispatcher schedule, int lateOp) {
    List<int[]> blocks = new ArrayList<>();
    IntList block = new IntList();
    for (int op = lateOp; op != graph.none; ) {
      block.add(op);
      int before = precedenceThatHolds(graph, schedule.start, op);
      if (before == graph.none && holds(graph, schedule.start, schedule.machineBefore[op], 0, op)) {
        op = schedule.machineBefore[op];
        continue;
      }
      if (block.size() > 1) {
        block.reverse();
        blocks.add(block.toArray());
      }
      block.clear();
      op = before;
    }
    return blocks;
  }

  private static int precedenceThatHolds(DisjunctiveGraph graph, long[] start, int op) {
    for (Arc link : graph.arcsInto[op]) {
      if (holds(graph, start, link.before(), link.lag(), op)) {
        return link.before();
      }
    }
    return holds(graph, start, graph.routeBefore[op], 0, op) ? graph.routeBefore[op] : graph.none;
  }

  private static boolean holds(DisjunctiveGraph graph, long[] start, int before, long lag, int op) {
    return before != graph.none && start[before] + graph.duration[before] + lag == start[op];
  }
}
