package dev.termin.run;

import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The child processes that run CP-SAT.
 *
 * @param enabled whether there are any
 * @param maxChildren how many there may be; by default one for every two cores, and at least one
 */
@Validated
@ConfigurationProperties("termin.cpsat")
public record CpSatSettings(
    @DefaultValue("true") boolean enabled, @Positive @Nullable Integer maxChildren) {
  /**
   * A child searches on while its solve gives way to others, so children get only half the cores.
   */
  int maxChildrenFor(int cores) {
    return maxChildren != null ? maxChildren : Math.max(1, cores / 2);
  }
}
