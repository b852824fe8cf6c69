package dev.termin.jobshop.api.result;

import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Remark;
import java.util.List;

/** Tells the caller if today's plan cannot stay as it is. */
public final class PlanReview {
  private PlanReview() {}

  /** At most one warning. Where only pinned work is at fault, the conflict says it instead. */
  public static List<Remark> warnings(MappedShop mapped) {
    List<Task> operations = mapped.shop().tasks();
    if (!mapped.shop().hasPlan()) {
      return List.of();
    }
    Execution work = new Execution(mapped.shop(), mapped.shop().plannedSchedule());
    List<Violation> broken =
        Checker.violations(work).stream()
            .filter(
                violation ->
                    violation.tasks().stream()
                        .anyMatch(index -> operations.get(index).pin() == null))
            .filter(violation -> !Checker.isConcession(violation, mapped.shop()))
            .toList();
    if (broken.isEmpty()) {
      return List.of();
    }
    return List.of(
        Remark.at(
            mapped.places().pointerTo(broken.get(0).subject()),
            "The plan breaks %s, so some work must move. %s"
                .formatted(
                    broken.size() == 1 ? "a rule" : broken.size() + " rules",
                    new ViolationWords(mapped, work).describe(broken.get(0)))));
  }
}
