package dev.termin.jobshop.api.request;

import dev.termin.planning.request.Period;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A booking of a machine. */
@Schema(description = "Maintenance or another booking. It is a break like any other.")
public record MachineDowntime(
    @Nullable Double from, @Nullable String fromAt, @Nullable Double to, @Nullable String toAt)
    implements Period {}
