package dev.termin.project.api.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.request.CostOfAMove;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.planning.request.SharedResource;
import dev.termin.planning.request.StockedMaterial;
import dev.termin.project.solver.ProjectMethod;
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

/** A project as the caller writes it. */
@Schema(
    description =
        "Tasks that share resources, by default to be finished as soon as possible. Times are numbers in the caller's unit; nothing starts before 0.")
public record ProjectRequest(
    @Nullable List<SharedResource> resources,
    @Nullable List<StockedMaterial> materials,
    @Schema(description = "The tasks; at least one.", requiredMode = REQUIRED)
        @Nullable List<ProjectTask> tasks,
    @Schema(description = "Ties between tasks besides their `predecessors`, with types and lags.")
        @Nullable List<ProjectLink> links,
    @Schema(description = "What to minimise. Default `MAKESPAN`.") @Nullable Objective objective,
    @Nullable CostOfAMove moveCost,
    @Schema(
            description =
                "Starts are multiples of it; 0 means continuous time. Default: the largest of 1, 0.1, 0.01 and 0.001 that fits every time. If none does, then with a `timeline` the largest of a minute, a second and a millisecond that does.",
            minimum = "0")
        @Nullable Double timeStep,
    @Nullable Placement placement,
    @Nullable Timeline timeline,
    @Schema(
            description =
                "The working time, in which durations and lags count. Needs `timeline`. Default: all the time.")
        @Nullable ShiftCalendar calendar,
    @Nullable List<ShiftCalendar> calendars,
    @Valid @Nullable SolveOptions<ProjectMethod> options,
    @Nullable List<Remark> warnings,
    @Nullable Double now,
    @Nullable String nowAt,
    @Nullable Double frozenUntil,
    @Nullable String frozenUntilAt)
    implements PlanningRequest {}
