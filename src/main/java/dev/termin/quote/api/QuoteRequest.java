package dev.termin.quote.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.quote.model.QuoteMode;
import dev.termin.web.request.ProblemRequest;
import dev.termin.web.request.SolveOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quote as the caller asks for it. */
@Schema(
    description =
        "A new order, `enquiry`, or several `enquiries`, and the `shop` with a `plannedStart` on every operation that has not begun.")
public record QuoteRequest(
    @Schema(requiredMode = REQUIRED) @Nullable JobShopRequest shop,
    @Nullable ShopOrder enquiry,
    @Schema(
            description =
                "`KEEP_PLAN` (default) moves nothing. `RESEQUENCE` may move what is not pinned, but no order ends after the later of its `due` and its planned end.")
        @Nullable QuoteMode mode,
    @Valid @Nullable SolveOptions<ShopMethod> options,
    @Schema(
            description =
                "In place of `enquiry`: a product with its sub-assemblies, or lines that ship together. The promise is their last end. The shop's `precedences` may link them.")
        @Nullable List<ShopOrder> enquiries,
    @Schema(
            description =
                "With `RESEQUENCE`: the most planned operations that may move. Default: no limit.",
            minimum = "0")
        @Nullable Integer maxMoves)
    implements ProblemRequest {}
