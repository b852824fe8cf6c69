package dev.termin.run;

import dev.termin.cpsat.ChildMemory;
import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;
import org.springframework.validation.annotation.Validated;

/**
 * The child processes that run CP-SAT.
 *
 * @param enabled whether there are any
 * @param maxChildren how many there may be; by default one for every two cores, and at least one
 * @param maxMemory of all children; by default what the service leaves of the container's
 */
@Validated
@ConfigurationProperties("termin.cpsat")
public record CpSatSettings(
    @DefaultValue("true") boolean enabled,
    @Positive @Nullable Integer maxChildren,
    @DataSizeUnit(DataUnit.MEGABYTES) @Nullable DataSize maxMemory) {

  public CpSatSettings {
    if (maxMemory != null && maxMemory.toBytes() <= 0) {
      throw new IllegalArgumentException("termin.cpsat.max-memory must be above 0");
    }
  }

  ChildMemory memory() {
    return maxMemory == null ? ChildMemory.leftOver() : ChildMemory.of(maxMemory.toBytes());
  }

  /**
   * A child searches on while its solve gives way to others, so children get only half the cores.
   */
  int maxChildrenFor(int cores) {
    return maxChildren != null ? maxChildren : Math.max(1, cores / 2);
  }
}
