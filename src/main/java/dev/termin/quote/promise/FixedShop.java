package dev.termin.quote.promise;

import dev.termin.quote.enquiry.Blocker;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * A quote that may move nothing, as a model of its own: the {@link MovableShop} with all planned
 * work pinned. It serves the shops that have more rules than a {@link GapSearch} knows.
 */
final class FixedShop {
  private FixedShop() {}

  static Model of(Enquiry enquiry) {
    Model movable = MovableShop.of(enquiry);
    Schedule plan = enquiry.plan().schedule();
    List<Task> tasks = new ArrayList<>(movable.tasks());
    for (int index = 0; index < enquiry.first(); index++) {
      Task task = tasks.get(index);
      tasks.set(
          index,
          task.with(task.limits(), null, new Plan(plan.start(index), plan.mode(index), true)));
    }
    return movable.with(enquiry.model().orders(), tasks);
  }

  /** What a constraint of that model stands for. */
  static Blocker blocker(Enquiry enquiry, Constraint demand) {
    return demand.kind() == Constraint.Kind.PIN
            && enquiry.model().tasks().get(demand.index()).pin() == null
        ? new Blocker.PlannedTask(demand.index())
        : new Blocker.Demand(demand);
  }
}
