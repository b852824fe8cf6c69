package dev.termin.planning.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.scheduling.explain.Wait;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a shop's waits and a project's write alike. */
public interface WaitRow {
  @Schema(description = "For how long, in elapsed time.", requiredMode = REQUIRED)
  double duration();

  @Schema(
      description =
          "`MACHINE`: it does other work, or has no gap that fits. `RESOURCE`, `MATERIAL`: too little is there. `SETUP`: its own. `NON_WORKING`: off shift, downtime or leave. `LINK`: a precedence, a lag or a wait. `PLAN`: it could have run, but a release, a pin, `now` or the schedule's choice held it.",
      requiredMode = REQUIRED)
  Wait.Cause cause();

  @Schema(
      description = "The id of that machine, resource or material, or of the linked order or task.")
  @Nullable String id();
}
