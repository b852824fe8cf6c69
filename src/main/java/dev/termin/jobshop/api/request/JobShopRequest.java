package dev.termin.jobshop.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.planning.request.CostOfAMove;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.planning.request.SharedResource;
import dev.termin.planning.request.StockedMaterial;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Placement;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.time.ShiftCalendar;
import dev.termin.web.time.Timeline;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job shop as the caller writes it. */
@Schema(
    description =
        "Orders whose operations compete for machines. Times are numbers in the caller's unit, within ±1e13; nothing starts before 0.")
public record JobShopRequest(
    @Nullable Timeline timeline,
    @Nullable List<ShiftCalendar> calendars,
    @Schema(
            description = "The machines; each works on one operation at a time.",
            requiredMode = REQUIRED)
        @Nullable List<ShopMachine> machines,
    @Schema(description = "The orders; at least one.", requiredMode = REQUIRED)
        @Nullable List<ShopOrder> orders,
    @Schema(description = "What must come before what, besides each order's own route.")
        @Nullable List<ShopPrecedence> precedences,
    @Schema(
            description =
                "What to minimise. Default `MAX_PENALTY`, or `MAKESPAN` if nothing has a `due`.")
        @Nullable Objective objective,
    @Nullable Placement placement,
    @Schema(
            description =
                "Starts are multiples of it; 0 means continuous time, which `TOTAL_PENALTY` and `TOTAL_COST` cannot take. Default: the largest of 1, 0.1, 0.01 and 0.001 that fits every time. If none does, then with a `timeline` the largest of a minute, a second and a millisecond that does.",
            minimum = "0")
        @Nullable Double timeStep,
    @Valid @Nullable SolveOptions<ShopMethod> options,
    @Nullable List<Remark> warnings,
    @Nullable List<SharedResource> resources,
    @Nullable List<StockedMaterial> materials,
    @Nullable CostOfAMove moveCost,
    @Nullable Double now,
    @Nullable String nowAt,
    @Nullable Double frozenUntil,
    @Nullable String frozenUntilAt)
    implements PlanningRequest {

  /** The same shop with other orders. */
  public JobShopRequest withOrders(List<ShopOrder> newOrders) {
    return new JobShopRequest(
        timeline,
        calendars,
        machines,
        newOrders,
        precedences,
        objective,
        placement,
        timeStep,
        options,
        warnings,
        resources,
        materials,
        moveCost,
        now,
        nowAt,
        frozenUntil,
        frozenUntilAt);
  }
}
