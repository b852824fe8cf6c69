package dev.termin.duedate.solver.ontime;

/** A fixed row of blocks by falling ratio, of which any range is summed in O(log n). Immutable. */
final class BlockRow {
  private final int size;

  /** A segment tree, with the blocks from index {@code size} on. */
  private final Stretches sums;

  BlockRow(Stock stock, BlockFusion fusion, int[] blocks) {
    size = blocks.length;
    sums = new Stretches(2 * size);
    Stretch sum = stock.emptyStretch();
    for (int node = 2 * size - 1; node > 0; node--) {
      sum.clear();
      if (node >= size) {
        fusion.appendTo(sum, blocks[node - size]);
      } else {
        sums.appendTo(sum, 2 * node);
        sums.appendTo(sum, 2 * node + 1);
      }
      sums.set(node, sum);
    }
  }

  int size() {
    return size;
  }

  /** The first place, not before the given one, with at most this ratio; else the row's size. */
  int placeFor(double ratio, int from) {
    int low = from;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums.ratio(size + middle) > ratio) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Appends the blocks from one place until before another. */
  void appendTo(Stretch stretch, int from, int until) {
    int place = size + from;
    while (place < size + until) {
      int width =
          Math.min(Integer.lowestOneBit(place), Integer.highestOneBit(size + until - place));
      sums.appendTo(stretch, place / width);
      place += width;
    }
  }
}
