package dev.termin.web.error;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;

/** An error, a warning or a member of a conflict. */
@Schema(description = "Something said about one place in the request.")
public record Remark(
    @Schema(
            description = "A JSON Pointer into the request; empty for the whole of it.",
            requiredMode = REQUIRED)
        String pointer,
    @Schema(description = "What there is to say, in words.", requiredMode = REQUIRED)
        String detail) {

  public static Remark at(Pointer pointer, String detail) {
    return new Remark(pointer.toString(), detail);
  }

  /** Whether this is about the same value as the other, or about a part of it. */
  boolean liesWithin(Remark other) {
    return !other.pointer.isEmpty()
        && (pointer.equals(other.pointer) || pointer.startsWith(other.pointer + "/"));
  }
}
