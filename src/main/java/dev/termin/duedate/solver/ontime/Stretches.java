package dev.termin.duedate.solver.ontime;

/** Numbered {@link Stretch stretches} in one array, empty at first. */
final class Stretches {
  private final double[] sums;

  Stretches(int count) {
    sums = new double[3 * count];
  }

  void set(int index, Stretch stretch) {
    sums[3 * index] = stretch.span;
    sums[3 * index + 1] = stretch.weight;
    sums[3 * index + 2] = stretch.stock;
  }

  void appendTo(Stretch stretch, int index) {
    stretch.append(sums[3 * index], sums[3 * index + 1], sums[3 * index + 2]);
  }

  void prependTo(Stretch stretch, int index) {
    stretch.prepend(sums[3 * index], sums[3 * index + 1], sums[3 * index + 2]);
  }

  double ratio(int index) {
    return sums[3 * index + 1] / sums[3 * index];
  }
}
