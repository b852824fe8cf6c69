package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.request.Lags;
import dev.termin.scheduling.model.Link;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A precedence of a request. */
@Schema(
    description =
        "Ties an event of one operation to an event of another: `lag` ≤ the second − the first ≤ `maxLag`, in elapsed time.")
public record ShopPrecedence(
    @Schema(
            description = "The first. With no `operation`, the order's last.",
            requiredMode = REQUIRED)
        @Nullable OperationRef before,
    @Schema(
            description = "The second. With no `operation`, the order's first.",
            requiredMode = REQUIRED)
        @Nullable OperationRef after,
    @Nullable Double lag,
    Link.@Nullable Type type,
    @Nullable Double maxLag)
    implements Lags {}
