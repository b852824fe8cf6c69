package dev.termin.run;

import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.validation.annotation.Validated;

/**
 * The size of the executor.
 *
 * @param cores how many threads may search at one time; by default one per processor
 * @param maxSolves how many solves may be under way before the next is refused; by default 8 per
 *     core, and at least 32
 */
@Validated
@ConfigurationProperties("termin.executor")
public record ExecutorSettings(
    @Positive @Nullable Integer cores, @Positive @Nullable Integer maxSolves) {
  private static final int SOLVES_PER_CORE = 8;
  private static final int FEWEST_DEFAULT_SOLVES = 32;

  public int coresOrDefault() {
    return cores != null ? cores : Runtime.getRuntime().availableProcessors();
  }

  public int maxSolvesOrDefault() {
    return maxSolves != null
        ? maxSolves
        : Math.max(FEWEST_DEFAULT_SOLVES, SOLVES_PER_CORE * coresOrDefault());
  }
}
