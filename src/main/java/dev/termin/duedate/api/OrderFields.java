package dev.termin.duedate.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the orders of all due date requests write alike. */
interface OrderFields {
  @Schema(
      description = "Unique among the orders.",
      requiredMode = REQUIRED,
      maxLength = IdTable.MAX_LENGTH)
  @Nullable String id();

  @Schema(description = "Its time on the machine; above 0.", requiredMode = REQUIRED)
  @Nullable Double duration();

  /** An order that may not be there from the start. */
  interface Released extends OrderFields {
    @Schema(description = "It starts no sooner. Default 0.")
    @Nullable Double release();

    @Schema(description = "`release` as a date, with a `timeline`.")
    @Nullable String releaseAt();
  }

  /** An order that may have its own price for missing its date. */
  interface Rated extends OrderFields {
    @Schema(description = "Its cost per unit of time early. Default: the request's.", minimum = "0")
    @Nullable Double earlinessRate();

    @Schema(description = "Its cost per unit of time late. Default: the request's.", minimum = "0")
    @Nullable Double tardinessRate();
  }
}
