package dev.termin.planning.mapping;

import dev.termin.core.TimeGrid;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the decimal amounts of resources or of materials into whole units, just as times become
 * ticks.
 */
final class Amounts {
  private static final double MAX_AMOUNT = 1e12;

  /** Its tick is the model's unit. */
  final TimeGrid grid;

  private final Faults faults;
  private final Remarks warnings;

  Amounts(Stream<@Nullable Double> given, Faults faults, Remarks warnings) {
    this.faults = faults;
    this.warnings = warnings;
    double[] all =
        given
            .mapToDouble(amount -> amount == null ? 0 : amount)
            .filter(amount -> amount >= 0 && amount <= MAX_AMOUNT)
            .toArray();
    grid = TimeGrid.fitting(all, null, Arrays.stream(all).max().orElse(0) * 1_000).orElseThrow();
  }

  /** What is there or comes, rounded down. */
  long supply(@Nullable Double given, Pointer at) {
    return grid.roundDown(checked(given, at));
  }

  /** What is needed or taken away, rounded up. */
  long need(@Nullable Double given, Pointer at) {
    return grid.roundUp(checked(given, at));
  }

  private double checked(@Nullable Double given, Pointer at) {
    if (given == null) {
      faults.missing(at);
      return 0;
    }
    if (!faults.inRange(given, 0, MAX_AMOUNT, at)) {
      return 0;
    }
    if (!grid.isExact(given)) {
      warnings.add(
          at, "Is rounded to a multiple of " + Decimals.text(grid.time(1)) + ", to the safe side.");
    }
    return given;
  }
}
