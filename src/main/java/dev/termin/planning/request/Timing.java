package dev.termin.planning.request;

import dev.termin.scheduling.model.DueOn;
import dev.termin.web.request.CostFunction;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The hard limits and the target, which an order, an operation and a task write alike. */
public interface Timing {
  @Schema(description = "Hard limit: it starts no sooner.")
  @Nullable Double release();

  @Schema(description = "`release` as a date-time.")
  @Nullable String releaseAt();

  @Schema(description = "Hard limit: it ends no later.")
  @Nullable Double deadline();

  @Schema(description = "`deadline` as a date-time.")
  @Nullable String deadlineAt();

  @Schema(
      description =
          "The last moment that is not late. It may be negative. The other target fields need it.")
  @Nullable Double due();

  @Schema(description = "`due` as a date-time.")
  @Nullable String dueAt();

  @Schema(description = "The first moment that is not early. Default `due`.")
  @Nullable Double dueFrom();

  @Schema(description = "`dueFrom` as a date-time.")
  @Nullable String dueFromAt();

  @Schema(description = "The moment of the work that the target is about. Default `END`.")
  @Nullable DueOn dueOn();

  @Schema(description = "The cost of the time before `dueFrom`. Default none.")
  @Nullable CostFunction earliness();

  @Schema(description = "The cost of the time after `due`. Default rate 1.")
  @Nullable CostFunction tardiness();

  @Schema(
      description = "The penalty inside the window, to which the costs are added. Default 0.",
      minimum = "0")
  @Nullable Double baseCost();
}
