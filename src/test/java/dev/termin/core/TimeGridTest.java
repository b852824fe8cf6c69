package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class TimeGridTest {
  @Example
  void defaultStepIsTheLargestThatFitsDownToAThousandth() {
    assertThat(gridFor(null, 3, 40)).isEqualTo(TimeGrid.WHOLE);
    assertThat(gridFor(null, 3, 0.25)).isEqualTo(new TimeGrid(100, 1));
    assertThat(gridFor(null, 0.1 + 0.2)).isEqualTo(new TimeGrid(10, 1));
    assertThat(gridFor(null, 0.00001)).isEqualTo(new TimeGrid(100_000, 100));
  }

  @Example
  void timesOffTheStepKeepTheirLength() {
    TimeGrid grid = gridFor(0.5, 1.25);
    assertThat(grid).isEqualTo(new TimeGrid(100, 50));
    assertThat(grid.isOnStep(1.25)).isFalse();
    assertThat(grid.isOnStep(1.5)).isTrue();
  }

  @Example
  void continuousTimeGetsTheFinestTicksThatTheHorizonAllows() {
    assertThat(gridFor(0.0, 3)).isEqualTo(new TimeGrid(1_000_000_000, 1));
    assertThat(TimeGrid.fitting(new double[0], 0.0, 1e12)).contains(new TimeGrid(1_000, 1));
  }

  @Example
  void refusesTooManySteps() {
    assertThat(TimeGrid.fitting(new double[0], null, 1e18)).isEmpty();
    assertThat(TimeGrid.fitting(new double[0], null, Double.NaN)).isEmpty();
    assertThat(TimeGrid.fitting(new double[0], 1e-6, 1e12)).isEmpty();
  }

  @Example
  void roundsToTheSafeSideAlsoBelowZero() {
    TimeGrid grid = new TimeGrid(10, 5);
    assertThat(new long[] {grid.roundDown(0.26), grid.roundUp(0.21), grid.roundUp(-0.26)})
        .containsExactly(2, 3, -2);
    assertThat(new long[] {grid.stepsWithin(9), grid.stepsWithin(-6)}).containsExactly(1, -2);
    assertThat(new long[] {grid.stepsCovering(6), grid.stepsCovering(-9)}).containsExactly(2, -1);
  }

  @Property(seed = "1", tries = 300)
  void decimalsBecomeTicksAndComeBackExactly(
      @ForAll @LongRange(min = -1_000_000_000, max = 1_000_000_000) long digits,
      @ForAll @IntRange(min = 0, max = 6) int places) {
    double time = BigDecimal.valueOf(digits, places).doubleValue();
    TimeGrid grid = TimeGrid.fitting(new double[] {time}, null, Math.abs(time)).orElseThrow();
    assertThat(grid.roundUp(time)).isEqualTo(grid.roundDown(time));
    assertThat(grid.time(grid.nearest(time))).isEqualTo(time);
  }

  private static TimeGrid gridFor(Double timeStep, double... times) {
    return TimeGrid.fitting(times, timeStep, 100).orElseThrow();
  }
}
