package dev.termin.duedate.solver.ontime;

import dev.termin.duedate.model.OnTimeProblem;
import java.util.Arrays;

/** What finished orders cost while they wait, in the arithmetic of {@link Stretch}. Immutable. */
final class Stock {
  /** Below this exponent, exp(x) − 1 equals x in double precision. */
  private static final double LINEAR = 1e-17;

  private final double growth;
  private final double[] spans;
  private final double[] weights;

  private Stock(double growth, double[] spans, double[] weights) {
    this.growth = growth;
    this.spans = spans;
    this.weights = weights;
  }

  static Stock of(OnTimeProblem problem) {
    double growth = problem.growth();
    double[] spans = problem.orders().durations();
    for (int order = 0; order < spans.length; order++) {
      if (growth * spans[order] > LINEAR) {
        spans[order] = Math.expm1(growth * spans[order]) / growth;
      }
    }
    return new Stock(growth, spans, problem.weights().toArray());
  }

  Stock withWeights(double[] others) {
    return new Stock(growth, spans, others);
  }

  int size() {
    return spans.length;
  }

  double span(int order) {
    return spans[order];
  }

  double weight(int order) {
    return weights[order];
  }

  /** exp(ηp): what the order multiplies the weight of those behind it by. */
  double factor(int order) {
    return 1 + growth * spans[order];
  }

  double ratio(int order) {
    return weights[order] * factor(order) / spans[order];
  }

  Stretch emptyStretch() {
    return new Stretch(growth);
  }

  void appendTo(Stretch stretch, int order) {
    stretch.append(spans[order], weights[order] * factor(order), weights[order] * spans[order]);
  }

  void prependTo(Stretch stretch, int order) {
    stretch.prepend(spans[order], weights[order] * factor(order), weights[order] * spans[order]);
  }

  /** The same orders, numbered by their place in the sequence. */
  Stock inSequence(int[] backward) {
    double[] placedSpans = new double[size()];
    double[] placedWeights = new double[size()];
    Arrays.setAll(placedSpans, place -> spans[backward[place]]);
    Arrays.setAll(placedWeights, place -> weights[backward[place]]);
    return new Stock(growth, placedSpans, placedWeights);
  }

  /** By order: the stock if it is taken out of the sequence to run last. O(n) for all of them. */
  double[] withEachLast(int[] backward) {
    Stock placed = inSequence(backward);
    double[] stockBehind = new double[size()];
    double[] weightBehind = new double[size()];
    Stretch stretch = emptyStretch();
    for (int place = size() - 1; place >= 0; place--) {
      stockBehind[place] = stretch.stock;
      weightBehind[place] = stretch.weight;
      placed.prependTo(stretch, place);
    }
    double[] stocks = new double[size()];
    stretch.clear();
    for (int place = 0; place < size(); place++) {
      stocks[backward[place]] =
          stretch.stock + stockBehind[place] + stretch.span * weightBehind[place];
      placed.appendTo(stretch, place);
    }
    return stocks;
  }

  /** A copy of the sequence in which the order runs last. */
  static int[] endingWith(int last, int[] backward) {
    int place = 0;
    while (backward[place] != last) {
      place++;
    }
    int[] moved = backward.clone();
    System.arraycopy(backward, 0, moved, 1, place);
    moved[0] = last;
    return moved;
  }
}
