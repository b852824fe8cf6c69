package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A machine of a request. */
@Schema(description = "Works on one operation at a time, on each of its units.")
public record ShopMachine(
    @Schema(
            description = "Unique among the machines.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(
            description =
                "Fixes the order of all its operations that take time. Absent or empty leaves it free.")
        @Nullable List<OperationRef> sequence,
    @Schema(description = "The id of its calendar. Without one it works round the clock.")
        @Nullable String calendar,
    @Schema(description = "When it cannot work, whatever its calendar says.")
        @Nullable List<MachineDowntime> downtime,
    @Schema(
            description =
                "Its changeovers between consecutive families. Unlisted pairs take `defaultSetup`.")
        @Nullable List<ShopSetup> setups,
    @Schema(description = "The family that it is set up for at time 0.")
        @Nullable String initialFamily,
    @Schema(
            description = "So many like units, each with its own sequence and setups. Default 1.",
            minimum = "1",
            maximum = "1000")
        @Nullable Integer capacity,
    @Schema(description = "Durations on it are divided by this. Default 1.")
        @Nullable Double efficiency,
    @Schema(
            description =
                "For each unlisted pair of different families, where having none counts as a family. Default 0.",
            minimum = "0")
        @Nullable Double defaultSetup,
    @Schema(description = "What each unit of its setup time costs. Default 0.", minimum = "0")
        @Nullable Double setupRate) {

  /** One that always works, and needs no setups. */
  public static ShopMachine of(String id) {
    return new ShopMachine(id, null, null, null, null, null, null, null, null, null);
  }
}
