package dev.termin.jobshop.api.request;

import dev.termin.planning.request.Needs;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where an operation, or one of its alternatives, runs and for how long. */
public interface Work extends Needs {
  @Nullable String machine();

  @Nullable Double duration();

  @Schema(
      description =
          "The working time for each piece of the order's `quantity`, after the `duration`.",
      minimum = "0")
  @Nullable Double durationPerUnit();
}
