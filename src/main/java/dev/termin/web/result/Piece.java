package dev.termin.web.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;

/** A part of work that is interrupted. */
@Schema(description = "A span of uninterrupted work.")
public record Piece(
    @Schema(description = "When it starts.", requiredMode = REQUIRED) double start,
    @Schema(description = "When it ends.", requiredMode = REQUIRED) double end) {}
