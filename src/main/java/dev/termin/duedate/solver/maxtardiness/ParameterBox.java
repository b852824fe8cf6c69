package dev.termin.duedate.solver.maxtardiness;

import dev.termin.duedate.model.MaxTardinessProblem;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A range of multipliers k by a range of exponents c. */
record ParameterBox(
    double lowMultiplier, double highMultiplier, double lowExponent, double highExponent) {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int SECTIONS = 64;

  /** A range that begins at 0 spans many orders of magnitude, and is cut this far down. */
  private static final double FIRST_CUT = 1.0 / 16;

  /**
   * Lies below a block's lateness in the box, by the shares of the way along each side. What is
   * concave in each parameter lies above the interpolation of its corners, and that above this.
   */
  private record Floor(double origin, double byMultiplier, double byExponent, double least) {
    double at(double alongMultiplier, double alongExponent) {
      return Math.max(least, origin + byMultiplier * alongMultiplier + byExponent * alongExponent);
    }
  }

  /** No parameters in the box cost less. The error falls with the square of its size. */
  double leastCost(
      List<CriticalBlock> blocks, MaxTardinessProblem problem, DoubleUnaryOperator costOfLateness) {
    List<Floor> floors = blocks.stream().map(this::floorOf).toList();
    DoubleUnaryOperator byExponent =
        y ->
            problem.exponentCost().at(lowExponent + y * (highExponent - lowExponent))
                + minimum(
                    x -> {
                      double lateness = 0;
                      for (Floor floor : floors) {
                        lateness = Math.max(lateness, floor.at(x, y));
                      }
                      return problem
                              .multiplierCost()
                              .at(lowMultiplier + x * (highMultiplier - lowMultiplier))
                          + costOfLateness.applyAsDouble(lateness);
                    });
    return lowExponent == highExponent ? byExponent.applyAsDouble(0) : minimum(byExponent);
  }

  /**
   * Cuts the side along which due dates change the most.
   *
   * @param sensitivity the largest |ln p|
   */
  List<ParameterBox> halves(double sensitivity) {
    if (lowMultiplier > 0
        && Math.log(highMultiplier / lowMultiplier) < sensitivity * (highExponent - lowExponent)) {
      double middle = (lowExponent + highExponent) / 2;
      return List.of(
          new ParameterBox(lowMultiplier, highMultiplier, lowExponent, middle),
          new ParameterBox(lowMultiplier, highMultiplier, middle, highExponent));
    }
    double middle =
        lowMultiplier == 0
            ? FIRST_CUT * highMultiplier
            : Math.sqrt(lowMultiplier) * Math.sqrt(highMultiplier);
    return List.of(
        new ParameterBox(lowMultiplier, middle, lowExponent, highExponent),
        new ParameterBox(middle, highMultiplier, lowExponent, highExponent));
  }

  boolean isNarrowerThan(double share) {
    return highMultiplier - lowMultiplier <= share * highMultiplier;
  }

  private Floor floorOf(CriticalBlock block) {
    boolean flat = lowExponent == highExponent;
    double origin = block.lateness(lowMultiplier, lowExponent);
    double right = block.lateness(highMultiplier, lowExponent);
    double top = flat ? origin : block.lateness(lowMultiplier, highExponent);
    double far = flat ? right : block.lateness(highMultiplier, highExponent);
    double twist = Math.min(0, (far - top) - (right - origin));
    return new Floor(
        origin,
        right - origin + twist,
        top - origin,
        Math.min(Math.min(origin, right), Math.min(top, far)));
  }

  /** Of a convex function from 0 to 1, by golden section. */
  private static double minimum(DoubleUnaryOperator function) {
    double low = 0;
    double high = 1;
    double left = function.applyAsDouble(1 - GOLDEN);
    double right = function.applyAsDouble(GOLDEN);
    for (int i = 0; i < SECTIONS; i++) {
      if (left <= right) {
        high = low + GOLDEN * (high - low);
        right = left;
        left = function.applyAsDouble(high - GOLDEN * (high - low));
      } else {
        low = high - GOLDEN * (high - low);
        left = right;
        right = function.applyAsDouble(low + GOLDEN * (high - low));
      }
    }
    return Math.min(
        Math.min(left, right), Math.min(function.applyAsDouble(0), function.applyAsDouble(1)));
  }
}
