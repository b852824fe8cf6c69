package dev.termin.planning.request;

import dev.termin.scheduling.model.Link;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How far apart a link keeps two events. */
public interface Lags {
  @Schema(
      description =
          "Which event of the first is tied to which of the second. Default `FINISH_START`.")
  Link.@Nullable Type type();

  @Schema(
      description =
          "The least time from the first event to the second. It may be negative. Default 0.")
  @Nullable Double lag();

  @Schema(description = "The most time from the first event to the second. Default: no limit.")
  @Nullable Double maxLag();
}
