package dev.termin.planning.request;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What work, or one way to do it, takes and gives. Those of an alternative or a mode add to the
 * work's own.
 */
public interface Needs {
  @Schema(
      description = "How much it holds of each resource while it proceeds, by the resource's id.")
  @Nullable Map<String, Double> demands();

  @Schema(description = "How much it takes of each material at its start, by the material's id.")
  @Nullable Map<String, Double> consumes();

  @Schema(description = "How much it gives of each material at its end, by the material's id.")
  @Nullable Map<String, Double> produces();
}
