package dev.termin.planning.request;

import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Placement;
import dev.termin.web.request.WarnedRequest;
import dev.termin.web.time.ShiftCalendar;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that a shop's request and a project's have in common. */
public interface PlanningRequest extends WarnedRequest {
  @Schema(
      description = "Working time that machines, resources and work can name. Needs a `timeline`.")
  @Nullable List<ShiftCalendar> calendars();

  @Schema(description = "What work holds while it proceeds, such as crews, operators and tools.")
  @Nullable List<SharedResource> resources();

  @Schema(description = "What work uses up or makes. A budget is a material with no arrivals.")
  @Nullable List<StockedMaterial> materials();

  @Nullable Objective objective();

  @Schema(
      description =
          "Where work goes that has room to spare. `EARLY` (default) starts it as soon as it can. `LATE` starts it as late as it can without passing a due date, or the makespan where there is none.")
  @Nullable Placement placement();

  @Nullable CostOfAMove moveCost();

  @Nullable Double timeStep();

  @Schema(description = "Nothing that has not begun starts before it. Default 0.")
  @Nullable Double now();

  @Schema(description = "`now` as a date-time.")
  @Nullable String nowAt();

  @Schema(
      description =
          "Work that is planned to start before it stays, as if pinned. Where that has become impossible it moves, with a warning.")
  @Nullable Double frozenUntil();

  @Schema(description = "`frozenUntil` as a date-time.")
  @Nullable String frozenUntilAt();
}
