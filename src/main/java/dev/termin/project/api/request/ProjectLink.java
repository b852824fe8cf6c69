package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.request.Lags;
import dev.termin.scheduling.model.Link;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A link of a request. */
@Schema(
    description =
        "Ties an event of one task to an event of another: `lag` ≤ the second − the first ≤ `maxLag`.")
public record ProjectLink(
    @Schema(description = "The id of the first task.", requiredMode = REQUIRED)
        @Nullable String before,
    @Schema(description = "The id of the second task.", requiredMode = REQUIRED)
        @Nullable String after,
    Link.@Nullable Type type,
    @Nullable Double lag,
    @Nullable Double maxLag,
    @Schema(
            description =
                "Whether the lags count round the clock, and not in the project's `calendar`. Default false.")
        @Nullable Boolean elapsed)
    implements Lags {}
