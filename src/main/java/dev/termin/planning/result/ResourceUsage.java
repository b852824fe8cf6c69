package dev.termin.planning.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.core.Span;
import dev.termin.planning.mapping.Supplies;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.time.RequestClock;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource's load. */
@Schema(description = "How much of a resource is in use, and when.")
public record ResourceUsage(
    @Schema(description = "The resource's id.", requiredMode = REQUIRED) String resource,
    @Schema(
            description = "How much of it there is, in its strongest shift.",
            requiredMode = REQUIRED)
        double capacity,
    @Schema(
            description = "The spans in which some of it is in use, in the order of time.",
            requiredMode = REQUIRED)
        List<UsageSpan> usage) {

  /** A step of a resource's load. */
  @Schema(
      description =
          "A span of constant use. Where all work has the same breaks, it may include them.")
  public record UsageSpan(
      @Schema(description = "When it begins.", requiredMode = REQUIRED) double start,
      @Schema(description = "When it ends.", requiredMode = REQUIRED) double end,
      @Schema(description = "`start` as a date and time, with a `timeline`.")
          @Nullable String startAt,
      @Schema(description = "`end` as a date and time, with a `timeline`.") @Nullable String endAt,
      @Schema(description = "How much is in use.", requiredMode = REQUIRED) double amount) {}

  /** One for each resource of a valid schedule. */
  public static List<ResourceUsage> of(Execution work, RequestClock clock, Supplies supplies) {
    Model model = work.model();
    if (model.resources().isEmpty()) {
      return List.of();
    }
    boolean pauseTogether =
        work.tasks()
                .filter(task -> !work.mode(task).demands().isEmpty())
                .mapToObj(work::openTime)
                .distinct()
                .limit(2)
                .count()
            < 2;
    List<List<Execution.Usage>> usage =
        work.usage(
            pauseTogether
                ? task -> List.of(new Span(work.start(task), work.end(task)))
                : work::pieces);
    long makespan = work.makespan();
    List<ResourceUsage> all = new ArrayList<>();
    for (Resource resource : model.resources()) {
      List<Execution.Usage> levels = usage.get(all.size());
      List<UsageSpan> spans = new ArrayList<>();
      for (int i = 0; i + 1 < levels.size(); i++) {
        double start = model.grid().time(levels.get(i).from());
        double end = model.grid().time(levels.get(i + 1).from());
        if (levels.get(i).amount() > 0) {
          spans.add(
              new UsageSpan(
                  start,
                  end,
                  clock.at(start),
                  clock.at(end),
                  supplies.amounts().time(levels.get(i).amount())));
        }
      }
      all.add(
          new ResourceUsage(
              resource.id(), supplies.amounts().time(resource.peakUntil(makespan)), spans));
    }
    return all;
  }
}
