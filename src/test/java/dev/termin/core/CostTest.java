package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.termin.core.PiecewiseCost.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class CostTest {
  @Example
  void powerChargesItsFixedPartOnlyAboveZero() {
    assertThat(DoubleStream.of(-1, 0, 1, 4).map(new PowerCost(5, 2, 2)::at))
        .containsExactly(0.0, 0.0, 7.0, 37.0);
  }

  @Example
  void piecewiseJoinsItsPointsAndKeepsTheLastSlope() {
    Cost cost = new PiecewiseCost(List.of(new Point(2, 0), new Point(4, 10), new Point(6, 12)));
    assertThat(DoubleStream.of(-1, 1, 2, 3, 4, 6, 10).map(cost::at))
        .containsExactly(0.0, 0.0, 0.0, 5.0, 10.0, 12.0, 16.0);
  }

  @Example
  void refusesToFall() {
    assertThatIllegalArgumentException().isThrownBy(() -> Cost.linear(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> Cost.linear(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PiecewiseCost(List.of(new Point(1, 2), new Point(2, 1))));
  }

  @Property(seed = "1", tries = 300)
  void largestAmountIsWhereTheCostPassesTheLimit(
      @ForAll("costs") Cost cost, @ForAll @DoubleRange(min = 0, max = 20) double limit) {
    double amount = cost.largestAmountWithin(limit);
    if (Double.isInfinite(amount)) {
      assertThat(cost.at(1e12)).isLessThanOrEqualTo(limit);
    } else {
      assertThat(cost.at(amount - 1e-6)).isLessThanOrEqualTo(limit);
      assertThat(cost.at(amount + 1e-3)).isGreaterThan(limit);
    }
  }

  @Property(seed = "1", tries = 300)
  void isFreeWhenNothingCosts(@ForAll("costs") Cost cost) {
    assertThat(cost.isFree()).isEqualTo(cost.at(1e12) == 0);
  }

  @Provide
  Arbitrary<Cost> costs() {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 4);
    Arbitrary<Cost> powers =
        Combinators.combine(small, small, Arbitraries.of(0.5, 1.0, 2.0))
            .as((fixed, rate, exponent) -> new PowerCost(fixed, rate, exponent));
    return Arbitraries.oneOf(powers, small.list().ofMinSize(1).ofMaxSize(5).map(CostTest::rising));
  }

  private static Cost rising(List<Integer> rises) {
    List<Point> points = new ArrayList<>();
    double cost = 0;
    for (int rise : rises) {
      cost += rise;
      points.add(new Point(0.7 * (points.size() + 1), cost));
    }
    return new PiecewiseCost(points);
  }
}
