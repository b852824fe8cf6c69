package dev.termin.jobshop.api;

import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.web.error.Remark;
import java.util.List;

/** Tells the caller if today's plan cannot stay as it is. */
final class PlanReview {
  private PlanReview() {}

  /** At most one warning. Where only pinned work is at fault, the conflict says it instead. */
  static List<Remark> warnings(MappedShop mapped) {
    List<Operation> operations = mapped.shop().operations();
    if (operations.stream().allMatch(operation -> operation.plan() == null)) {
      return List.of();
    }
    PartialSchedule planned = new PartialSchedule(mapped.shop());
    for (int operation = 0; operation < operations.size(); operation++) {
      Plan plan = operations.get(operation).plan();
      if (plan != null) {
        planned.place(operation, plan.start(), plan.alternative());
      }
    }
    ScheduledWork work = planned.work();
    List<ScheduleChecker.Violation> broken =
        planned.violations(work).stream()
            .filter(
                violation ->
                    violation.operations().stream()
                        .anyMatch(index -> operations.get(index).pin() == null))
            .toList();
    if (broken.isEmpty()) {
      return List.of();
    }
    return List.of(
        Remark.at(
            new ShopWords(mapped).places().pointerTo(ViolationWords.subject(broken.get(0))),
            "The plan breaks %s, so it is only a starting point. %s"
                .formatted(
                    broken.size() == 1 ? "a rule" : broken.size() + " rules",
                    new ViolationWords(mapped, work).describe(broken.get(0)))));
  }
}
