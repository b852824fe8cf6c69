package dev.termin.jobshop.api.request;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to do an operation. */
@Schema(
    description = "One way to do the operation. Two may share a machine, with different `demands`.")
public record ShopAlternative(
    @Schema(
            description = "Unique in its operation. Default: its position, `1`, `2` and so on.",
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "The machine's id. Without one it takes time and no machine.")
        @Nullable String machine,
    @Schema(
            description =
                "The working time that it takes there; above 0. Required without `durationPerUnit`.")
        @Nullable Double duration,
    @Nullable Double durationPerUnit,
    @Nullable Map<String, Double> demands,
    @Nullable Map<String, Double> consumes,
    @Nullable Map<String, Double> produces,
    @Schema(
            description = "What it costs to choose it. This states a preferred machine. Default 0.",
            minimum = "0")
        @Nullable Double cost)
    implements Work {

  /** One that needs its machine alone. */
  public static ShopAlternative on(String machine, double duration) {
    return new ShopAlternative(null, machine, duration, null, null, null, null, null);
  }
}
