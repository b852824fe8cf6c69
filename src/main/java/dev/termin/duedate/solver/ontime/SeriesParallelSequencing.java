package dev.termin.duedate.solver.ontime;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Algorithm 6 of the survey (Gordon and Strusevich, 1999) for series-parallel precedences: the
 * least earliness for every choice of the last order.
 *
 * <p>The survey sequences all orders anew for each choice, in O(n² log n). Here they are sequenced
 * once. Work that precedes every possible last order is set aside, and the rest falls into
 * unrelated <em>families</em>. An order that was fused with no other leaves the rest as it is. Any
 * other choice sequences only its own family again, in O(k log n) for k members, unless a bound
 * rules it out. That makes O(n log n) for chains and assembly trees, and the survey's time at
 * worst.
 */
final class SeriesParallelSequencing {
  /** With fewer orders, starting threads costs more than it saves. */
  private static final int WORTH_THREADS = 500;

  /** The share of the stock that a bound gives up, to be safe from rounding in its subtraction. */
  private static final double MARGIN = 1e-11;

  /** Its nodes bottom up, and the rising places of its blocks in the row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Family(int[] nodes, int[] places) {}

  private final Stock stock;
  private final Decomposition tree;
  private final SlackEnumeration slacks;
  private final Family[] familyOf;
  private final BlockRow row;
  private final Stretch setAside;

  /** Offers a plan and a bound for every choice, in O(n log n). */
  SeriesParallelSequencing(Stock stock, Decomposition tree, SlackEnumeration slacks) {
    this.stock = stock;
    this.tree = tree;
    this.slacks = slacks;
    IntList earlierParts = new IntList();
    int top = tree.root();
    for (; tree.isSeries(top); top = tree.second(top)) {
      earlierParts.add(tree.first(top));
    }
    BlockFusion fusion = new BlockFusion(stock, tree);
    int[] blocks = fusion.blocks(tree.bottomUp(top), BlockFusion.NONE);
    row = new BlockRow(stock, fusion, blocks);
    familyOf = families(top, blocks);
    IntList backward = new IntList();
    for (int block : blocks) {
      fusion.addOrders(block, backward);
    }
    setAside = stock.emptyStretch();
    while (!earlierParts.isEmpty()) {
      for (int block : fusion.blocks(tree.bottomUp(earlierParts.removeLast()), BlockFusion.NONE)) {
        fusion.addOrders(block, backward);
        fusion.appendTo(setAside, block);
      }
    }
    offerAndBound(backward.toArray(), blocks);
  }

  /** Settles the open choices, the most promising first, while there is time. */
  void run(Budget budget) {
    int[] open = slacks.openChoices();
    AtomicInteger taken = new AtomicInteger();
    if (stock.size() < WORTH_THREADS || open.length < 2) {
      settle(open, taken, budget);
    } else {
      budget.inParallel(worker -> settle(open, taken, budget));
    }
  }

  private void settle(int[] open, AtomicInteger taken, Budget budget) {
    BlockFusion fusion = new BlockFusion(stock, tree);
    IntFunction<int[]> sequencer = last -> new BlockFusion(stock, tree).sequenceEndingWith(last);
    for (int i = taken.getAndIncrement();
        i < open.length && !budget.isOutOfTime();
        i = taken.getAndIncrement()) {
      if (slacks.isOpen(open[i])) {
        slacks.offer(open[i], leastStock(slacks.lastOrder(open[i]), fusion), sequencer);
        slacks.settle(open[i]);
      }
    }
  }

  /** Sums the row with the family's new blocks in place of its old ones. */
  private double leastStock(int last, BlockFusion fusion) {
    int[] stale = familyOf[last].places();
    int[] fresh = fusion.blocks(familyOf[last].nodes(), last);
    Stretch sum = stock.emptyStretch();
    int place = 0;
    int skipped = 0;
    for (int i = 0; i <= fresh.length; i++) {
      int until = i < fresh.length ? row.placeFor(fusion.ratio(fresh[i]), place) : row.size();
      for (; skipped < stale.length && stale[skipped] < until; skipped++) {
        row.appendTo(sum, place, stale[skipped]);
        place = stale[skipped] + 1;
      }
      row.appendTo(sum, place, until);
      place = until;
      if (i < fresh.length) {
        fusion.appendTo(sum, fresh[i]);
      }
    }
    return sum.stockWith(setAside);
  }

  private void offerAndBound(int[] backward, int[] blocks) {
    slacks.offerEach(backward, stock.withEachLast(backward));
    boolean[] unfused = new boolean[tree.root() + 1];
    for (int block : blocks) {
      unfused[block] = true;
    }
    Stretch all = stock.emptyStretch();
    double weight = 0;
    for (int order : backward) {
      stock.appendTo(all, order);
      weight += stock.weight(order);
    }
    for (int choice = 0; choice < slacks.choices(); choice++) {
      int last = slacks.lastOrder(choice);
      if (unfused[last]) {
        slacks.settle(choice);
      } else {
        // If the last order's time counted too, no sequence would beat the one at hand.
        double rest = all.stock * (1 - MARGIN) - stock.span(last) * weight;
        slacks.raiseBound(choice, rest / stock.factor(last));
      }
    }
  }

  private Family[] families(int top, int[] blocks) {
    int[] placeOf = new int[tree.root() + 1];
    Arrays.fill(placeOf, -1);
    IntStream.range(0, blocks.length).forEach(place -> placeOf[blocks[place]] = place);
    Family[] families = new Family[tree.root() + 1];
    IntList pending = new IntList();
    pending.add(top);
    while (!pending.isEmpty()) {
      int node = pending.removeLast();
      if (tree.isSeries(node)) {
        int[] nodes = tree.bottomUp(node);
        int[] places =
            Arrays.stream(nodes).map(i -> placeOf[i]).filter(i -> i >= 0).sorted().toArray();
        Family family = new Family(nodes, places);
        for (int member : nodes) {
          families[member] = family;
        }
      } else if (!tree.isOrder(node)) {
        pending.add(tree.first(node));
        pending.add(tree.second(node));
      }
    }
    return families;
  }
}
