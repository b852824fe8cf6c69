package dev.termin.jobshop.api.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A booking of a machine. */
@Schema(description = "Maintenance or another booking. It is a break like any other.")
public record MachineDowntime(
    @Schema(description = "When it begins. This or `fromAt` is required.") @Nullable Double from,
    @Schema(description = "`from` as a date-time.") @Nullable String fromAt,
    @Schema(description = "When it ends. This or `toAt` is required.") @Nullable Double to,
    @Schema(description = "`to` as a date-time.") @Nullable String toAt) {}
