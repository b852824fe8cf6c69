package dev.termin.planning.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material of a request. */
@Schema(description = "Something that work uses up or makes. Its stock never falls below 0.")
public record StockedMaterial(
    @Schema(
            description = "Unique among the materials.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "How much is there at time 0. Default 0.", minimum = "0")
        @Nullable Double stock,
    @Schema(description = "Deliveries. What comes at a moment can be used at that moment.")
        @Nullable List<MaterialArrival> arrivals) {

  /** A delivery. */
  @Schema(description = "A delivery of a material.")
  public record MaterialArrival(
      @Schema(description = "When it comes. This or `timeAt` is required.") @Nullable Double time,
      @Schema(description = "`time` as a date-time.") @Nullable String timeAt,
      @Schema(description = "How much comes.", requiredMode = REQUIRED, minimum = "0")
          @Nullable Double amount) {}
}
