package dev.termin.duedate.solver.ontime;

/**
 * Consecutive orders of a backward sequence, summed up so that two stretches join in constant time.
 * Mutable.
 *
 * <p>Earliness t counts as g(t) = (exp(ηt) − 1) / η, which is t for η = 0, so one arithmetic serves
 * both forms of F. It never subtracts, and so loses no digits. Of two neighbouring stretches, the
 * one with the higher {@link #ratio} is best put first.
 */
final class Stretch {
  private final double growth;

  /** g of the total duration. */
  double span;

  /** Σ w·exp(ηE): how fast the stock rises when work is put in front. */
  double weight;

  /** Σ w·g(E). */
  double stock;

  Stretch(double growth) {
    this.growth = growth;
  }

  void clear() {
    span = 0;
    weight = 0;
    stock = 0;
  }

  void append(double nextSpan, double nextWeight, double nextStock) {
    double factor = factor();
    stock += nextStock + span * nextWeight;
    weight += factor * nextWeight;
    span += factor * nextSpan;
  }

  void append(Stretch next) {
    append(next.span, next.weight, next.stock);
  }

  void prepend(double frontSpan, double frontWeight, double frontStock) {
    double factor = 1 + growth * frontSpan;
    stock += frontStock + frontSpan * weight;
    weight = frontWeight + factor * weight;
    span = frontSpan + factor * span;
  }

  /** The stock of this stretch followed by the other. */
  double stockWith(Stretch next) {
    return stock + next.stock + span * next.weight;
  }

  /** exp(η · total duration). */
  double factor() {
    return 1 + growth * span;
  }

  double ratio() {
    return weight / span;
  }
}
